package dev.arris.surface.crease;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the next node along an edge. */
final class SuccessorSearch {
  /** The longest link, in point spacings, before the allowance of {@link #CORNER_GAPS}. */
  private static final double LONGEST_LINK = 9;

  /**
   * The longest part of a link without a vote, in point spacings. More would join the ridges of two
   * houses.
   */
  private static final double LONGEST_VOTE_GAP = 4;

  /**
   * The extra length allowed toward a corner, where the narrowing faces hold no points, as a
   * multiple of the node's {@link Node#gap}.
   */
  private static final double CORNER_GAPS = 2.2;

  /** How far the next node may lie to the side of the edge, in point spacings. */
  private static final double TOLERANCE = 0.5;

  /** How much farther to the side the next node may lie, as a share of its distance. */
  private static final double DRIFT = 0.05;

  /**
   * Replaces {@link #DRIFT} for a corner, which has no direction of its own by which to allow for a
   * bend.
   */
  private static final double CORNER_DRIFT = 0.15;

  /** The cosine of the sharpest turn from node to node. */
  private static final double SHARPEST_TURN = 0.75;

  private SuccessorSearch() {}

  /** The node or corner of the sites {@code around} that follows {@code from} in a direction. */
  static @Nullable Node of(
      Node from, Vector ahead, List<CreaseCandidate> around, NodeSelection nodes) {
    Node next = null;
    for (CreaseCandidate other : around) {
      if (other.vote != null && other.site != from.site) {
        // Choosing a node is costly, so only sites whose votes are not far off are asked.
        Vector chord = other.vote.place.minus(from.place);
        if (chord.dot(ahead) > -from.spacing && chord.length() < limit(from, next) + from.spacing) {
          next = nearer(from, ahead, next, nodes.onEdge(other.site));
        }
      }
      next = nearer(from, ahead, next, nodes.corner(other.site));
    }
    return next != null && isVotedFor(from, next, around) ? next : null;
  }

  private static double limit(Node from, @Nullable Node best) {
    return best == null
        ? LONGEST_LINK * from.spacing + CORNER_GAPS * from.gap
        : best.place.distance(from.place);
  }

  private static @Nullable Node nearer(
      Node from, Vector ahead, @Nullable Node best, @Nullable Node other) {
    if (other == null) {
      return best;
    }
    Vector chord = other.place.minus(from.place);
    double length = chord.length();
    double aside = EdgeConsensus.offset(from.place, ahead, other.place, other.along).length();
    boolean follows =
        chord.dot(ahead) > SHARPEST_TURN * length
            && (other.isCorner() || Math.abs(other.along.dot(ahead)) >= SHARPEST_TURN)
            && aside
                <= TOLERANCE * from.spacing + (other.isCorner() ? CORNER_DRIFT : DRIFT) * length;
    return follows && length < limit(from, best) ? other : best;
  }

  private static boolean isVotedFor(Node from, Node to, List<CreaseCandidate> around) {
    Vector axis = to.place.minus(from.place).unit();
    double length = to.place.distance(from.place);
    double[] stops = new double[around.size() + 2];
    int size = 1;
    stops[size++] = length;
    for (CreaseCandidate other : around) {
      if (other.vote != null && Math.abs(other.vote.along.dot(axis)) >= EdgeConsensus.SAME_EDGE) {
        Vector offset = other.vote.place.minus(from.place);
        double at = offset.dot(axis);
        if (at > 0 && at < length && offset.across(axis).length() <= from.spacing) {
          stops[size++] = at;
        }
      }
    }
    Arrays.sort(stops, 0, size);
    double longest = LONGEST_VOTE_GAP * from.spacing + (to.isCorner() ? CORNER_GAPS * from.gap : 0);
    for (int i = 1; i < size; i++) {
      if (stops[i] - stops[i - 1] > longest) {
        return false;
      }
    }
    return true;
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks one site's edge estimate against those of the sites around it, each of which is a vote.
 * Foliage and clutter give votes too, but those seldom agree, least of all from both faces.
 */
final class EdgeConsensus {
  /**
   * Votes compete for one node if they are within this distance of each other, in point spacings,
   * and within one spacing of one line.
   */
  private static final double APART = 2;

  /** The cosine of 32 degrees: two directions that are less alike belong to different edges. */
  static final double SAME_EDGE = 0.85;

  /** The greatest distance across the edge between votes that agree, in point spacings. */
  private static final double TOLERANCE = 0.35;

  /** The cosine of 20 degrees: the greatest angle between the directions of votes that agree. */
  static final double AGREEING_COSINE = 0.94;

  /** The fewest agreeing votes that confirm an edge. */
  private static final int FEWEST_VOTES = 4;

  /** The least share of the competing votes that must agree. */
  private static final double MAJORITY = 0.6;

  /** The sites whose votes are for the same place of the same edge. */
  final int[] rivals;

  /**
   * The weighted mean of the votes that agree; null if they are too few, or a corner is too near.
   */
  final @Nullable Node node;

  EdgeConsensus(CreaseCandidate own, EdgeEstimate vote, List<CreaseCandidate> around) {
    List<EdgeEstimate> agreeing = new ArrayList<>();
    int[] found = new int[around.size()];
    int size = 0;
    int corners = 0;
    boolean hasBothFaces = false;
    for (CreaseCandidate candidate : around) {
      if (candidate.corner != null
          && candidate.corner.place.distance(vote.place) < APART * vote.spacing) {
        corners++;
      }
      EdgeEstimate other = candidate.vote;
      if (other == null || other.place.distance(vote.place) > APART * vote.spacing) {
        continue;
      }
      double cosine = Math.abs(other.along.dot(vote.along));
      double off = offset(vote.place, vote.along, other.place, other.along).length() / vote.spacing;
      if (areOnOneLine(vote, other)) {
        found[size++] = candidate.site;
      }
      if (cosine >= AGREEING_COSINE && off <= TOLERANCE) {
        agreeing.add(other);
        hasBothFaces |=
            Math.abs(candidate.normal.dot(vote.own.intoFace))
                > Math.abs(candidate.normal.dot(vote.other.intoFace));
      }
    }
    rivals = Arrays.copyOf(found, size);
    boolean holds = hasBothFaces && agreeing.size() >= Math.max(FEWEST_VOTES, MAJORITY * size);
    node = holds && corners < CornerConsensus.FEWEST_VOTES ? mean(own, vote, agreeing) : null;
  }

  /** Whether two places belong to one edge, however far apart they are along it. */
  static boolean areOnOneLine(EdgeEstimate one, EdgeEstimate other) {
    return Math.abs(other.along.dot(one.along)) >= SAME_EDGE
        && offset(one.place, one.along, other.place, other.along).length() <= one.spacing;
  }

  /**
   * The sideways offset of the second place from the edge through the first. It is measured across
   * the mean of the two directions, along which a circle's chord runs, so that curvature adds
   * nothing.
   */
  static Vector offset(Vector place, Vector along, Vector otherPlace, Vector otherAlong) {
    return otherPlace.minus(place).across(along.plus(otherAlong.toward(along)).unit());
  }

  private static Node mean(CreaseCandidate own, EdgeEstimate vote, List<EdgeEstimate> agreeing) {
    double total = 0;
    for (EdgeEstimate other : agreeing) {
      total += other.weight;
    }
    Vector place = Vector.ZERO;
    Vector along = Vector.ZERO;
    Vector inward = Vector.ZERO;
    double angle = 0;
    double spacing = 0;
    double gap = 0;
    double center = 0;
    for (EdgeEstimate other : agreeing) {
      double share = other.weight / total;
      gap += share * (other.own.gap + other.other.gap) / 2;
      place = place.plus(share, offset(vote.place, vote.along, other.place, other.along));
      along = along.plus(share, other.along.toward(vote.along));
      inward = inward.plus(other.inward());
      angle += share * other.angle();
      spacing += share * other.spacing;
      center += share * vote.along.dot(other.place.minus(vote.place));
    }
    // The mean direction is that at the votes' center. A regression carries it to this vote.
    Vector turn = Vector.ZERO;
    double spread = spacing * spacing / 4 / agreeing.size();
    for (EdgeEstimate other : agreeing) {
      double at = vote.along.dot(other.place.minus(vote.place)) - center;
      turn = turn.plus(at * other.weight / total, other.along.toward(vote.along));
      spread += at * at * other.weight / total;
    }
    along = along.plus(-center / spread, turn).unit();
    return new Node(own, vote.place.plus(place), along, inward.unit(), angle, spacing, gap);
  }
}

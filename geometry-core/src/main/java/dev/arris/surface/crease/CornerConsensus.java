package dev.arris.surface.crease;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks one site's corner estimate against those of the sites around it, each of which is a vote.
 */
final class CornerConsensus {
  /** The fewest votes that confirm a corner, or an edge that leads to it. */
  static final int FEWEST_VOTES = 3;

  /** Estimates within this distance of each other are of the same corner, in point spacings. */
  private static final double APART = 2;

  /** A vote agrees if it lies within this distance of the votes' mean, in point spacings. */
  private static final double TOLERANCE = 0.6;

  private CornerConsensus() {}

  /**
   * The corner's node, if enough sites on two or more faces agree on it and none of them is nearer
   * to its own estimate than this site is; otherwise null.
   */
  static @Nullable Node node(
      KdTree tree, CreaseCandidate own, CornerEstimate corner, List<CreaseCandidate> around) {
    double distance = corner.place.distance(Vector.of(tree, own.site));
    List<CreaseCandidate> voters = new ArrayList<>();
    Vector shift = Vector.ZERO;
    double total = 0;
    for (CreaseCandidate other : around) {
      CornerEstimate vote = other.corner;
      if (vote != null && vote.place.distance(corner.place) <= APART * own.spacing) {
        int order = Double.compare(vote.place.distance(Vector.of(tree, other.site)), distance);
        if (order < 0 || (order == 0 && tree.comparePositions(other.site, own.site) < 0)) {
          return null;
        }
        voters.add(other);
        shift = shift.plus(vote.weight, vote.place.minus(corner.place));
        total += vote.weight;
      }
    }
    Vector mean = corner.place.plus(1 / total, shift);
    voters.removeIf(
        v -> v.corner == null || v.corner.place.distance(mean) > TOLERANCE * own.spacing);
    boolean holds =
        voters.size() >= FEWEST_VOTES
            && voters.stream()
                .anyMatch(
                    v ->
                        Math.abs(v.normal.dot(voters.get(0).normal))
                            < EdgeConsensus.AGREEING_COSINE);
    return holds && edgesMeetAt(mean, around) ? new Node(own, mean) : null;
  }

  /**
   * Whether edge votes point to a place along two different lines. A smooth bend that is mistaken
   * for two faces gives only one line.
   */
  private static boolean edgesMeetAt(Vector place, List<CreaseCandidate> around) {
    List<Vector> rays = new ArrayList<>();
    for (CreaseCandidate other : around) {
      EdgeEstimate vote = other.vote;
      if (vote != null && vote.place.distance(place) > vote.spacing) {
        Vector ray = vote.place.minus(place).unit();
        if (Math.abs(ray.dot(vote.along)) >= EdgeConsensus.AGREEING_COSINE) {
          rays.add(ray);
        }
      }
    }
    for (Vector ray : rays) {
      long alike =
          rays.stream()
              .filter(other -> Math.abs(other.dot(ray)) >= EdgeConsensus.SAME_EDGE)
              .count();
      if (Math.min(alike, rays.size() - alike) >= FEWEST_VOTES) {
        return true;
      }
    }
    return false;
  }
}

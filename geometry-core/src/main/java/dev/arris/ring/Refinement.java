package dev.arris.ring;

import dev.arris.shape.Angles;
import java.util.Arrays;

/**
 * Finds the few most even closed rings of one fan, by branch and bound for each size of ring. One
 * backward pass over the sides gives each a lower bound on the cost of completing a ring from it,
 * which prunes most branches.
 *
 * <p>This step is not in the paper. The paper's culling never leaves a wedge wider than a right
 * angle and stops once the angles are about even, so it cannot produce most of the rings that its
 * own exhaustive search prefers. The culled ring serves as the first bound.
 */
final class Refinement {
  /** The most rings that a search keeps. */
  private static final int KEPT = 16;

  private static final int LEAST_SIZE = 4;
  private static final int MOST_SIZE = 10;

  /** The most branches that a search visits before it gives up. */
  private static final int MOST_STEPS = 2000;

  /** The rings found, most even first; valid below {@link #found}. */
  final Ring[] rings = new Ring[KEPT];

  int found;

  private final NeighborFan fan;
  private final RingSides sides;

  /**
   * Per side: its share of the angle term E_a less the target, so that a ring on target sums to 0.
   */
  private final double[] cost = new double[RingSides.MOST];

  /**
   * Per side: the least cost of a path from it to a side that {@linkplain RingSides#wraps wraps}.
   */
  private final double[] rest = new double[RingSides.MOST];

  private final int[] path = new int[MOST_SIZE];
  private double margin;
  private double bound;
  private double target;
  private int size;
  private int steps;

  Refinement(NeighborFan fan) {
    this.fan = fan;
    sides = new RingSides(fan.capacity());
    Arrays.setAll(rings, i -> new Ring());
  }

  /**
   * Looks for the rings whose score is within a margin of the best, given the score of a known
   * ring. Returns whether the search was exhaustive.
   */
  boolean search(double known, double newMargin) {
    margin = newMargin;
    found = 0;
    if (fan.size() > RingSides.MOST_NEIGHBORS) {
      return false;
    }
    sides.build(fan);
    bound = known + margin;
    steps = 0;
    for (size = LEAST_SIZE; size <= Math.min(MOST_SIZE, fan.size()); size++) {
      target = bound;
      priceSides();
      for (int side = 0; side < sides.count; side++) {
        if (sides.wraps[side] && rest[side] == 0) {
          path[0] = side;
          extend(1, cost[side], Math.max(sides.from[side], sides.to[side]), sides.skips[side]);
        }
      }
    }
    return steps <= MOST_STEPS;
  }

  private void priceSides() {
    double perEven = size / Angles.TURN;
    double[] corners = sides.corners;
    for (int side = 0; side < sides.count; side++) {
      double miss = sides.angle[side] * perEven - 1;
      cost[side] = miss * miss - target;
    }
    for (int side = sides.count - 1; side >= 0; side--) {
      if (cost[side] > (size - 1) * target) {
        rest[side] = Double.POSITIVE_INFINITY;
      } else if (sides.wraps[side]) {
        rest[side] = 0;
      } else {
        double least = Double.POSITIVE_INFINITY;
        int row = sides.row[side];
        int end = sides.end[sides.to[side]];
        for (int next = sides.first[sides.to[side]]; next < end; next++) {
          least = Math.min(least, corners[row + next] + rest[next]);
        }
        rest[side] = cost[side] + least;
      }
    }
  }

  /**
   * Extends a path of {@code length} sides, given its cost, its farthest entry and the nearest
   * entry that it skips.
   */
  private void extend(int length, double sum, int farthest, int skips) {
    if (++steps > MOST_STEPS) {
      return;
    }
    int side = path[length - 1];
    int entry = sides.to[side];
    int home = sides.from[path[0]];
    if (length == size) {
      close(sum + sides.corners[sides.row[side] + path[0]]);
      return;
    }
    double left = fan.sweep(entry, home);
    int toCome = size - length - 1;
    for (int next = sides.first[entry]; next < sides.end[entry] && !sides.wraps[next]; next++) {
      double withCorner = sum + sides.corners[sides.row[side] + next];
      double allowed = size * (bound - target) - withCorner;
      if (rest[next] >= allowed) {
        continue;
      }
      int to = sides.to[next];
      // At best, the sides to come share the angle that is left evenly.
      double miss = (left - sides.angle[next]) * (size / Angles.TURN) - toCome;
      boolean promising =
          toCome == 0
              ? to == home
              : sides.rank[to] < sides.rank[home]
                  && miss * miss < toCome * (allowed - cost[next] + toCome * target);
      int newFarthest = Math.max(farthest, to);
      int newSkips = Math.min(skips, sides.skips[next]);
      if (promising && newSkips > newFarthest) {
        path[length] = next;
        extend(length + 1, withCorner + cost[next], newFarthest, newSkips);
      }
    }
  }

  private void close(double sum) {
    if (sum >= size * (bound - target)) {
      return;
    }
    double sumU = 0;
    double sumV = 0;
    for (int i = 0; i < size; i++) {
      sumU += fan.u[sides.to[path[i]]];
      sumV += fan.v[sides.to[path[i]]];
    }
    double score = target + (sum + Evenness.offCenter(sumU, sumV)) / size;
    if (score < bound - RingScorer.TIE) {
      keep(score);
    }
  }

  private void keep(double score) {
    found = Math.min(found + 1, KEPT);
    Ring ring = rings[found - 1];
    int rank = found - 1;
    for (; rank > 0 && score < rings[rank - 1].unevenness - RingScorer.TIE; rank--) {
      rings[rank] = rings[rank - 1];
    }
    rings[rank] = ring;
    for (int i = 0; i < size; i++) {
      ring.entries[i] = sides.to[path[i]];
    }
    ring.size = size;
    ring.unevenness = score;
    bound = Math.min(bound, score + margin);
    if (found == KEPT) {
      bound = Math.min(bound, rings[KEPT - 1].unevenness);
    }
  }
}

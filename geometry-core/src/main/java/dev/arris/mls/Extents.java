package dev.arris.mls;

import java.util.Arrays;

/**
 * Where each piece exists: the validity test of Fleishman et al., section 4.3.
 *
 * <p>The paper tells convex from concave by oriented normals, which lidar lacks. Here the other two
 * pieces cut a piece into four quadrants, and it exists in those that hold its members. That is one
 * quadrant at a convex or concave corner, three at a mixed one, and both halves where a wall stands
 * on ground that goes on behind it.
 */
final class Extents {
  private static final int QUADRANTS = 4;

  /** A quadrant with less than one in so many of the members holds only strays. */
  private static final int RAREST = 12;

  /** Nearly parallel pieces count as meeting at an angle of this squared sine. */
  private static final double LEAST_SQUARED_SINE = 0.01;

  private final double[] cosines = new double[Segmentation.MOST_PIECES * Segmentation.MOST_PIECES];
  private final int[] occupied = new int[Segmentation.MOST_PIECES];
  private final int[] counts = new int[QUADRANTS];
  private int size;

  /** After {@link #outside}: the pieces that the foot lies beyond, one bit for each. */
  int crossed;

  Extents copy() {
    Extents copy = new Extents();
    copy.size = size;
    System.arraycopy(cosines, 0, copy.cosines, 0, cosines.length);
    System.arraycopy(occupied, 0, copy.occupied, 0, occupied.length);
    return copy;
  }

  /** How many pieces there are. */
  int size() {
    return size;
  }

  /** Finds the extents of the first {@code pieceCount} pieces. */
  void survey(Piece[] pieces, int pieceCount) {
    size = pieceCount;
    for (int a = 0; a < size; a++) {
      pieces[a].surface.project(0, 0, 0);
    }
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        cosines[a * Segmentation.MOST_PIECES + b] = pieces[a].surface.cosine(pieces[b].surface);
      }
      occupied[a] = size > 1 ? occupiedQuadrants(pieces, a) : 0;
    }
  }

  private int occupiedQuadrants(Piece[] pieces, int a) {
    Piece first = pieces[other(a, 0)];
    Piece second = pieces[other(a, size - 2)];
    double firstTolerance = first.tolerance();
    double secondTolerance = second.tolerance();
    Arrays.fill(counts, 0);
    int clear = 0;
    for (int m = 0; m < pieces[a].members.size; m++) {
      int i = pieces[a].members.entry[m];
      double one = first.heights[i];
      double two = second.heights[i];
      // A point that could belong to another piece says nothing of the side.
      if (Math.abs(one) > firstTolerance && Math.abs(two) > secondTolerance) {
        counts[quadrant(one, two)]++;
        clear++;
      }
    }
    int mask = 0;
    for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
      if (RAREST * counts[quadrant] > clear) {
        mask |= 1 << quadrant;
      }
    }
    return mask;
  }

  /**
   * The squared distance, along piece {@code a}, from a point's foot to where that piece exists.
   *
   * @param heights the point's height above each piece
   */
  double outside(int a, double[] heights) {
    crossed = 0;
    if (occupied[a] == 0) {
      return 0;
    }
    int first = other(a, 0);
    int second = other(a, size - 2);
    double one = footHeight(a, first, heights);
    double two = footHeight(a, second, heights);
    int here = quadrant(one, two);
    if ((occupied[a] >> here & 1) != 0) {
      return 0;
    }
    double overFirst = one * one / squaredSine(a, first);
    double overSecond = first == second ? 0 : two * two / squaredSine(a, second);
    double least = Double.POSITIVE_INFINITY;
    for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
      int flips = quadrant ^ here;
      double distance = (flips & 1) * overFirst + (flips >> 1) * overSecond;
      if ((occupied[a] >> quadrant & 1) != 0 && distance < least) {
        least = distance;
        crossed = (flips & 1) << first | (flips >> 1) << second;
      }
    }
    return least;
  }

  /** The side of piece {@code b} on which piece {@code a} lies: 1, -1, or 0 for both. */
  int side(int a, int b) {
    int above = b == other(a, 0) ? 0b1010 : 0b1100;
    return Integer.signum(occupied[a] & above) - Integer.signum(occupied[a] & ~above);
  }

  private double footHeight(int a, int b, double[] heights) {
    return heights[b] - heights[a] * cosines[a * Segmentation.MOST_PIECES + b];
  }

  /** The squared sine of the angle between two pieces, near the query point. */
  double squaredSine(int a, int b) {
    double cosine = cosines[a * Segmentation.MOST_PIECES + b];
    return Math.max(1 - cosine * cosine, LEAST_SQUARED_SINE);
  }

  private int other(int a, int which) {
    int next = a + 1 + which;
    return next < size ? next : next - size;
  }

  private static int quadrant(double one, double two) {
    return (one > 0 ? 1 : 0) | (two > 0 ? 2 : 0);
  }
}

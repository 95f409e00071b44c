package dev.arris.medial.delaunay;

import dev.arris.cloud.KdTree;

/**
 * The sites of a tree, followed by the four corners of a tetrahedron that encloses them, the frame.
 */
final class Vertices {
  /**
   * The largest coordinate allowed. Below it, products of five coordinates and the squares in the
   * filters stay finite.
   */
  private static final double LARGEST = 1e25;

  /**
   * Coordinates are rounded to a multiple of this, 6e-55, so that no product of five underflows.
   */
  private static final double GRAIN = 0x1p-180;

  private static final double LARGEST_STEP = 0x1p60;

  private static final int[] FRAME = {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1};

  final int sites;

  /** As x, y, z, x, y, z. */
  final double[] xyz;

  Vertices(KdTree tree, double clearance) {
    sites = tree.sites();
    xyz = new double[3 * (sites + 4)];
    double extent = 0;
    double farthest = 0;
    for (int site = 0; site < sites; site++) {
      xyz[3 * site] = grained(tree.x(site));
      xyz[3 * site + 1] = grained(tree.y(site));
      xyz[3 * site + 2] = grained(tree.z(site));
    }
    for (int at = 0; at < 3 * sites; at++) {
      extent = Math.max(extent, Math.abs(xyz[at] - xyz[at % 3]));
      farthest = Math.max(farthest, Math.abs(xyz[at]));
    }
    if (!(Math.max(farthest, clearance) <= LARGEST)) {
      throw new IllegalArgumentException(
          "a coordinate or the feature cap is above " + LARGEST + "; give them in a larger unit");
    }
    // The frame contains the cube of a third of its half-width. The two small terms keep it clear
    // of the sites after rounding.
    double least = 4 * (extent + clearance + 1e-9 * farthest + 1e-30);
    // A power of two keeps the corners on the sites' lattice.
    double halfWidth = Math.scalb(2.0, Math.getExponent(least));
    for (int i = 0; i < FRAME.length; i++) {
      xyz[3 * sites + i] = grained((sites == 0 ? 0 : xyz[i % 3]) + FRAME[i] * halfWidth);
    }
  }

  private static double grained(double value) {
    return Math.rint(value / GRAIN) * GRAIN + 0.0;
  }

  /** The greatest power of two that divides every coordinate. */
  double step() {
    double step = LARGEST_STEP;
    for (double value : xyz) {
      while (value / step != Math.rint(value / step)) {
        step /= 2;
      }
    }
    return step;
  }

  /** Whether one vertex comes before another by x, then y, then z. */
  boolean precedes(int a, int b) {
    for (int axis = 0; axis < 3; axis++) {
      if (xyz[3 * a + axis] != xyz[3 * b + axis]) {
        return xyz[3 * a + axis] < xyz[3 * b + axis];
      }
    }
    return false;
  }

  /** Sorts the first {@code count} vertices of a short list by their coordinates. */
  void sort(int[] few, int count) {
    for (int i = 1; i < count; i++) {
      int vertex = few[i];
      int at = i;
      for (; at > 0 && precedes(vertex, few[at - 1]); at--) {
        few[at] = few[at - 1];
      }
      few[at] = vertex;
    }
  }
}

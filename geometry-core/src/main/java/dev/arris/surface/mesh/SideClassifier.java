package dev.arris.surface.mesh;

/**
 * Tells whether a vertex of a Voronoi cell lies outside the solid. The answer comes from the
 * tangent planes of the four sites around the vertex, all treated alike, so it is the same in all
 * four cells.
 *
 * <p>Where the planes disagree, the solid is the intersection of a convex pair's half-spaces, and
 * the union of a concave pair's. Sites are entries of a neighborhood, and places are offsets from
 * the projection of entry 0 onto its surface. One instance serves one thread.
 */
final class SideClassifier {
  /** The {@link #bend} from which a pair of sites is surely convex: about 9 degrees. */
  private static final double SURE_BEND = 0.15;

  private final double[] feet;
  private final double[] normals;
  private final int[] around = new int[4];
  private final double[] heights = new double[4];

  SideClassifier(int capacity) {
    feet = new double[3 * capacity];
    normals = new double[3 * capacity];
  }

  void set(int entry, int axis, double foot, double normal) {
    feet[3 * entry + axis] = foot;
    normals[3 * entry + axis] = normal;
  }

  double foot(int entry, int axis) {
    return feet[3 * entry + axis];
  }

  /** The height of a cell's vertex above the tangent plane of an entry. */
  double height(int entry, VoronoiCell cell, int vertex) {
    double height = 0;
    for (int axis = 0; axis < 3; axis++) {
      int at = 3 * entry + axis;
      height += normals[at] * (cell.positions[3 * vertex + axis] - feet[at]);
    }
    return height;
  }

  boolean isOutside(VoronoiCell cell, int vertex) {
    int count = 1;
    for (int at = 3 * vertex; at < 3 * vertex + 3; at++) {
      if (!cell.isFrame(cell.faces[at])) {
        around[count++] = cell.faces[at];
      }
    }
    int above = 0;
    for (int i = 0; i < count; i++) {
      heights[i] = height(around[i], cell, vertex);
      above += heights[i] > 0 ? 1 : 0;
    }
    return above == count || (above > 0 && dispute(count) > 0);
  }

  /**
   * Sums a height over the pairs of planes that disagree: twice the greater one for a convex pair,
   * twice the lesser for a concave pair, and a blend between.
   */
  private double dispute(int count) {
    double sum = 0;
    for (int high = 0; high < count; high++) {
      for (int low = 0; low < count; low++) {
        if (heights[high] > 0 && heights[low] <= 0) {
          double convexity = bend(around[high], around[low]) / SURE_BEND;
          double spread = heights[high] - heights[low];
          sum += heights[high] + heights[low] + Math.max(-1, Math.min(convexity, 1)) * spread;
        }
      }
    }
    return sum;
  }

  /**
   * How far two sites' unit normals diverge along the chord between them; negative where they
   * converge.
   */
  private double bend(int a, int b) {
    double parting = 0;
    double squaredLength = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = feet[3 * b + axis] - feet[3 * a + axis];
      parting += step * (normals[3 * b + axis] - normals[3 * a + axis]);
      squaredLength += step * step;
    }
    return squaredLength > 0 ? parting / Math.sqrt(squaredLength) : 0;
  }
}

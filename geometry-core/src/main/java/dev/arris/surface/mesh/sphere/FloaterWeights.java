package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;

/**
 * Floater's shape-preserving weights (1997): they express a point as a convex combination of its
 * ring, once the ring is laid flat.
 */
final class FloaterWeights {
  /**
   * A small weight added to every link. It connects every point to the equator, if only through
   * other points' rings.
   */
  private static final double LEAST = 1e-6;

  private FloaterWeights() {}

  /** The weight of each link of each point. A point's weights add up to 1. */
  static double[][] of(RingGraph graph) {
    double[][] weights = new double[graph.size()][];
    Arrays.setAll(weights, point -> of(graph, point));
    return weights;
  }

  private static double[] of(RingGraph graph, int point) {
    int[] ring = graph.rings[point];
    int[] links = graph.links[point];
    double[] weights = new double[links.length];
    Arrays.fill(weights, LEAST);
    Vector[] flat = flatten(graph, point);
    for (int apex = 0; apex < ring.length; apex++) {
      // The point lies in one triangle between this neighbor and a side of the ring opposite.
      for (int step = 1; step + 1 < ring.length; step++) {
        int[] corners = {apex, (apex + step) % ring.length, (apex + step + 1) % ring.length};
        double[] areas = new double[3];
        Arrays.setAll(areas, i -> flat[corners[(i + 1) % 3]].cross(flat[corners[(i + 2) % 3]]).z);
        double area = areas[0] + areas[1] + areas[2];
        if (area > 0 && Math.min(areas[0], Math.min(areas[1], areas[2])) >= -LEAST * area / 100) {
          for (int i = 0; i < 3; i++) {
            weights[Arrays.binarySearch(links, ring[corners[i]])] += Math.max(areas[i], 0) / area;
          }
          break;
        }
      }
    }
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, link -> weights[link] / sum);
    return weights;
  }

  /** Keeps the spokes' lengths, and scales the angles between them to a full turn. */
  private static Vector[] flatten(RingGraph graph, int point) {
    int[] ring = graph.rings[point];
    Vector[] spokes = new Vector[ring.length];
    Arrays.setAll(spokes, place -> graph.points[ring[place]].minus(graph.points[point]));
    double[] angles = new double[ring.length + 1];
    for (int place = 0; place < ring.length; place++) {
      Vector next = spokes[(place + 1) % ring.length];
      double angle = StrictMath.atan2(spokes[place].cross(next).length(), spokes[place].dot(next));
      angles[place + 1] = angles[place] + angle;
    }
    Vector[] flat = new Vector[ring.length];
    for (int place = 0; place < ring.length; place++) {
      double angle = 2 * Math.PI * angles[place] / angles[ring.length];
      flat[place] =
          new Vector(StrictMath.cos(angle), StrictMath.sin(angle), 0).times(spokes[place].length());
    }
    return flat;
  }
}

package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spreads out the points that the first embedding crowds, as at the end of a limb, by drawing each
 * toward those neighbors whose rings have the most area on the sphere.
 *
 * <p>The paper moves each point in turn, 60 to 200 times, by its neighbors' areas alone. That takes
 * thousands of passes to reach the end of a finely sampled limb. Here a pass scales Floater's
 * weights by the rings' widths and solves for all the points, and only where they are crowded.
 */
final class AreaRelaxation {
  private static final int MOST_PASSES = 12;

  /**
   * The width on the unit sphere from which a ring is not crowded. The hull resolves points that
   * are 1e-8 apart.
   */
  private static final double ROOMY = 1e-6;

  /** The width on the unit sphere below which a ring's weight as a neighbor falls sharply. */
  private static final double NARROW = 1e-3;

  /** The width on the unit sphere that is mostly rounding error. It is added to every width. */
  private static final double LOST = 1e-12;

  /** Gauss-Seidel rounds after the passes, which even out the pinned equator. */
  private static final int RELAXATIONS = 20;

  private AreaRelaxation() {}

  /** A place on the unit sphere for each point, with room for its ring. Changes the weights. */
  static Vector[] embed(RingGraph graph, double[][] weights, Hemispheres hemispheres) {
    Vector[] places = hemispheres.embed(weights);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] widths = widths(graph, places);
      if (Arrays.stream(widths).filter(width -> width < ROOMY).count() <= graph.size() / 1000) {
        break;
      }
      for (int point = 0; point < graph.size(); point++) {
        reweigh(graph.links[point], weights[point], widths);
      }
      places = hemispheres.embed(weights);
    }
    for (int round = 0; round < RELAXATIONS; round++) {
      for (int point = 0; point < places.length; point++) {
        Vector sum = Vector.ZERO;
        for (int link = 0; link < weights[point].length; link++) {
          sum = sum.plus(weights[point][link], places[graph.links[point][link]]);
        }
        places[point] = sum.length() > 0 ? sum.unit() : places[point];
      }
    }
    return places;
  }

  /** How wide a ring of the mean size would be on the sphere, at each point. */
  private static double[] widths(RingGraph graph, Vector[] places) {
    double[] trueAreas = new double[graph.size()];
    double[] areas = new double[graph.size()];
    Arrays.setAll(trueAreas, point -> graph.ringArea(point, graph.points));
    Arrays.setAll(areas, point -> graph.ringArea(point, places));
    double usual = Arrays.stream(trueAreas).average().orElseThrow();
    return IntStream.range(0, graph.size())
        .mapToDouble(p -> usual * around(graph, p, areas) / around(graph, p, trueAreas))
        .map(area -> Math.sqrt(area > 0 ? area : 0))
        .toArray();
  }

  private static double around(RingGraph graph, int point, double[] areas) {
    return areas[point] + IntStream.of(graph.links[point]).mapToDouble(p -> areas[p]).sum();
  }

  private static void reweigh(int[] links, double[] weights, double[] widths) {
    Arrays.setAll(weights, link -> weights[link] / (1 + NARROW / (widths[links[link]] + LOST)));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, link -> weights[link] / sum);
  }
}

package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Checks that the points form a closed surface of genus 0, by comparing the closed mesh with their
 * rings. A handle is embedded on top of other parts of the sphere, so the hull joins them through
 * empty space. An open surface is covered twice.
 */
final class GenusCheck {
  /** A triangle spans empty space if it is this many times as long as its corners' mean links. */
  private static final double FAR = 4;

  /** The share of the mesh's area that may span empty space, which allows for small holes. */
  private static final double MOST_SPANNING = 0.02;

  /**
   * The greatest ratio of the mesh's area to the area estimated from the rings. That estimate is
   * good to a fifth, and covering a surface twice doubles the ratio.
   */
  private static final double MOST_AREA = 1.5;

  private GenusCheck() {}

  static void require(RingGraph graph, int[] corners) throws NoSphereException {
    double[] spokes = new double[graph.size()];
    Arrays.setAll(spokes, point -> graph.meanLink(point));
    double area = 0;
    double spanning = 0;
    for (int at = 0; at < corners.length; at += 3) {
      Vector a = graph.points[corners[at]];
      Vector b = graph.points[corners[at + 1]];
      Vector c = graph.points[corners[at + 2]];
      double own = b.minus(a).cross(c.minus(a)).length() / 2;
      double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
      double spoke =
          Arrays.stream(corners, at, at + 3).mapToDouble(p -> spokes[p]).max().orElseThrow();
      area += own;
      spanning += longest > FAR * spoke ? own : 0;
    }
    // Three rings cover each place.
    double sampled =
        IntStream.range(0, graph.size()).mapToDouble(p -> graph.ringArea(p, graph.points)).sum()
            / 3;
    if (spanning > MOST_SPANNING * area || area > MOST_AREA * sampled) {
      throw new NoSphereException(
          String.format(
              Locale.ROOT,
              "the surface is open or has a handle: %.0f%% of a closed mesh would lie where there are no points",
              100 * Math.max(spanning, area - sampled) / area));
    }
  }
}

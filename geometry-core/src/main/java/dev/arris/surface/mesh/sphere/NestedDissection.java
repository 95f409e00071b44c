package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders points for elimination by nested dissection: two halves first, then the separator between
 * them. On a surface, that keeps the factors of n unknowns to about n log n entries.
 */
final class NestedDissection {
  /** A set of at most this many points is not split further. */
  private static final int FEW = 16;

  private static final List<Vector> AXES =
      List.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1));

  private final RingGraph graph;
  private final boolean[] isUpper;
  private final IntStream.Builder order = IntStream.builder();

  private NestedDissection(RingGraph graph) {
    this.graph = graph;
    isUpper = new boolean[graph.size()];
  }

  static int[] order(RingGraph graph, int[] points) {
    NestedDissection dissection = new NestedDissection(graph);
    dissection.add(points);
    return dissection.order.build().toArray();
  }

  private void add(int[] points) {
    if (points.length <= FEW) {
      IntStream.of(points).forEach(order);
      return;
    }
    Vector axis =
        AXES.stream().max(Comparator.comparingDouble(a -> extent(points, a))).orElseThrow();
    int[] sorted =
        IntStream.of(points)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> graph.points[point].dot(axis)))
            .mapToInt(Integer::intValue)
            .toArray();
    int half = sorted.length / 2;
    int[] upper = Arrays.copyOfRange(sorted, half, sorted.length);
    IntStream.of(upper).forEach(point -> isUpper[point] = true);
    int[] lower = Arrays.stream(sorted, 0, half).filter(point -> !joinsUpper(point)).toArray();
    int[] between = Arrays.stream(sorted, 0, half).filter(this::joinsUpper).toArray();
    IntStream.of(upper).forEach(point -> isUpper[point] = false);
    add(lower);
    add(upper);
    IntStream.of(between).forEach(order);
  }

  private boolean joinsUpper(int point) {
    for (int other : graph.links[point]) {
      if (isUpper[other]) {
        return true;
      }
    }
    return false;
  }

  private double extent(int[] points, Vector axis) {
    var range =
        IntStream.of(points).mapToDouble(p -> graph.points[p].dot(axis)).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

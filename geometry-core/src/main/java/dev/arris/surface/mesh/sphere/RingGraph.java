package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points and their rings as a graph. The arrays are exposed, and must not be changed. */
final class RingGraph {
  /** A point is a stray if its shortest link is over this multiple of a neighbor's mean link. */
  private static final double STRAY = 3;

  final Vector[] points;

  /** Each point's ring, in order; it may be empty. */
  final int[][] rings;

  /** The points in each point's ring, and those in whose rings it is, by rising number. */
  final int[][] links;

  RingGraph(Vector[] points, int[][] rings) {
    this.points = points;
    this.rings = rings;
    IntStream.Builder[] both = new IntStream.Builder[points.length];
    Arrays.setAll(both, point -> IntStream.builder());
    for (int point = 0; point < points.length; point++) {
      for (int other : rings[point]) {
        both[point].add(other);
        both[other].add(point);
      }
    }
    links = new int[points.length][];
    Arrays.setAll(links, point -> both[point].build().sorted().distinct().toArray());
  }

  /** The graph of some of the given points, numbered in the order of {@code kept}. */
  static RingGraph among(int[] kept, Vector[] points, int[][] rings) {
    int[] numbers = new int[points.length];
    Arrays.fill(numbers, -1);
    Vector[] keptPoints = new Vector[kept.length];
    for (int i = 0; i < kept.length; i++) {
      numbers[kept[i]] = i;
      keptPoints[i] = points[kept[i]];
    }
    int[][] keptRings = new int[kept.length][];
    Arrays.setAll(
        keptRings,
        i -> IntStream.of(rings[kept[i]]).map(p -> numbers[p]).filter(p -> p >= 0).toArray());
    return new RingGraph(keptPoints, keptRings);
  }

  RingGraph among(int[] kept) {
    return among(kept, points, rings);
  }

  int size() {
    return points.length;
  }

  /** The points of the largest connected part, by rising number. */
  int[] largestPart() {
    int[] queue = new int[size()];
    boolean[] seen = new boolean[size()];
    int[] largest = {};
    for (int start = 0; start < size(); start++) {
      if (seen[start]) {
        continue;
      }
      int end = 0;
      queue[end++] = start;
      seen[start] = true;
      for (int next = 0; next < end; next++) {
        for (int other : links[queue[next]]) {
          if (!seen[other]) {
            seen[other] = true;
            queue[end++] = other;
          }
        }
      }
      largest = end > largest.length ? Arrays.copyOf(queue, end) : largest;
    }
    Arrays.sort(largest);
    return largest;
  }

  /** The length of the shortest path from one point to every point. */
  double[] distancesFrom(int source) {
    double[] distances = new double[size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    PriorityQueue<Map.Entry<Integer, Double>> front =
        new PriorityQueue<>(Map.Entry.comparingByValue(Comparator.naturalOrder()));
    front.add(Map.entry(source, 0.0));
    while (!front.isEmpty()) {
      Map.Entry<Integer, Double> nearest = front.remove();
      int point = nearest.getKey();
      if (nearest.getValue() > distances[point]) {
        continue;
      }
      for (int other : links[point]) {
        double distance = distances[point] + points[point].distance(points[other]);
        if (distance < distances[other]) {
          distances[other] = distance;
          front.add(Map.entry(other, distance));
        }
      }
    }
    return distances;
  }

  /** The mean length of a point's links; 0 if it has none. */
  double meanLink(int point) {
    return lengths(point).average().orElse(0);
  }

  /** Whether even a point's shortest link is far longer than is usual at one of its neighbors. */
  boolean isStray(int point) {
    double shortest = lengths(point).min().orElse(0);
    return IntStream.of(links[point]).anyMatch(other -> shortest > STRAY * meanLink(other));
  }

  private DoubleStream lengths(int point) {
    return IntStream.of(links[point]).mapToDouble(other -> points[point].distance(points[other]));
  }

  /**
   * The area of the triangles that a point makes with its ring, with the points at other places.
   */
  double ringArea(int point, Vector[] places) {
    int[] ring = rings[point];
    double twice = 0;
    for (int place = 0; place < ring.length; place++) {
      Vector spoke = places[ring[place]].minus(places[point]);
      twice += spoke.cross(places[ring[(place + 1) % ring.length]].minus(places[point])).length();
    }
    return twice / 2;
  }
}

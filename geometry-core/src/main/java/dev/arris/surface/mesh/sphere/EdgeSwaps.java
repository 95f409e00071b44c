package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Swaps (flips) the edges of a closed mesh until its triangles are Delaunay on the object, as the
 * hull's are on the sphere. A swap never changes the mesh's genus, nor lets two triangles share two
 * edges.
 *
 * <p>At first only those swaps are made that turn no triangle over on the sphere. Where the sphere
 * stretches a limb, the edges are long, and a free swap could cut straight through it. The last
 * swaps lessen the bending, which takes the notches out of sharp edges.
 */
final class EdgeSwaps {
  /**
   * How far the two angles opposite an edge must exceed a half turn, as a sum of cosines, so that
   * ties are not swapped for ever.
   */
  private static final double TIE = 1e-9;

  /**
   * The most swaps per edge, since swapping on a surface is not proven to end. Scans take a few.
   */
  private static final int MOST_PER_EDGE = 100;

  /** The {@link #bend} above which an edge is sharp: about 30 degrees. */
  private static final double SHARP = 0.5;

  /**
   * A swap at a sharp edge must bring the length-weighted bending below this share of what it was.
   */
  private static final double CLEARLY_LESS = 0.9;

  /** Judges the edge from a to b, which has c on its left and d on its right. */
  private interface Rule {
    boolean swaps(int a, int b, int c, int d);
  }

  private final Vector[] points;
  private final Vector[] places;

  /** For each directed edge, the third corner of the triangle on its left. */
  private final Map<Long, Integer> apexes = new HashMap<>();

  private EdgeSwaps(Vector[] points, Vector[] places) {
    this.points = points;
    this.places = places;
  }

  /** The improved triangles, three corners each and wound as the hull's were. */
  static int[] improve(List<int[]> hull, Vector[] points, Vector[] places) {
    EdgeSwaps mesh = new EdgeSwaps(points, places);
    for (int[] triangle : hull) {
      mesh.put(triangle[0], triangle[1], triangle[2]);
    }
    mesh.swapAll(
        (a, b, c, d) ->
            mesh.isTooLong(a, b, c, d) && mesh.facesOut(a, d, c) && mesh.facesOut(b, c, d));
    mesh.swapAll(mesh::isTooLong);
    mesh.swapAll(mesh::unfolds);
    IntStream.Builder corners = IntStream.builder();
    mesh.apexes.forEach(
        (edge, apex) -> {
          if (apex > mesh.from(edge) && apex > mesh.to(edge)) {
            corners.add(mesh.from(edge)).add(mesh.to(edge)).add(apex);
          }
        });
    return corners.build().toArray();
  }

  private void swapAll(Rule rule) {
    Deque<Long> doubtful = new ArrayDeque<>();
    apexes.keySet().stream().filter(edge -> from(edge) < to(edge)).sorted().forEach(doubtful::add);
    long left = (long) MOST_PER_EDGE * doubtful.size();
    while (!doubtful.isEmpty() && left > 0) {
      long edge = doubtful.remove();
      int a = from(edge);
      int b = to(edge);
      Integer c = apexes.get(edge);
      Integer d = apexes.get(edge(b, a));
      if (c != null && d != null && !apexes.containsKey(edge(c, d)) && rule.swaps(a, b, c, d)) {
        apexes.remove(edge);
        apexes.remove(edge(b, a));
        put(a, d, c);
        put(b, c, d);
        doubtful.add(edge(a, d));
        doubtful.add(edge(d, b));
        doubtful.add(edge(b, c));
        doubtful.add(edge(c, a));
        left--;
      }
    }
  }

  /** Whether the angles at c and d, opposite the edge from a to b, pass a half turn together. */
  private boolean isTooLong(int a, int b, int c, int d) {
    return cosine(c, a, b) + cosine(d, a, b) < -TIE;
  }

  private double cosine(int apex, int a, int b) {
    return points[a].minus(points[apex]).unit().dot(points[b].minus(points[apex]).unit());
  }

  /** Whether the mesh is sharply bent around an edge, and clearly less so once it is swapped. */
  private boolean unfolds(int a, int b, int c, int d) {
    int[] rim = {a, d, b, c, a};
    double sharpest = bend(a, b, c, d);
    double before = sharpest * points[a].distance(points[b]);
    double after = bend(d, c, a, b) * points[c].distance(points[d]);
    for (int side = 0; side < 4; side++) {
      int from = rim[side];
      int to = rim[side + 1];
      int beyond = Objects.requireNonNull(apexes.get(edge(to, from)));
      double length = points[from].distance(points[to]);
      double bend = bend(from, to, side == 0 || side == 3 ? b : a, beyond);
      sharpest = Math.max(sharpest, bend);
      before += length * bend;
      after += length * bend(from, to, side < 2 ? c : d, beyond);
    }
    return sharpest > SHARP && after < CLEARLY_LESS * before;
  }

  /** The distance between the unit normals on the left and the right of an edge: from 0 to 2. */
  private double bend(int from, int to, int left, int right) {
    Vector along = points[to].minus(points[from]);
    Vector one = along.cross(points[left].minus(points[from])).unit();
    Vector other = points[right].minus(points[from]).cross(along).unit();
    return one.length() * other.length() > 0 ? one.distance(other) : 2;
  }

  private boolean facesOut(int a, int b, int c) {
    return places[b].minus(places[a]).cross(places[c].minus(places[a])).dot(places[a]) > 0;
  }

  private void put(int a, int b, int c) {
    apexes.put(edge(a, b), c);
    apexes.put(edge(b, c), a);
    apexes.put(edge(c, a), b);
  }

  private long edge(int from, int to) {
    return (long) from * points.length + to;
  }

  private int from(long edge) {
    return (int) (edge / points.length);
  }

  private int to(long edge) {
    return (int) (edge % points.length);
  }
}

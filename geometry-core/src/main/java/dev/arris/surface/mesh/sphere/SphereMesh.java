package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.surface.SiteFit;
import dev.arris.surface.mesh.Mesh;
import dev.arris.surface.mesh.OneRings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A watertight manifold of genus 0 through the points of one object. The points are embedded on a
 * sphere by their rings, their convex hull there gives the triangles, and edge swaps suit those to
 * the object. Holes in the sample are closed on the way.
 *
 * <p>The hull is closed whatever the points are, so the result is checked against the rings, and
 * refused if it does not follow them.
 */
public final class SphereMesh {
  /** The most points of an object: they, their rings and their equations must fit in one heap. */
  public static final int MOST_POINTS = 250_000;

  private static final int FEWEST_POINTS = 20;

  /** The share of the points that must be in the object; the others count as strays. */
  private static final double LEAST_SHARE = 0.9;

  private SphereMesh() {}

  /**
   * Meshes all the sites of a tree.
   *
   * @throws NoSphereException if they are not one closed object without handles
   */
  public static Mesh of(SiteFit fit) throws NoSphereException {
    RingGraph graph = object(fit);
    Hemispheres hemispheres = new Hemispheres(graph, new Equator(graph));
    Vector[] places = AreaRelaxation.embed(graph, FloaterWeights.of(graph), hemispheres);
    int[] corners = EdgeSwaps.improve(Hull.of(places), graph.points, places);
    GenusCheck.require(graph, corners);
    if (volume(graph.points, corners) < 0) {
      int[] inward = corners;
      corners = IntStream.range(0, inward.length).map(i -> inward[inward.length - 1 - i]).toArray();
    }
    return Mesh.of(coordinates(graph.points), corners);
  }

  /** The largest connected surface, with its points in the order of their positions. */
  private static RingGraph object(SiteFit fit) throws NoSphereException {
    KdTree tree = fit.tree;
    if (tree.sites() < FEWEST_POINTS) {
      throw new NoSphereException(
          "an object needs " + FEWEST_POINTS + " distinct points, and there are " + tree.sites());
    }
    OneRings rings = new OneRings(fit, (site, normal) -> normal);
    Vector[] points = new Vector[tree.sites()];
    int[][] ringOfSite = new int[tree.sites()][];
    Arrays.setAll(points, site -> Vector.of(tree, site));
    Arrays.setAll(ringOfSite, rings::of);
    // No surface fits at the very tip of a corner, but the rings around it take such a point in.
    BitSet ringed = new BitSet();
    Arrays.stream(ringOfSite).flatMapToInt(IntStream::of).forEach(ringed::set);
    int[] sites =
        IntStream.range(0, tree.sites())
            .filter(site -> rings.isOnSurface(site) || ringed.get(site))
            .boxed()
            .sorted(tree::comparePositions)
            .mapToInt(Integer::intValue)
            .toArray();
    requireMost(sites.length, tree.sites(), "only %.0f%% of the points lie on a surface");
    RingGraph all = RingGraph.among(sites, points, ringOfSite);
    RingGraph surfaces =
        all.among(IntStream.range(0, all.size()).filter(p -> !all.isStray(p)).toArray());
    int[] largest = surfaces.largestPart();
    requireMost(
        largest.length,
        sites.length,
        "the points form several objects, of which the largest has %.0f%%");
    return surfaces.among(largest);
  }

  private static void requireMost(int part, int whole, String finding) throws NoSphereException {
    if (part < LEAST_SHARE * whole) {
      throw new NoSphereException(String.format(Locale.ROOT, finding, 100.0 * part / whole));
    }
  }

  private static double[] coordinates(Vector[] points) {
    return Arrays.stream(points).flatMapToDouble(p -> DoubleStream.of(p.x, p.y, p.z)).toArray();
  }

  private static double volume(Vector[] points, int[] corners) {
    double sixfold = 0;
    for (int at = 0; at < corners.length; at += 3) {
      Vector a = points[corners[at]].minus(points[0]);
      Vector b = points[corners[at + 1]].minus(points[0]);
      sixfold += a.cross(b).dot(points[corners[at + 2]].minus(points[0]));
    }
    return sixfold / 6;
  }
}

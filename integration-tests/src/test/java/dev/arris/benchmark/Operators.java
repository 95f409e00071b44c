package dev.arris.benchmark;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Patches;
import dev.arris.fit.PlaneFit;
import dev.arris.mls.RobustFit;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import dev.arris.shape.ShapeFit;
import dev.arris.shape.ShapeModels;
import java.util.function.IntConsumer;

/**
 * The core's operators on one scan, with the default options and ready patches. Passes return a sum
 * of their results, so that the compiler cannot drop them.
 */
final class Operators {
  static final int NEIGHBORS = 25;

  final KdTree tree;
  private final AnalysisOptions options;
  private final WideningSearch search;
  private final IntConsumer widen;
  private final RobustFit fit;
  private final ShapeModels shapes;
  private final RingSearch rings;

  Operators(Scan scan) {
    tree = scan.tree();
    options = scan.options().build();
    int least = options.minNeighbors();
    int usual = options.usualNeighbors();
    search = new WideningSearch(tree, options.radius(), options.maxNeighbors());
    widen = search::widen;
    fit = new RobustFit(search, least, usual, Double.NaN, options.creaseAngle());
    shapes = new ShapeModels(options.creaseAngle());
    rings = new RingSearch(least, usual, options.maxNeighbors(), options.creaseAngle());
  }

  /** Finds the nearest neighbors of every site, and fits a plane to them if asked. */
  double searchAll(boolean withPlanes) {
    NeighborSearch nearest = new NeighborSearch(tree, options.radius());
    Neighborhood neighbors = new Neighborhood(NEIGHBORS);
    PlaneFit plane = new PlaneFit();
    double sum = 0;
    for (int site = 0; site < tree.sites(); site++) {
      nearest.find(site, NEIGHBORS, neighbors);
      if (withPlanes) {
        plane.fit(neighbors, neighbors.size());
      }
      sum += neighbors.size() + plane.axes.normalZ;
    }
    return sum;
  }

  Patches fitAllPatches() {
    Patches patches = new Patches(tree, options.radius(), options.maxNeighbors());
    for (int site = 0; site < tree.sites(); site++) {
      patches.prepare(site);
    }
    return patches;
  }

  /** The robust fit with its search for neighbors. Returns whether the site lies on a surface. */
  boolean fit(int site) {
    search.moveTo(site);
    return fit.fit() == RobustFit.Support.SURFACE;
  }

  /** Of the site that was fitted last. */
  ShapeFit shape() {
    return shapes.classify(
        search.neighbors,
        search.widen(options.usualNeighbors()),
        fit.surface.normalX,
        fit.surface.normalY,
        fit.surface.normalZ,
        fit.noise(),
        fit.creases.planes,
        widen);
  }

  /** Of the site that was fitted last. */
  Ring ring() {
    return rings.find(search.neighbors, fit.noise(), fit.creases.planes, widen);
  }
}

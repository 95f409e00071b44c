package dev.arris.mls;

import dev.arris.analysis.Scene;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Patches;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts of the robust fit, set up on a scene with the default options. */
final class Fitted {
  static final int MOST = 512;

  final KdTree tree;
  final WideningSearch search;
  final Patches patches;
  final DirectFit direct;
  final Anchors anchors;

  Fitted(Scene scene) {
    tree = scene.tree();
    search = new WideningSearch(tree, Double.POSITIVE_INFINITY, MOST);
    patches = new Patches(tree, Double.POSITIVE_INFINITY, MOST);
    direct = new DirectFit(search, patches, 6, 25, Double.NaN);
    anchors = new Anchors(tree, patches, search, direct);
  }

  /** The site nearest to a place. */
  int siteAt(double x, double y, double z) {
    Vector place = new Vector(x, y, z);
    return IntStream.range(0, tree.sites())
        .boxed()
        .min(Comparator.comparingDouble(site -> Vector.of(tree, site).distance(place)))
        .orElseThrow();
  }

  Anchor fitAt(double x, double y, double z) {
    return anchors.fit(siteAt(x, y, z));
  }

  /** The input points that are anchors. */
  Set<Integer> chosenPoints() {
    return IntStream.range(0, tree.sites())
        .filter(anchors::isChosen)
        .mapToObj(site -> tree.point(site, 0))
        .collect(Collectors.toSet());
  }
}

package dev.arris.surface;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Patches;
import dev.arris.mls.RobustFit;
import java.util.Arrays;

/** The robust fit of a tree's sites, one at a time. One instance serves one thread. */
public final class SiteFit {
  public final KdTree tree;
  public final double radius;
  public final int least;
  public final int usual;
  public final int most;
  public final double creaseAngle;

  /** Holds the neighbors of the site that was fitted last. */
  public final WideningSearch search;

  /** Holds the results for the site that was fitted last. */
  public final RobustFit robust;

  /** Takes the sizes, noise and angle of {@link RobustFit}, and how far a neighbor may be. */
  public SiteFit(
      KdTree tree,
      double radius,
      int least,
      int usual,
      int most,
      double givenNoise,
      double creaseAngle) {
    this.tree = tree;
    this.radius = radius;
    this.least = least;
    this.usual = usual;
    this.most = most;
    this.creaseAngle = creaseAngle;
    search = new WideningSearch(tree, radius, most);
    Patches patches = new Patches(tree, radius, most);
    robust = new RobustFit(search, patches, least, usual, givenNoise, creaseAngle);
  }

  /** The neighbor counts of the given hops, and then of those that a fit adds. */
  public static int[] reachAfter(int most, int... hops) {
    int[] all = Arrays.copyOf(hops, hops.length + 2);
    all[hops.length] = most;
    all[hops.length + 1] = Math.min(Patches.SIZE, most);
    return all;
  }

  /** Fits a site, and returns whether it lies on a surface. */
  public boolean fit(int site) {
    search.moveTo(site);
    return robust.fit() == RobustFit.Support.SURFACE;
  }
}

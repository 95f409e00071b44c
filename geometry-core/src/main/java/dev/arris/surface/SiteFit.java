package dev.arris.surface;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.WideningSearch;
import dev.arris.mls.RobustFit;
import java.util.stream.IntStream;

/** The robust fit of a tree's sites, one at a time. One instance serves one thread. */
public final class SiteFit {
  public final KdTree tree;
  public final double radius;
  public final int least;
  public final int usual;
  public final int most;
  public final double creaseAngle;

  /** Is at the site that was fitted last. Use only as many neighbors as {@code widen} returns. */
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
    robust = new RobustFit(search, least, usual, givenNoise, creaseAngle);
  }

  /** The neighbor counts of the given hops, and then of those that a fit adds. */
  public static int[] reachAfter(int usual, int most, int... hops) {
    return IntStream.concat(IntStream.of(hops), IntStream.of(RobustFit.reach(usual, most)))
        .toArray();
  }

  /** Fits a site, and returns whether it lies on a surface. */
  public boolean fit(int site) {
    search.moveTo(site);
    return robust.fit() == RobustFit.Support.SURFACE;
  }
}

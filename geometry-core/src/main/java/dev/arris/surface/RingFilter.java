package dev.arris.surface;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.mls.RobustFit;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Laplacian smoothing over one-rings (Grimm and Smart, section 9.1): in each iteration, every point
 * moves to 80% of its own position plus 20% of the mean of its ring. The rings are those of the
 * input.
 *
 * <p>Unlike the paper's, a ring here keeps only those of its points that are among the nearest
 * {@link #ringNeighbors}. That bounds the reach, and no point is pulled across a hole.
 *
 * <p>Reach: see {@link #reach}. Only the rings that the owned sites depend on are searched.
 */
public final class RingFilter extends Smoother {
  /** The weight of the ring's mean in a point's new position. */
  private static final double RING_SHARE = 0.2;

  private static final int[] NO_RING = {};

  private final SiteFit fit;
  private final KdTree tree;
  private final RingSearch search;
  private final IntConsumer widen;
  private final int[][] rings;
  private final BitSet open = new BitSet();

  /** Each site's offset as x, y, z, before the last iteration. */
  private double[] offsets;

  /** Filters for the sites that hold one of the first {@code owned} points. */
  public RingFilter(SiteFit fit, int owned, int iterations) {
    this.fit = fit;
    tree = fit.tree;
    search = new RingSearch(fit.least, fit.usual, fit.most, fit.creaseAngle);
    widen = fit.search::widen;
    rings = new int[tree.sites()][];
    Arrays.fill(rings, NO_RING);
    BitSet searched = findRings(owned, iterations);
    offsets = new double[3 * tree.sites()];
    double[] next = new double[offsets.length];
    for (int iteration = 1; iteration < iterations; iteration++) {
      // Sites at the rim of those searched lack their neighbors' moves. That error spreads inward
      // by one ring per iteration, and stops short of the owned sites.
      for (int site = searched.nextSetBit(0); site >= 0; site = searched.nextSetBit(site + 1)) {
        step(site);
        next[3 * site] = x;
        next[3 * site + 1] = y;
        next[3 * site + 2] = z;
      }
      double[] before = offsets;
      offsets = next;
      next = before;
    }
  }

  /** The neighbor counts of the hops: one for each iteration but the last, then a fit's. */
  public static int[] reach(int usual, int most, int iterations) {
    int[] hops = new int[iterations - 1];
    Arrays.fill(hops, ringNeighbors(usual, most));
    return SiteFit.reachAfter(usual, most, hops);
  }

  private static int ringNeighbors(int usual, int most) {
    return Math.min(RobustFit.CREASE_FACTOR * usual, most);
  }

  @Override
  public boolean move(int site) {
    int[] ring = rings[site];
    Vector sum = Vector.ZERO;
    for (int place = open.get(site) ? 1 : 0; place < ring.length; place++) {
      int before = ring[(place + ring.length - 1) % ring.length];
      sum = sum.plus(spoke(site, before).cross(spoke(site, ring[place])));
    }
    step(site);
    Vector normal = sum.unit();
    normalX = normal.x;
    normalY = normal.y;
    normalZ = normal.z;
    return sum.length() > 0;
  }

  /** Searches outward from the owned sites, a ring at a time, and returns the sites searched. */
  private BitSet findRings(int owned, int iterations) {
    BitSet searched = new BitSet();
    BitSet front = new BitSet();
    for (int site = 0; site < tree.sites(); site++) {
      front.set(site, tree.point(site, 0) < owned);
    }
    for (int hop = 0; hop < iterations; hop++) {
      searched.or(front);
      BitSet beyond = new BitSet();
      for (int site = front.nextSetBit(0); site >= 0; site = front.nextSetBit(site + 1)) {
        rings[site] = findRing(site);
        for (int neighbor : rings[site]) {
          beyond.set(neighbor);
        }
      }
      beyond.andNot(searched);
      front = beyond;
    }
    return searched;
  }

  private int[] findRing(int site) {
    if (!fit.fit(site)) {
      return NO_RING;
    }
    Ring ring =
        search.find(fit.search.neighbors, fit.robust.noise(), fit.robust.creases.planes, widen);
    open.set(site, ring.isOpen());
    int nearest = ringNeighbors(fit.usual, fit.most);
    int[] sites = new int[ring.size()];
    int size = 0;
    for (int place = 0; place < sites.length; place++) {
      if (ring.entry(place) < nearest) {
        sites[size++] = fit.search.neighbors.site[ring.entry(place)];
      }
    }
    return size < 2 ? NO_RING : Arrays.copyOf(sites, size);
  }

  /** Leaves a site's offset after one more iteration in the fields. */
  private void step(int site) {
    Vector sum = Vector.ZERO;
    for (int neighbor : rings[site]) {
      sum = sum.plus(spoke(site, neighbor));
    }
    double share = RING_SHARE / Math.max(rings[site].length, 1);
    x = offsets[3 * site] + share * sum.x;
    y = offsets[3 * site + 1] + share * sum.y;
    z = offsets[3 * site + 2] + share * sum.z;
  }

  /** The vector from one site to another, at their current positions. */
  private Vector spoke(int from, int to) {
    return new Vector(
        (tree.x(to) - tree.x(from)) + (offsets[3 * to] - offsets[3 * from]),
        (tree.y(to) - tree.y(from)) + (offsets[3 * to + 1] - offsets[3 * from + 1]),
        (tree.z(to) - tree.z(from)) + (offsets[3 * to + 2] - offsets[3 * from + 2]));
  }
}

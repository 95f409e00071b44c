package dev.arris.cloud;

import java.util.Arrays;

/**
 * The few nearest neighbors of recently searched sites. Several steps need them for every site, and
 * this lets them share one search. A site that has dropped out is searched again, so the cache
 * affects only the time.
 *
 * <p>Costs at most 13 MB. One instance serves one thread.
 */
public final class NearestCache {
  /** The most neighbors kept for a site, counting the site. */
  public static final int SIZE = 32;

  /** Sites are taken in spatial order, and about nine in ten are read within this many others. */
  private static final int MOST_SLOTS = 1 << 15;

  private final KdTree tree;
  private final NeighborSearch search;
  private final int stride;
  private final int[] owners;
  private final int[] sizes;
  private final int[] sites;
  private final double[] squaredDistances;
  private final Neighborhood scratch;

  /** Keeps {@link #SIZE} neighbors within the radius, or {@code most} if that is less. */
  public NearestCache(KdTree tree, double radius, int most) {
    this.tree = tree;
    search = new NeighborSearch(tree, radius);
    stride = Math.min(SIZE, most);
    int slots = Math.min(MOST_SLOTS, 2 * Integer.highestOneBit(Math.max(tree.sites(), 1)));
    owners = new int[slots];
    Arrays.fill(owners, -1);
    sizes = new int[slots];
    sites = new int[slots * stride];
    squaredDistances = new double[slots * stride];
    scratch = new Neighborhood(stride);
  }

  /** How many neighbors are searched for. */
  public int capacity() {
    return stride;
  }

  /** Fills {@code into} as a {@link NeighborSearch} for {@link #capacity} neighbors does. */
  public void find(int site, Neighborhood into) {
    int slot = site & (owners.length - 1);
    int at = slot * stride;
    if (owners[slot] != site) {
      search.find(site, stride, into);
      owners[slot] = site;
      sizes[slot] = into.size();
      System.arraycopy(into.site, 0, sites, at, into.size());
      System.arraycopy(into.squaredDistance, 0, squaredDistances, at, into.size());
      return;
    }
    int size = sizes[slot];
    System.arraycopy(sites, at, into.site, 0, size);
    System.arraycopy(squaredDistances, at, into.squaredDistance, 0, size);
    double queryX = tree.x[site];
    double queryY = tree.y[site];
    double queryZ = tree.z[site];
    for (int i = 0; i < size; i++) {
      int neighbor = sites[at + i];
      into.x[i] = tree.x[neighbor] - queryX;
      into.y[i] = tree.y[neighbor] - queryY;
      into.z[i] = tree.z[neighbor] - queryZ;
    }
    into.setSize(size);
  }

  /** The neighbor of a site at a rank, where 0 is the site itself; -1 if it has too few. */
  public int neighbor(int site, int rank) {
    int slot = site & (owners.length - 1);
    if (owners[slot] != site) {
      find(site, scratch);
    }
    return rank < sizes[slot] ? sites[slot * stride + rank] : -1;
  }
}

package dev.arris.cloud;

import java.util.Arrays;

/**
 * One site's neighborhood, shared by all operators and widened when one of them needs more. A wider
 * neighborhood starts with the narrower one, so what an operator sees never depends on the others.
 * One instance serves one thread.
 */
public final class WideningSearch {
  /** At least as many of the site's neighbors as were last asked for, where they exist. */
  public final Neighborhood neighbors;

  public final KdTree tree;
  public final double radius;

  /**
   * One search for each power of two of k, since a search guesses its bound from its last query.
   */
  private final NeighborSearch[] searches = new NeighborSearch[Integer.SIZE];

  private int site;
  private int asked;

  /** Searches {@code tree} for up to {@code most} neighbors within {@code radius}. */
  public WideningSearch(KdTree tree, double radius, int most) {
    this.tree = tree;
    this.radius = radius;
    Arrays.setAll(searches, power -> new NeighborSearch(tree, radius));
    neighbors = new Neighborhood(most);
  }

  /** The query point. */
  public int site() {
    return site;
  }

  /** Makes a site the query point, and empties the neighborhood. */
  public void moveTo(int nextSite) {
    site = nextSite;
    asked = 0;
    neighbors.setSize(0);
  }

  /**
   * Finds the {@code k} nearest sites and returns their number, which is less than {@code k} if the
   * radius or the capacity limits it.
   */
  public int widen(int k) {
    int wanted = Math.min(k, neighbors.capacity());
    if (wanted > asked && neighbors.size() == asked) {
      asked = wanted;
      searches[Integer.numberOfLeadingZeros(wanted)].find(site, wanted, neighbors);
    }
    return Math.min(wanted, neighbors.size());
  }

  /** The same for the capacity of a cache, which must have this search's tree and radius. */
  public int widen(NearestCache cache) {
    if (cache.capacity() > asked && neighbors.size() == asked) {
      asked = cache.capacity();
      cache.find(site, neighbors);
    }
    return Math.min(cache.capacity(), neighbors.size());
  }
}

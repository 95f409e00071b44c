package dev.arris.cloud;

/**
 * Exact k-nearest-neighbor (k-NN) search around a site, within a radius, inclusive. One instance
 * serves one thread.
 *
 * <p>Neighbors are ordered by distance, then by x, y and z. Squared distances within {@link #TIE}
 * of each other count as equal: rounded coordinates make true ties common, and the last bits, which
 * change with the offset and the unit, must not be what settles them.
 *
 * <p>A search gathers everything inside a guessed bound and bucket-sorts it, which is several times
 * cheaper than a heap. The guess comes from the previous search and affects only the time.
 */
public final class NeighborSearch {
  /** Relative width of a tie in squared distance: covers a 1 cm step at an offset of 10,000 km. */
  public static final double TIE = 1e-6;

  private final KdTree tree;
  private final double squaredRadius;
  private final Candidates candidates;
  private final LeafPool pool;
  private final TreeWalk walk;
  private double boundPerNeighbor;
  private int leaf = -1;

  /** Searches {@code tree} up to {@code radius}, which may be infinite. */
  public NeighborSearch(KdTree tree, double radius) {
    this.tree = tree;
    squaredRadius = Math.min(radius * radius, Double.MAX_VALUE);
    candidates = new Candidates(tree);
    pool = new LeafPool(tree, candidates);
    walk = new TreeWalk(tree, candidates);
  }

  /**
   * Fills {@code into} with the {@code k} nearest of {@code site}, the site itself first. Fastest
   * when sites are taken in turn and {@code k} stays about the same.
   */
  public void find(int site, int k, Neighborhood into) {
    Candidates near = candidates;
    boolean sameLeaf = leaf >= 0 && site >= tree.leafStart[leaf] && site < tree.leafStart[leaf + 1];
    // A leaf pool saves time only when more queries follow in the same leaf.
    boolean inTurn = sameLeaf || (leaf >= 0 && site == tree.leafStart[leaf + 1]);
    if (!sameLeaf) {
      leaf = tree.leafOf(site);
    }
    double guess = boundPerNeighbor * (1.12 * k + 5);
    double tried = guess > 0 ? Math.min(guess, squaredRadius) : squaredRadius;
    while (true) {
      near.bound = tried;
      if (!inTurn || !pool.gather(site, leaf, k)) {
        walk.gather(site, leaf, k);
      }
      if (near.count >= k || tried >= squaredRadius) {
        near.sort();
        if (tried >= squaredRadius || near.sorted[k - 1] * (1 + TIE) <= tried) {
          break;
        }
      }
      tried = Math.min(tried * (1.25 * k / Math.min(near.count, k)), squaredRadius);
    }
    int size = Math.min(k, near.count);
    boundPerNeighbor = near.sorted[size - 1] / size;
    near.orderTies(size);
    double[] x = tree.x;
    double[] y = tree.y;
    double[] z = tree.z;
    double queryX = x[site];
    double queryY = y[site];
    double queryZ = z[site];
    for (int i = 0; i < size; i++) {
      int neighbor = near.sortedSite[i];
      into.x[i] = x[neighbor] - queryX;
      into.y[i] = y[neighbor] - queryY;
      into.z[i] = z[neighbor] - queryZ;
    }
    System.arraycopy(near.sorted, 0, into.squaredDistance, 0, size);
    System.arraycopy(near.sortedSite, 0, into.site, 0, size);
    into.setSize(size);
  }
}

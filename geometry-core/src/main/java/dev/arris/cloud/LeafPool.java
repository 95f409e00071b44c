package dev.arris.cloud;

/**
 * A contiguous copy of all sites within a margin of one leaf's box. The k-NN queries of that leaf
 * then share one traversal of the tree, and each needs only two linear scans of the copy.
 */
final class LeafPool {
  /**
   * The pool's squared margin, as a multiple of the squared bound of the query that fills it. The
   * excess lets it serve later queries too.
   */
  private static final double SPARE = 1.5;

  /** How many distances {@link #below} compares at a time. */
  private static final int GROUP = 4;

  private final KdTree tree;
  private final Candidates into;
  private final int[] pending = new int[64];
  private double[] x = new double[0];
  private double[] y = new double[0];
  private double[] z = new double[0];
  private double[] distances = new double[0];
  private int[] sites = new int[0];
  private int size;
  private int leaf = -1;
  private double squaredMargin;
  private double overflowing;

  LeafPool(KdTree tree, Candidates into) {
    this.tree = tree;
    this.into = into;
  }

  /** Collects a query's candidates. Returns false if the pool would be too large to save time. */
  boolean gather(int site, int siteLeaf, int k) {
    if (siteLeaf != leaf) {
      leaf = siteLeaf;
      squaredMargin = -1;
      overflowing = Double.POSITIVE_INFINITY;
    }
    if (into.bound > squaredMargin) {
      if (into.bound >= overflowing) {
        return false;
      }
      if (!fill(SPARE * into.bound, 8 * k + 500)) {
        overflowing = into.bound / SPARE;
        squaredMargin = -1;
        return false;
      }
    }
    measure(tree.x[site], tree.y[site], tree.z[site]);
    select();
    into.tighten(k);
    return true;
  }

  private void measure(double queryX, double queryY, double queryZ) {
    double[] xs = x;
    double[] ys = y;
    double[] zs = z;
    double[] squared = distances;
    for (int i = 0; i < size; i++) {
      double dx = xs[i] - queryX;
      double dy = ys[i] - queryY;
      double dz = zs[i] - queryZ;
      squared[i] = dx * dx + dy * dy + dz * dz;
    }
  }

  private void select() {
    into.count = 0;
    into.reserve(size);
    double[] squared = distances;
    double[] found = into.found;
    int[] foundSite = into.foundSite;
    // Non-negative doubles have the same order as their bit patterns.
    long limit = Double.doubleToRawLongBits(into.bound) + 1;
    int kept = 0;
    for (int base = 0; base < size; base += Long.SIZE) {
      long inside = 0;
      for (int i = 0; i < Long.SIZE; i += GROUP) {
        inside |= below(squared, base + i, limit) << i;
      }
      inside &= -1L >>> Math.max(base + Long.SIZE - size, 0);
      for (; inside != 0; inside &= inside - 1) {
        int i = base + Long.numberOfTrailingZeros(inside);
        found[kept] = squared[i];
        foundSite[kept++] = sites[i];
      }
    }
    into.count = kept;
  }

  /** One bit for each of a group of values, set where it is below the limit. */
  private static long below(double[] values, int at, long limit) {
    return (Double.doubleToRawLongBits(values[at + 3]) - limit) >>> 63 << 3
        | (Double.doubleToRawLongBits(values[at + 2]) - limit) >>> 63 << 2
        | (Double.doubleToRawLongBits(values[at + 1]) - limit) >>> 63 << 1
        | (Double.doubleToRawLongBits(values[at]) - limit) >>> 63;
  }

  private boolean fill(double margin, int most) {
    double[] boxes = tree.boxes;
    int own = 6 * (tree.firstLeaf + leaf);
    squaredMargin = margin;
    size = 0;
    reserve(most);
    int top = 0;
    pending[top++] = 1;
    while (top > 0) {
      int node = pending[--top];
      int at = 6 * node;
      double gapX = KdTree.gap(boxes[at] - boxes[own + 3], boxes[own] - boxes[at + 3]);
      double gapY = KdTree.gap(boxes[at + 1] - boxes[own + 4], boxes[own + 1] - boxes[at + 4]);
      double gapZ = KdTree.gap(boxes[at + 2] - boxes[own + 5], boxes[own + 2] - boxes[at + 5]);
      if (gapX * gapX + gapY * gapY + gapZ * gapZ > margin) {
        continue;
      }
      if (node < tree.firstLeaf) {
        pending[top++] = 2 * node + 1;
        pending[top++] = 2 * node;
        continue;
      }
      int from = tree.leafStart[node - tree.firstLeaf];
      int to = tree.leafStart[node - tree.firstLeaf + 1];
      if (size + to - from > most) {
        return false;
      }
      copyNear(own, from, to);
    }
    return true;
  }

  private void copyNear(int own, int from, int to) {
    double[] boxes = tree.boxes;
    double lowX = boxes[own];
    double lowY = boxes[own + 1];
    double lowZ = boxes[own + 2];
    double highX = boxes[own + 3];
    double highY = boxes[own + 4];
    double highZ = boxes[own + 5];
    int kept = size;
    for (int site = from; site < to; site++) {
      double siteX = tree.x[site];
      double siteY = tree.y[site];
      double siteZ = tree.z[site];
      double gapX = KdTree.gap(lowX - siteX, siteX - highX);
      double gapY = KdTree.gap(lowY - siteY, siteY - highY);
      double gapZ = KdTree.gap(lowZ - siteZ, siteZ - highZ);
      x[kept] = siteX;
      y[kept] = siteY;
      z[kept] = siteZ;
      sites[kept] = site;
      double spare = squaredMargin - (gapX * gapX + gapY * gapY + gapZ * gapZ);
      kept += (int) (~Double.doubleToRawLongBits(spare) >>> 63);
    }
    size = kept;
  }

  private void reserve(int capacity) {
    if (capacity > sites.length) {
      x = new double[capacity];
      y = new double[capacity];
      z = new double[capacity];
      distances = new double[capacity + Long.SIZE];
      sites = new int[capacity];
    }
  }
}

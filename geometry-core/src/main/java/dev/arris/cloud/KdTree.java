package dev.arris.cloud;

import java.util.Arrays;

/**
 * A k-d tree over the distinct positions of a cloud, called <em>sites</em>. Sites are numbered in
 * spatial order, so walking them in turn keeps the searches in cache.
 *
 * <p>Immutable, and safe to share between threads. Costs about 36 bytes a point.
 */
public final class KdTree {
  /** The most points per leaf, on average. */
  private static final int LEAF_POINTS = 32;

  /** A leaf of up to this many points is sorted by insertion. */
  private static final int INSERTION_SORT_POINTS = 48;

  final double[] x;
  final double[] y;
  final double[] z;

  /** Nodes form a heap: the root is 1, and the children of n are 2n and 2n + 1. */
  final int firstLeaf;

  /** Per node the least and the greatest x, y and z of its sites; inverted when it has none. */
  final double[] boxes;

  final int[] leafStart;
  private final int[] points;
  private final int[] firstPoint;
  private int sites;

  /** Indexes the first {@code size} points, which must be finite. The arrays are copied. */
  public KdTree(double[] x, double[] y, double[] z, int size) {
    this.x = normalized(x, size);
    this.y = normalized(y, size);
    this.z = normalized(z, size);
    points = new int[size];
    Arrays.setAll(points, point -> point);
    firstPoint = new int[size + 1];
    int leaves = 1;
    while ((long) leaves * LEAF_POINTS < size) {
      leaves *= 2;
    }
    firstLeaf = leaves;
    boxes = new double[12 * leaves];
    leafStart = new int[leaves + 1];
    build(1, 0, size);
    firstPoint[sites] = size;
  }

  /** The number of distinct positions. */
  public int sites() {
    return sites;
  }

  public double x(int site) {
    return x[site];
  }

  public double y(int site) {
    return y[site];
  }

  public double z(int site) {
    return z[site];
  }

  /** How many input points lie at a site. */
  public int copies(int site) {
    return firstPoint[site + 1] - firstPoint[site];
  }

  /** The input index of one of the points at a site; copies are in input order. */
  public int point(int site, int copy) {
    return points[firstPoint[site] + copy];
  }

  /** The first site of the leaf that holds a site. */
  public int blockStart(int site) {
    return leafStart[leafOf(site)];
  }

  /** One past the last site of the leaf that holds a site. */
  public int blockEnd(int site) {
    return leafStart[leafOf(site) + 1];
  }

  int leafOf(int site) {
    int leaf = 0;
    for (int step = firstLeaf >> 1; step > 0; step >>= 1) {
      if (leafStart[leaf + step] <= site) {
        leaf += step;
      }
    }
    return leaf;
  }

  /**
   * The distance to an interval, from the signed distances beyond its two ends: whichever is
   * positive, or 0. Exact, and free of branches.
   */
  static double gap(double below, double above) {
    return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
  }

  /** Copies coordinates, turning -0.0 into 0.0 so that one place has one bit pattern. */
  private static double[] normalized(double[] values, int size) {
    double[] copy = new double[size];
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(
            "point " + i + " has the coordinate " + values[i] + "; give finite coordinates");
      }
      copy[i] = values[i] + 0.0;
    }
    return copy;
  }

  private void build(int node, int from, int to) {
    int box = 6 * node;
    bound(x, from, to, box);
    bound(y, from, to, box + 1);
    bound(z, from, to, box + 2);
    if (node >= firstLeaf) {
      mergeCopies(from, to);
      leafStart[node - firstLeaf + 1] = sites;
      return;
    }
    double width = boxes[box + 3] - boxes[box];
    double depth = boxes[box + 4] - boxes[box + 1];
    double height = boxes[box + 5] - boxes[box + 2];
    double[] axis = width >= depth && width >= height ? x : depth >= height ? y : z;
    int middle = from == to ? from : splitNearMiddle(axis, from, to);
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
  }

  private void bound(double[] axis, int from, int to, int at) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double value = axis[i];
      if (value < least) {
        least = value;
      }
      if (value > greatest) {
        greatest = value;
      }
    }
    boxes[at] = least;
    boxes[at + 3] = greatest;
  }

  /**
   * Partitions a range near its median and returns the cut. Equal values stay on one side, so that
   * the copies of a position end in one leaf.
   */
  private int splitNearMiddle(double[] axis, int from, int to) {
    int middle = (from + to) >>> 1;
    int slack = (to - from) / 32;
    int low = from;
    int high = to;
    while (true) {
      double pivot = pivot(axis, low, high);
      int below = partition(axis, low, high, pivot);
      if (Math.abs(below - middle) <= slack) {
        return below;
      } else if (below > middle) {
        high = below;
      } else if (below > low) {
        low = below;
      } else {
        int through = partition(axis, low, high, Math.nextUp(pivot));
        if (through > middle) {
          return through - middle < middle - low ? through : low;
        }
        low = through;
      }
    }
  }

  private static double pivot(double[] axis, int from, int to) {
    int step = (to - from) / 6;
    double a = axis[from + step];
    double b = axis[from + 3 * step];
    double c = axis[from + 5 * step];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** Moves the values below {@code limit} to the front, with no branch to mispredict. */
  private int partition(double[] axis, int from, int to, double limit) {
    int cut = from;
    for (int i = from; i < to; i++) {
      int below = (int) (Double.doubleToRawLongBits(axis[i] - limit) >>> 63);
      swap(i, cut);
      cut += below;
    }
    return cut;
  }

  /** Sorts a leaf's points and moves one of each position down to the next free site. */
  private void mergeCopies(int from, int to) {
    sort(from, to);
    for (int i = from; i < to; i++) {
      if (i == from || comparePositions(i, sites - 1) != 0) {
        x[sites] = x[i];
        y[sites] = y[i];
        z[sites] = z[i];
        firstPoint[sites++] = i;
      }
    }
  }

  private void sort(int from, int to) {
    int count = to - from;
    if (count <= INSERTION_SORT_POINTS) {
      for (int i = from + 1; i < to; i++) {
        for (int j = i; j > from && precedes(j, j - 1); j--) {
          swap(j, j - 1);
        }
      }
      return;
    }
    // A stack of copies can make a leaf of any size, so this is a heap sort.
    for (int root = count / 2 - 1; root >= 0; root--) {
      siftDown(from, root, count);
    }
    for (int last = count - 1; last > 0; last--) {
      swap(from, from + last);
      siftDown(from, 0, last);
    }
  }

  private void siftDown(int base, int root, int count) {
    int parent = root;
    while (parent < count / 2) {
      int child = 2 * parent + 1;
      if (child + 1 < count && precedes(base + child, base + child + 1)) {
        child++;
      }
      if (!precedes(base + parent, base + child)) {
        return;
      }
      swap(base + parent, base + child);
      parent = child;
    }
  }

  private boolean precedes(int a, int b) {
    int order = comparePositions(a, b);
    return order < 0 || (order == 0 && points[a] < points[b]);
  }

  /** Orders two sites by x, then y, then z. */
  public int comparePositions(int a, int b) {
    if (x[a] != x[b]) {
      return x[a] < x[b] ? -1 : 1;
    }
    return y[a] != y[b] ? Double.compare(y[a], y[b]) : Double.compare(z[a], z[b]);
  }

  private void swap(int a, int b) {
    double heldX = x[a];
    double heldY = y[a];
    double heldZ = z[a];
    int heldPoint = points[a];
    x[a] = x[b];
    y[a] = y[b];
    z[a] = z[b];
    points[a] = points[b];
    x[b] = heldX;
    y[b] = heldY;
    z[b] = heldZ;
    points[b] = heldPoint;
  }
}

package dev.arris.cloud;

import static dev.arris.cloud.NeighborSearch.TIE;

import java.util.Arrays;

/** The candidates of a k-NN query: the sites within a distance bound, sorted on demand. */
final class Candidates {
  /** The greatest squared distance that counts, inclusive. */
  double bound;

  int count;
  double[] found = new double[0];
  int[] foundSite = new int[0];
  double[] sorted = new double[0];
  int[] sortedSite = new int[0];

  private final KdTree tree;
  private int[] buckets = new int[0];

  Candidates(KdTree tree) {
    this.tree = tree;
  }

  /** Makes room for {@code more} sites. */
  void reserve(int more) {
    if (count + more > found.length) {
      int capacity = 2 * (count + more);
      found = Arrays.copyOf(found, capacity);
      foundSite = Arrays.copyOf(foundSite, capacity);
      sorted = new double[capacity];
      sortedSite = new int[capacity];
      buckets = new int[2 * capacity + 1];
    }
  }

  /** If there are far more than k candidates, lowers the bound to the k-th distance among them. */
  void tighten(int k) {
    if (count <= 3 * k + 32) {
      return;
    }
    System.arraycopy(found, 0, sorted, 0, count);
    bound = Math.min(bound, Selection.kthSmallest(sorted, count, k - 1) * (1 + TIE));
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (found[i] <= bound) {
        found[kept] = found[i];
        foundSite[kept++] = foundSite[i];
      }
    }
    count = kept;
  }

  /**
   * Sorts the candidates by squared distance: a bucket sort, then an insertion sort. On a surface,
   * squared distances are about uniform, so the second step has little to do.
   */
  void sort() {
    int slots = 2 * count;
    double scale = (slots - 1) / Math.max(bound, 1e-300);
    Arrays.fill(buckets, 0, slots + 1, 0);
    for (int i = 0; i < count; i++) {
      buckets[(int) (found[i] * scale) + 1]++;
    }
    for (int slot = 1; slot < slots; slot++) {
      buckets[slot] += buckets[slot - 1];
    }
    for (int i = 0; i < count; i++) {
      int at = buckets[(int) (found[i] * scale)]++;
      sorted[at] = found[i];
      sortedSite[at] = foundSite[i];
    }
    for (int i = 1; i < count; i++) {
      double distance = sorted[i];
      if (distance < sorted[i - 1]) {
        int site = sortedSite[i];
        int at = i;
        for (; at > 0 && distance < sorted[at - 1]; at--) {
          sorted[at] = sorted[at - 1];
          sortedSite[at] = sortedSite[at - 1];
        }
        sorted[at] = distance;
        sortedSite[at] = site;
      }
    }
  }

  /** Orders each run of tied distances by coordinates, and gives the run its least distance. */
  void orderTies(int size) {
    int run = 0;
    for (int i = 1; i < count && run < size; i++) {
      if (sorted[i] > sorted[run] * (1 + TIE)) {
        run = i;
        continue;
      }
      sorted[i] = sorted[run];
      int site = sortedSite[i];
      int at = i;
      for (; at > run && tree.comparePositions(site, sortedSite[at - 1]) < 0; at--) {
        sortedSite[at] = sortedSite[at - 1];
      }
      sortedSite[at] = site;
    }
  }
}

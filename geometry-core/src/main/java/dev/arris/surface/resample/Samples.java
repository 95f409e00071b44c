package dev.arris.surface.resample;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Scramble;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of points on the surface, each with the site that it comes from. Reused. */
public final class Samples {
  /** What a sample lies on. In a conflict, a later kind wins. */
  public enum Kind {
    SURFACE,
    EDGE,
    CORNER
  }

  private static final Kind[] KINDS = Kind.values();
  private static final int KIND_SHIFT = 61;

  double[] places = new double[0];

  /**
   * Each sample's priority in thinning: its kind in the top bits, then a hash of the coordinates of
   * sample and site.
   */
  long[] ranks = new long[0];

  private final KdTree tree;
  private int[] sites = new int[0];
  private int size;

  Samples(KdTree tree) {
    this.tree = tree;
  }

  public int size() {
    return size;
  }

  /** Coordinate {@code axis}, 0 to 2, of a sample. */
  public double place(int sample, int axis) {
    return places[3 * sample + axis];
  }

  public int site(int sample) {
    return sites[sample];
  }

  public Kind kind(int sample) {
    return KINDS[(int) (ranks[sample] >>> KIND_SHIFT)];
  }

  @SuppressWarnings("EnumOrdinal") // The order of the kinds is their rank.
  void add(int site, Kind kind, double x, double y, double z) {
    if (size == sites.length) {
      sites = Arrays.copyOf(sites, 2 * size + 1024);
      ranks = Arrays.copyOf(ranks, sites.length);
      places = Arrays.copyOf(places, 3 * sites.length);
    }
    // The site is hashed too, since two sites may give the very same place.
    long bits = Scramble.of(Scramble.of(0, tree.x(site), tree.y(site), tree.z(site)), x, y, z);
    ranks[size] = (long) kind.ordinal() << KIND_SHIFT | bits >>> (Long.SIZE - KIND_SHIFT);
    places[3 * size] = x;
    places[3 * size + 1] = y;
    places[3 * size + 2] = z;
    sites[size++] = site;
  }

  /** Keeps the samples that pass a test, in their order. */
  void retain(IntPredicate stays) {
    int kept = 0;
    for (int sample = 0; sample < size; sample++) {
      if (stays.test(sample)) {
        System.arraycopy(places, 3 * sample, places, 3 * kept, 3);
        ranks[kept] = ranks[sample];
        sites[kept++] = sites[sample];
      }
    }
    size = kept;
  }

  void clear() {
    size = 0;
  }
}

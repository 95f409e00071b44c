package dev.arris.tiling;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Positions;
import java.util.Arrays;

/**
 * The point spacing of a whole cloud, assuming that it samples a surface, and the default search
 * radius derived from it. That radius leaves room for the largest neighborhoods even in the sparse
 * parts, but does not stretch to a few outliers.
 */
public final class Spacing {

  /** The number of nearest neighbors from which a local spacing is measured. */
  private static final int NEIGHBORS = 16;

  /** The fewest of the sparsest sampled positions that are ignored as outliers. */
  private static final int STRAY_POINTS = 16;

  /** The fraction of the sample that is ignored as outliers, if that is more. */
  private static final double STRAY_SHARE = 0.001;

  private static final int RADIUS_IN_MEDIAN_SPACINGS = 32;
  private static final int RADIUS_IN_SPARSE_SPACINGS = 8;

  private final double median;
  private final double sparse;

  private Spacing(double median, double sparse) {
    this.median = median;
    this.sparse = sparse;
  }

  /** Measures the spacing around each sampled position, and scales it to the whole cloud. */
  public static Spacing of(PositionSample sample) {
    Positions positions = sample.positions();
    int size = positions.size();
    if (size < 2) {
      return new Spacing(0, 0);
    }
    int others = Math.min(NEIGHBORS, size - 1);
    KdTree tree = new KdTree(positions.x, positions.y, positions.z, size);
    NeighborSearch search = new NeighborSearch(tree, Double.POSITIVE_INFINITY);
    Neighborhood neighbors = new Neighborhood(others + 1);
    double areaPerPoint = Math.PI / others * sample.rate();
    double[] spacings = new double[size];
    for (int site = 0; site < size; site++) {
      search.find(site, others + 1, neighbors);
      spacings[site] = Math.sqrt(neighbors.squaredDistance[neighbors.size() - 1] * areaPerPoint);
    }
    Arrays.sort(spacings);
    int middle = (size - 1) / 2;
    int strays = Math.max(STRAY_POINTS, (int) (STRAY_SHARE * size));
    return new Spacing(spacings[middle], spacings[Math.max(middle, size - 1 - strays)]);
  }

  /** The median spacing; 0 if there are fewer than two distinct positions. */
  public double median() {
    return median;
  }

  /**
   * The default search radius. It is rounded up to 1, 2 or 5 times a power of ten, so that a few
   * more points seldom change it.
   */
  public double defaultRadius() {
    return roundUp(
        Math.max(RADIUS_IN_MEDIAN_SPACINGS * median, RADIUS_IN_SPARSE_SPACINGS * sparse));
  }

  /**
   * The default cap on the feature size: half the default radius of a uniform cloud with the median
   * spacing. Allowing for sparse parts would make it too costly.
   */
  public double defaultCap() {
    return roundUp(RADIUS_IN_MEDIAN_SPACINGS * median) / 2;
  }

  /** Fills in the cloud's point count and spacing, and the default radius and cap where unset. */
  public AnalysisOptions resolve(AnalysisOptions given, long points) {
    AnalysisOptions.Builder builder = given.toBuilder().cloud(points, median);
    if (!Double.isFinite(given.radius())) {
      builder.radius(defaultRadius());
    }
    if (!given.isFeatureCapSet()) {
      double cap = Math.min(builder.build().featureCap(), defaultCap());
      builder.featureCap(Math.min(cap, AnalysisOptions.LARGEST_CAP));
    }
    return builder.build();
  }

  private static double roundUp(double least) {
    if (least == 0) {
      return 1;
    }
    for (int exponent = (int) Math.floor(StrictMath.log10(least)); ; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        double round = Double.parseDouble(digit + "e" + exponent);
        if (round >= least) {
          return round;
        }
      }
    }
  }
}

package dev.arris.report.page;

import dev.arris.cloud.Box;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The part of a cloud that the maps show: all of it, unless outliers or distant sites would shrink
 * the bulk of the points to a dot.
 */
final class Footprint {

  /** The fraction of the points at each end of an axis that is not part of the bulk. */
  private static final double TRIMMED_SHARE = 0.01;

  /**
   * The margin around the bulk, as a fraction of its size, within which points are still mapped.
   */
  private static final double OUTSKIRTS = 0.5;

  /** The smallest gap that separates two sites, as a fraction of their joint extent. */
  private static final double GAP_SHARE = 0.05;

  /** The smallest gap that separates two sites, in point spacings. */
  private static final double GAP_SPACINGS = 50;

  /** Sites are left out only if that magnifies the rest by more than this factor. */
  private static final double LEAST_ZOOM = 10;

  private static final int MOST_CUTS = 32;

  private final double[][] axes;
  private final int[] points;
  private final double[][] sorted = new double[3][];
  private final int first;
  private final int last;

  private Footprint(double[][] axes, int[] points) {
    this.axes = axes;
    this.points = points;
    for (int axis = 0; axis < 3; axis++) {
      sorted[axis] = new double[points.length];
      for (int i = 0; i < points.length; i++) {
        sorted[axis][i] = axes[axis][points[i]];
      }
      Arrays.sort(sorted[axis]);
    }
    first = (int) (TRIMMED_SHARE * points.length);
    last = points.length - 1 - first;
  }

  /** Takes the x, y and z of a random sample, with at least one point. */
  static Footprint of(double[][] axes, double spacing) {
    return new Footprint(axes, IntStream.range(0, axes[0].length).toArray())
        .largestSite(spacing, MOST_CUTS);
  }

  /** The box to draw, given the bounds of all points as min x, y, z, then max x, y, z. */
  Box within(double[] bounds) {
    double[] least = new double[3];
    double[] greatest = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double outskirts = OUTSKIRTS * Math.max(size(), side(axis));
      double from = sorted[axis][first] - outskirts;
      double to = sorted[axis][last] + outskirts;
      least[axis] = bounds[axis] >= from ? bounds[axis] : sorted[axis][first];
      greatest[axis] = bounds[axis + 3] <= to ? bounds[axis + 3] : sorted[axis][last];
      for (double coordinate : sorted[axis]) {
        if (coordinate >= from && coordinate <= to) {
          least[axis] = Math.min(least[axis], coordinate);
          greatest[axis] = Math.max(greatest[axis], coordinate);
        }
      }
    }
    return new Box(least[0], least[1], least[2], greatest[0], greatest[1], greatest[2]);
  }

  /** The sampled point that lies nearest to the medians of the three axes. */
  double[] middle() {
    int nearest = points[0];
    double least = Double.POSITIVE_INFINITY;
    for (int point : points) {
      double distance = 0;
      for (int axis = 0; axis < 3; axis++) {
        distance += Math.abs(axes[axis][point] - sorted[axis][points.length / 2]);
      }
      if (distance < least) {
        least = distance;
        nearest = point;
      }
    }
    return new double[] {axes[0][nearest], axes[1][nearest], axes[2][nearest]};
  }

  private Footprint largestSite(double spacing, int cuts) {
    int axis = side(0) >= side(1) ? 0 : 1;
    double[] along = sorted[axis];
    int before = first;
    double gap = 0;
    for (int i = first; i < last; i++) {
      if (along[i + 1] - along[i] > gap) {
        gap = along[i + 1] - along[i];
        before = i;
      }
    }
    if (cuts == 0 || gap <= Math.max(GAP_SHARE * size(), GAP_SPACINGS * spacing)) {
      return this;
    }
    double cut = along[before];
    boolean keepsLow = 2 * (before + 1) >= points.length;
    int[] kept = Arrays.stream(points).filter(p -> (axes[axis][p] <= cut) == keepsLow).toArray();
    Footprint site = new Footprint(axes, kept).largestSite(spacing, cuts - 1);
    return LEAST_ZOOM * site.size() < size() ? site : this;
  }

  private double side(int axis) {
    return sorted[axis][last] - sorted[axis][first];
  }

  private double size() {
    return Math.max(side(0), side(1));
  }
}

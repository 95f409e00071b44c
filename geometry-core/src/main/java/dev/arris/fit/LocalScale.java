package dev.arris.fit;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Selection;

/**
 * The noise and the point spacing of a neighborhood, pooled from its points' {@link Patches}. This
 * stands in for the smooth region that Fleishman et al. have a user mark.
 *
 * <p>Patches that straddle a crease or hold a stray are the rough ones, so the estimate starts from
 * a low quantile and averages only the patches that agree with it. One instance serves one thread.
 */
public final class LocalScale {
  /** Noise below this share of the spacing counts as this much, so that ratios stay finite. */
  private static final double LEAST_NOISE = 1e-4;

  /** A step in the coordinates above this share of the spacing is a lattice, not rounding. */
  private static final double LARGEST_STEP = 0.4;

  /** The spacing is the median over this many patches: the point's own and two rings around it. */
  private static final int SPACING_POINTS = 13;

  /** This many offsets do not fit a step by chance. */
  private static final int STEP_POINTS = 12;

  /** Beside a corner, about this share of the patches still lie on one face. */
  private static final double QUANTILE = 0.25;

  /** Under plain noise, 49 patches in 50 stay within this multiple of that quantile. */
  private static final double AGREEMENT = 2.6;

  /** Inner variance down to this share of the whole is chance; less is a sign of detail. */
  private static final double INNER_CHANCE = 0.75;

  /** A patch is a ball, which takes this share per squared depth off the variance of noise. */
  private static final double CUT_TAILS = 0.3;

  /** The least offset among this many points is at most a few steps, where steps matter. */
  private static final int LEAST_STEP_POINTS = 48;

  /** That offset may be up to this many steps. */
  private static final int MOST_STEPS = 4;

  /** An offset within this share of a step of a whole number of steps is one. */
  private static final double STEP_SLACK = 0.02;

  /** Rounding adds a twelfth of the squared step to a variance, and more on a near-level plane. */
  private static final double ROUNDING_VARIANCE = 0.125;

  /** A patch that is a ball has this depth, in spacings. */
  private static final double BALL_DEPTH = 0.775;

  /** The typical distance between points. */
  public double spacing;

  /** The variance that small patches leave: noise, and detail too fine for them. */
  public double roughness;

  /** How deep the patches are, in spacings. It levels off near 0.8, where they are balls. */
  public double depth;

  /** The part of {@link #roughness} that is noise. */
  public double noise;

  /** The share of the patches that are rougher than the noise of the others can make them. */
  public double unevenness;

  /** The least variance that any fit here should be credited with. */
  public double floor;

  private final Patches patches;
  private final double given;
  private final double[] variances;
  private final double[] scratch;

  /** Pools up to {@code capacity} patches. A {@code givenNoise} that is not NaN is used instead. */
  public LocalScale(Patches patches, int capacity, double givenNoise) {
    this.patches = patches;
    given = givenNoise * givenNoise;
    variances = new double[capacity];
    scratch = new double[capacity];
  }

  /** Whether the noise was given and must not be estimated anew. */
  public boolean isGiven() {
    return !Double.isNaN(given);
  }

  /** The median spacing of the nearest neighbors' patches. */
  public static double spacing(
      Patches patches, Neighborhood neighbors, int count, double[] scratch) {
    int near = Math.min(count, SPACING_POINTS);
    for (int i = 0; i < near; i++) {
      patches.prepare(neighbors.site[i]);
      scratch[i] = patches.spacing(neighbors.site[i]);
    }
    return Selection.kthSmallest(scratch, near, near / 2);
  }

  /** Measures the first {@code count} neighbors, and prepares their patches. */
  public void measure(Neighborhood neighbors, int count) {
    for (int i = 0; i < count; i++) {
      patches.prepare(neighbors.site[i]);
      variances[i] = patches.variance(neighbors.site[i]);
    }
    spacing = spacing(patches, neighbors, count, scratch);
    floor = LEAST_NOISE * LEAST_NOISE * spacing * spacing;
    if (isGiven()) {
      floor = roughness = noise = Math.max(given, floor);
      depth = Math.sqrt(given) / spacing;
      unevenness = 0;
      return;
    }
    double step = roundingStep(neighbors, count);
    floor = Math.max(floor, ROUNDING_VARIANCE * step * step);

    System.arraycopy(variances, 0, scratch, 0, count);
    double limit = AGREEMENT * Selection.kthSmallest(scratch, count, (int) (count * QUANTILE));
    double sum = 0;
    double innerSum = 0;
    int agreeing = 0;
    for (int i = 0; i < count; i++) {
      if (variances[i] <= limit) {
        sum += variances[i];
        innerSum += patches.innerVariance(neighbors.site[i]);
        agreeing++;
      }
    }
    depth = Math.sqrt(sum / agreeing) / spacing;
    unevenness = 1 - (double) agreeing / count;
    roughness =
        Math.max(
            sum / agreeing / (1 - CUT_TAILS * Math.min(depth * depth, BALL_DEPTH * BALL_DEPTH)),
            floor);
    double kept = sum > 0 ? Math.min(innerSum / sum / INNER_CHANCE, 1) : 1;
    noise = Math.max(roughness * kept * kept * kept * kept, floor);
  }

  /**
   * The step to which coordinates are rounded, or 0. On level ground whole patches share one
   * rounded height, and would pass for free of noise.
   */
  private double roundingStep(Neighborhood neighbors, int count) {
    double tiny = LEAST_NOISE * spacing;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < Math.min(count, LEAST_STEP_POINTS); i++) {
      step = smaller(step, neighbors.x[i], tiny);
      step = smaller(step, neighbors.y[i], tiny);
      step = smaller(step, neighbors.z[i], tiny);
    }
    if (step > LARGEST_STEP * spacing || count < STEP_POINTS) {
      return 0;
    }
    // The least offset is one step, or by chance a few.
    for (int steps = 1; steps <= MOST_STEPS; steps++) {
      if (areMultiples(neighbors, steps / step)) {
        return step / steps;
      }
    }
    return 0;
  }

  private static boolean areMultiples(Neighborhood neighbors, double perStep) {
    for (int i = 1; i < STEP_POINTS; i++) {
      if (!isWhole(neighbors.x[i] * perStep)
          || !isWhole(neighbors.y[i] * perStep)
          || !isWhole(neighbors.z[i] * perStep)) {
        return false;
      }
    }
    return true;
  }

  private static double smaller(double step, double offset, double tiny) {
    double length = Math.abs(offset);
    return length < step && length > tiny ? length : step;
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < STEP_SLACK;
  }
}

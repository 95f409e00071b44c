package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * Chooses how far a fit should reach where the noise is as deep as the points are apart, and tells
 * such a slab from a filled volume.
 *
 * <p>No small patch can measure that noise, so {@link SizeLadder} has nothing to compare with. Here
 * the thinnest rung stands for the noise. A rung's error is the wobble of its plane, which falls
 * with the size, plus its thickness beyond the noise and beyond what smooth curvature explains.
 *
 * <p>One instance serves one thread.
 */
public final class SlabLadder {
  /** Fewer points than this lie within the noise, in a ball. */
  private static final int FIRST_RUNG = 45;

  /** Enough for over 8,000 neighbors. */
  private static final int MOST_RUNGS = 16;

  /** Thicker than this at every size, nothing is gained by telling curvature from detail. */
  private static final double SHAPELESS = 0.25;

  /** The squared error of a normal, per share of a rung's width that is unexplained depth. */
  private static final double DETAIL_COST = 0.6;

  /** A tapered fit must reach this much farther than a rung, and the top rung twice over. */
  private static final double TAPER = 1.3;

  /** A fold makes a slab no thicker than this. */
  private static final double FOLDED = 0.35;

  /**
   * Eight times the points take eight times the squared radius on a surface, and four in a ball.
   */
  private static final double LEAST_SPREAD = 6;

  /** They take more than this where a clump stands alone. */
  private static final double MOST_SPREAD = 12;

  /** The least eigenvalue of a sample falls short of the true one by this over its size. */
  private static final double SAMPLE_BIAS = 8;

  /** The radius at which a tapered fit's weights should reach zero. */
  public double reach;

  /** The variance of the noise. */
  public double noise;

  /** The least share, on any rung, of the variance across the plane in that along it. */
  public double thickness;

  private final PlaneFit plane = new PlaneFit();
  private final Quadric frame = new Quadric();
  private final QuadricFit fit = new QuadricFit();
  private final int least;
  private final int[] sizes = new int[MOST_RUNGS];
  private final double[] depths = new double[MOST_RUNGS];
  private final double[] widths = new double[MOST_RUNGS];
  private final double[] wobbles = new double[MOST_RUNGS];
  private int rungs;

  /** A ladder whose lowest rung has at least {@code least} points. */
  public SlabLadder(int least) {
    this.least = Math.max(least, FIRST_RUNG);
  }

  /** Climbs through the first {@code count} neighbors. */
  public void climb(Neighborhood neighbors, int count) {
    fitPlanes(neighbors, count);
    if (thickness < SHAPELESS) {
      discountCurvature(neighbors);
    }
    int thinnest = 0;
    for (int rung = 1; rung < rungs; rung++) {
      thinnest = depths[rung] < depths[thinnest] ? rung : thinnest;
    }

    noise = depths[thinnest];
    double weights = 0;
    double radii = 0;
    for (int rung = 0; rung < rungs; rung++) {
      double excess = rung > thinnest ? (depths[rung] - noise) / widths[rung] : 0;
      double error = wobbles[rung] + DETAIL_COST * excess + 1e-30;
      double weight = 1 / (error * Math.sqrt(error));
      double radius = Math.sqrt(neighbors.squaredDistance[sizes[rung] - 1]);
      weights += weight;
      radii += weight * radius * (rung == rungs - 1 ? TAPER : 1);
    }
    reach = TAPER * radii / weights;
  }

  /** Whether the neighbors of the last climb spread as a surface does, flat or folded. */
  public boolean mayBeSheet(Neighborhood neighbors) {
    int count = sizes[rungs - 1];
    double outer = neighbors.squaredDistance[count - 1];
    double inner = neighbors.squaredDistance[count / 8];
    return thickness < FOLDED && outer > LEAST_SPREAD * inner && outer < MOST_SPREAD * inner;
  }

  private void fitPlanes(Neighborhood neighbors, int count) {
    PrincipalAxes axes = plane.axes;
    plane.clear();
    thickness = 1;
    rungs = 0;
    for (int size = 0; size < count; rungs++) {
      int end = SizeLadder.clip(size == 0 ? least : SizeLadder.above(size), count);
      plane.addRange(neighbors, size, end);
      plane.solve();
      size = end;
      sizes[rungs] = size;

      depths[rungs] = axes.least * (1 + SAMPLE_BIAS / size);
      widths[rungs] = Math.max(axes.minor, Double.MIN_NORMAL);
      double share = axes.least / widths[rungs];
      wobbles[rungs] = (wobble(share) + wobble(axes.least / axes.major)) / size;
      if (rungs == 0 || share < thickness) {
        thickness = share;

        frame.setPlane(plane);
      }
    }
  }

  private void discountCurvature(Neighborhood neighbors) {
    fit.start(frame);
    for (int rung = 0; rung < rungs; rung++) {
      fit.addRange(neighbors, rung == 0 ? 0 : sizes[rung - 1], sizes[rung]);
      fit.solve();
      double share = fit.curvatureShare(depths[rung]);
      if (share > 0) {
        depths[rung] *= 1 - share * fit.curvatureGain() / fit.planeError();
      }
    }
  }

  /** The variance of the normal's tilt toward an axis, times the number of points. */
  private static double wobble(double eigenvalueRatio) {
    double ratio = Math.min(eigenvalueRatio, 0.999);
    return ratio / ((1 - ratio) * (1 - ratio));
  }
}

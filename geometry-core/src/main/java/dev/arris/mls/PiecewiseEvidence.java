package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.Quadric;
import dev.arris.fit.QuadricFit;

/**
 * Decides whether a segmentation describes a neighborhood better than a smooth surface does. Any
 * bend can be cut into pieces, and a crease where there is none does more harm than a blurred one.
 */
final class PiecewiseEvidence {
  /** A rounded edge is looked for among this many nearest points. */
  private static final int NEAR_POINTS = 20;

  /** What an outlier costs the pieces. This and the next two are in variances of the noise. */
  private static final double OUTLIER_PRICE = 12;

  /** What the pieces must gain for each point: they can always follow the noise a little. */
  private static final double POINT_PRICE = 0.3;

  /** What a quadric's six terms gain from noise alone, one time in twenty. */
  private static final double CHANCE_GAIN = 12.6;

  /** True faces leave only noise: less than this many times the neighborhood's variance. */
  private static final double ROUGH = 1.1;

  /** Noise of this many spacings hides a rounded edge, so rough pieces are never believed. */
  private static final double DEEP = 0.17;

  /** Pieces that leave this many times less variance than one quadric are clearly better. */
  private static final double CLEAR_GAIN = 4;

  /** From this many spacings of noise, a fold is as rough to a small patch as a bush is. */
  private static final double BUSHY = 0.42;

  /** Under such noise, three thick pieces would hold any cloud of fewer points than this. */
  private static final int LEAST_COVERED = 200;

  /** Pieces that cover the neighbors leave out no more than one in so many. */
  private static final int STRAYS = 12;

  /** They also leave less than this many times the neighborhood's variance. */
  private static final double COVERED_ROUGH = 2;

  /** Pieces that hold less than this share of the neighbors are chance. */
  private static final double LEAST_EXPLAINED = 0.25;

  private final Segmentation segmentation;
  private final LocalScale scale;
  private final PlaneFit plane = new PlaneFit();
  private final Quadric frame = new Quadric();
  private final QuadricFit fit = new QuadricFit();

  PiecewiseEvidence(Segmentation segmentation, LocalScale scale) {
    this.segmentation = segmentation;
    this.scale = scale;
  }

  /** Whether the pieces beat one quadric, which leaves {@code smoothVariance}. */
  boolean holds(Neighborhood neighbors, int count, double smoothVariance) {
    int explained = count - segmentation.outliers;
    if (segmentation.size == 0 || explained < LEAST_EXPLAINED * count) {
      return false;
    }
    double error = error();
    double noise = scale.roughness;
    for (int p = 0; p < segmentation.size; p++) {
      noise = Math.max(noise, segmentation.pieces[p].variance);
    }
    double price = OUTLIER_PRICE * segmentation.outliers + POINT_PRICE * count;

    if (error + noise * price > smoothVariance * count) {
      return false;
    }
    double variance = error / explained;
    if (segmentation.size == 1) {
      // Under deep noise, what one piece leaves out is mostly the surface bending away.
      return scale.depth <= 2 * DEEP || smoothVariance > CLEAR_GAIN * variance;
    }
    boolean rough =
        variance > ROUGH * scale.roughness
            && (scale.depth > DEEP || smoothVariance < CLEAR_GAIN * variance);
    return !rough && !isRounded(neighbors, Math.min(count, NEAR_POINTS), noise);
  }

  /**
   * Whether the noise is deep and the pieces, believed or not, hold nearly all the neighbors. They
   * do so on a fold, and not in foliage.
   */
  boolean coversDeepNoise() {
    int explained = 0;
    for (int p = 0; p < segmentation.size; p++) {
      explained += segmentation.pieces[p].members.size;
    }
    return scale.depth > BUSHY
        && explained >= Math.max(LEAST_COVERED, (STRAYS - 1) * segmentation.outliers)
        && error() < COVERED_ROUGH * scale.roughness * explained;
  }

  /** The sum of the squares that the pieces leave. */
  private double error() {
    double error = 0;
    for (int p = 0; p < segmentation.size; p++) {
      Piece piece = segmentation.pieces[p];
      error += piece.leftVariance() * piece.members.size;
    }
    return error;
  }

  /** Whether one quadric follows the nearest points better than its freedom alone would let it. */
  private boolean isRounded(Neighborhood neighbors, int near, double noise) {
    double error = 0;
    for (int i = 0; i < near; i++) {
      int label = segmentation.labels[i];
      int piece = label == Segmentation.NONE ? segmentation.likeliest(i) : label;
      error += Math.min(segmentation.squaredDistance(piece, i), OUTLIER_PRICE * noise);
    }
    plane.fit(neighbors, near);
    frame.setPlane(plane);
    fit.start(frame);
    fit.addRange(neighbors, 0, near);
    fit.solve();
    return error > fit.quadricError() + CHANCE_GAIN * noise;
  }
}

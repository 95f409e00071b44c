package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.Quadric;
import dev.arris.fit.QuadricFit;

/** One smooth piece of a neighborhood: a quadric, the points on it, and their noise. */
final class Piece {

  /** In standard deviations: keeps all but one in 150 of the points of a surface. */
  static final double TOLERANCE = 2.7;

  /** Curvature must explain this many variances; the overlap at a crease explains fewer. */
  private static final double SURE_CURVATURE = 35;

  /** With fewer members than this, a quadric follows their noise. */
  private static final int LEAST_CURVED = 10;

  /**
   * The noise has up to this many times the members' variance, since the tolerance cuts its tails.
   */
  private static final double CUT_TAILS = 1.2;

  /** A piece more than this many times as long as it is wide is a line. */
  private static final double LONGEST = 10;

  /** Noise alone gives a line up to this many times its variance across. */
  private static final double NOISY_WIDTH = 4;

  final Quadric surface = new Quadric();
  final Members members;

  /** Every neighbor's height above the surface. */
  final double[] heights;

  /** The variance of the members about the surface. */
  double variance;

  /** The number of coefficients in use: 3 for a plane, 6 for a quadric. */
  int terms;

  private final QuadricFit fit = new QuadricFit();
  private final PlaneFit plane = new PlaneFit();
  private int summed;

  Piece(int capacity) {
    members = new Members(capacity);
    heights = new double[capacity];
  }

  /** How far from the surface a member may lie: the paper's r_t. */
  double tolerance() {
    return TOLERANCE * Math.sqrt(variance);
  }

  /** Fits the members anew, over their own plane. */
  void refit(Neighborhood neighbors, int count) {
    plane.clear();
    plane.add(neighbors, members.entry, 0, members.size);
    plane.solve();
    surface.setPlane(plane);
    restart();
    update(neighbors, count);
  }

  /** Forgets the sums, and keeps the frame. */
  void restart() {
    fit.start(surface);
    summed = 0;
  }

  /**
   * Takes the members added since the last fit into it. The piece stays a plane unless its
   * curvature is beyond doubt, for a quadric would bend around a noisy crease.
   */
  void update(Neighborhood neighbors, int count) {
    fit.add(neighbors, members.entry, summed, members.size);
    summed = members.size;
    fit.solve();
    boolean curved = isCurved(fit, variance);
    terms = curved ? 6 : 3;
    fit.get(curved ? 1 : 0, surface);
    surface.heights(neighbors.x, neighbors.y, neighbors.z, count, heights);
  }

  /** Whether a solved fit bends beyond doubt, under noise of at least this variance. */
  static boolean isCurved(QuadricFit fit, double variance) {
    return fit.weight() >= LEAST_CURVED
        && fit.curvatureGain() > SURE_CURVATURE * Math.max(variance, fit.variance());
  }

  /** The variance that the last fit left. */
  double leftVariance() {
    return (terms == 6 ? fit.quadricError() : fit.planeError()) / Math.max(members.size - terms, 1);
  }

  /** The variance of the noise on this piece, without the part that is fine detail. */
  double noise(LocalScale scale) {
    double left = Math.max(Math.min(variance, CUT_TAILS * leftVariance()), scale.floor);
    return scale.isGiven() ? scale.noise : left * (scale.noise / scale.roughness);
  }

  /** Whether the members spread in two directions, farther than the noise and a given deviation. */
  boolean isSheet(double leastWidth) {
    double narrow = fit.narrowVariance();
    return narrow > fit.wideVariance() / (LONGEST * LONGEST)
        && narrow > Math.max(NOISY_WIDTH * variance, leastWidth * leastWidth);
  }

  /** The area that each member has to itself. */
  double areaPerMember() {
    return 4
        * Math.PI
        * Math.sqrt(Math.max(fit.narrowVariance() * fit.wideVariance(), 0))
        / members.size;
  }
}

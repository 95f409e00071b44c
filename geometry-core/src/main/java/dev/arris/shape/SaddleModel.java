package dev.arris.shape;

import java.util.Arrays;

/**
 * The saddle model of section 5.4: one bowl that rises, one that falls, and wedges that belong to
 * the two in turn. It covers monkey saddles too.
 */
final class SaddleModel {
  /** The weight of the grouping error in the score: W_g in the paper. */
  private static final double GROUPING_WEIGHT = 0.3;

  /**
   * The on-plane tolerance ε_p, as a share of the mean distance, per degree of the crease angle.
   */
  private static final double ON_PLANE_PER_DEGREE = 0.1 / 60;

  /** The least on-plane tolerance, in standard deviations of the noise. */
  private static final double ON_PLANE_SIGMAS = 1.5;

  /** The fewest points on each side of the tangent plane. */
  private static final int LEAST_MEMBERS = 3;

  /** The fewest changes between above and below on the way round a saddle. */
  private static final int LEAST_CHANGES = 4;

  private static final int POINTS_PER_BIN = 2;

  /** How many rotations of the angular bins are tried, evenly spaced within one bin. */
  private static final int SHIFTS = 4;

  private final Parabola parabola;
  private final double onPlane;

  /** Per point: 1 above the tangent plane, -1 below it and 0 on it. */
  private int[] side = new int[0];

  /** Per point: its direction, in units of one bin's width over {@link #SHIFTS}. */
  private int[] slot = new int[0];

  private int[] above = new int[0];
  private int[] below = new int[0];
  private double[] x = new double[0];
  private double[] height = new double[0];
  private double[] weight = new double[0];
  private int bins;

  SaddleModel(Parabola parabola, double creaseAngle) {

    this.parabola = parabola;
    onPlane = ON_PLANE_PER_DEGREE * creaseAngle;
  }

  /** Replaces {@code best} if a saddle has the lower error. */
  void tryToImprove(HeightSamples samples, ShapeFit best) {
    if (!split(samples)) {
      return;
    }
    bins = Math.max(LEAST_CHANGES, (samples.size - 1 + POINTS_PER_BIN - 1) / POINTS_PER_BIN);
    for (int i = 1; i < samples.size; i++) {
      slot[i] = (int) (Angles.of(samples.u[i], samples.v[i]) * (SHIFTS * bins / Angles.TURN));
    }
    double grouping = Double.POSITIVE_INFINITY;
    int bestShift = 0;
    for (int shift = 0; shift < SHIFTS && grouping > 0; shift++) {
      countSides(samples.size, shift);
      double error = groupingError();
      if (error < grouping) {
        grouping = error;
        bestShift = shift;
      }
    }
    double score = GROUPING_WEIGHT * grouping;
    if (score >= best.score()) {
      return;
    }
    countSides(samples.size, bestShift);
    double bend = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      score += (1 - GROUPING_WEIGHT) * bowlError(samples, sign, bestShift) / 2;
      bend += parabola.bend() / 2;
    }
    if (score < best.score()) {
      best.set(Shape.SADDLE, score, bend);
    }
  }

  /** Sorts the points by side, and says whether each side has enough. */
  private boolean split(HeightSamples samples) {
    if (side.length < samples.size) {
      int capacity = samples.u.length + LEAST_CHANGES;
      side = new int[capacity];
      slot = new int[capacity];
      above = new int[capacity];
      below = new int[capacity];
      x = new double[capacity];
      height = new double[capacity];
      weight = new double[capacity];
    }
    double mean = 0;
    for (int i = 0; i < samples.size; i++) {
      mean += samples.height[i];
    }
    // The query point's own noise lifts or lowers all heights together.
    double slack = 2 * samples.noise;
    double level = Math.max(-slack, Math.min(mean / samples.size, slack));
    double tolerance = Math.max(onPlane * samples.meanDistance, ON_PLANE_SIGMAS * samples.noise);
    int ups = 0;
    int downs = 0;
    for (int i = 1; i < samples.size; i++) {
      int up = samples.height[i] - level > tolerance ? 1 : 0;
      int down = level - samples.height[i] > tolerance ? 1 : 0;
      side[i] = up - down;
      ups += up;
      downs += down;
    }
    return ups >= LEAST_MEMBERS && downs >= LEAST_MEMBERS;
  }

  private int bin(int point, int shift) {
    int bin = (slot[point] + shift) / SHIFTS;
    return bin < bins ? bin : bin - bins;
  }

  private void countSides(int size, int shift) {
    Arrays.fill(above, 0, bins, 0);
    Arrays.fill(below, 0, bins, 0);
    for (int i = 1; i < size; i++) {
      if (side[i] != 0) {
        (side[i] > 0 ? above : below)[bin(i, shift)]++;
      }
    }
  }

  /**
   * The grouping error E_o + E_s: how much the two sides overlap in the bins, plus the number of
   * missing changes of side.
   */
  private double groupingError() {
    double overlap = 0;
    int used = 0;
    int changes = 0;
    int first = 0;
    int last = 0;
    for (int bin = 0; bin < bins; bin++) {
      if (above[bin] + below[bin] > 0) {
        overlap += (double) Math.min(above[bin], below[bin]) / (above[bin] + below[bin]);
        used++;
      }
      int majority = Integer.signum(above[bin] - below[bin]);
      if (majority != 0) {
        changes += majority == -last ? 1 : 0;
        first = first == 0 ? majority : first;
        last = majority;
      }
    }
    changes += first != last ? 1 : 0;
    return overlap / used + Math.max(LEAST_CHANGES - changes, 0);
  }

  /** Fits a bowl to the query, the points on one side, and the level points in their wedges. */
  private double bowlError(HeightSamples samples, int sign, int shift) {
    int size = 0;
    for (int i = 0; i < samples.size; i++) {
      int bin = bin(i, shift);
      if (i == 0 || (side[i] != 0 ? side[i] : Integer.signum(above[bin] - below[bin])) == sign) {
        x[size] = samples.distance[i] * samples.distance[i];
        height[size] = samples.height[i];
        weight[size++] = samples.weight[i];
      }
    }
    parabola.fit(x, height, weight, size, samples.noise);
    return parabola.error(x, height, weight, size) + parabola.penalty();
  }
}

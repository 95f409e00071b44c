package dev.arris.fit;

import dev.arris.cloud.Neighborhood;
import java.util.Arrays;

/**
 * Fits a {@link Quadric} by least squares, in that quadric's own frame. Points can be added after a
 * solve, so a growing patch is never summed twice.
 *
 * <p>The normal equations are factored as L D Lᵀ in the order 1, u, v, u², uv, v². That makes the
 * terms independent: the first three are the best plane, and the last three say how much curvature
 * explains, so one factoring gives the plane, the quadric and any blend of them. A term that the
 * points cannot determine, as on two scan lines, is left out. One instance serves one thread.
 */
public final class QuadricFit {
  /** A term is left out when the others explain all but this share of it. */
  private static final double DEPENDENT = 1e-6;

  /** The coefficients of a quadric. */
  public static final int TERMS = 6;

  /** Noise alone gives the three curvature terms this many variances one time in twenty. */
  private static final double CHANCE_GAIN = 8;

  /** A staged point is its u, v and w, and its weight. */
  private static final int STAGED = 4;

  private double[] staged = new double[STAGED];
  private final Quadric frame = new Quadric();
  private final double[] sums = new double[22];
  private final double[] lower = new double[TERMS * TERMS];
  private final double[] inversePivot = new double[TERMS];
  private final double[] gain = new double[TERMS];
  private double planeError;
  private double curvatureGain;

  /** Forgets all points and takes over the frame of {@code start}. */
  public void start(Quadric start) {
    frame.set(start);
    Arrays.fill(sums, 0);
  }

  /** Adds the neighbors listed from {@code from} to before {@code to}, each with weight 1. */
  public void add(Neighborhood neighbors, int[] members, int from, int to) {
    reserve(to - from);
    for (int m = from; m < to; m++) {
      int i = members[m];
      stage(m - from, neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
    }
    sum(to - from);
  }

  /** Adds the first {@code count} of the listed neighbors, with a weight for each. */
  public void addWeighted(Neighborhood neighbors, int[] members, double[] weights, int count) {
    reserve(count);
    for (int m = 0; m < count; m++) {
      int i = members[m];
      stage(m, neighbors.x[i], neighbors.y[i], neighbors.z[i], weights[m]);
    }
    sum(count);
  }

  /** Adds the neighbors from {@code from} to before {@code to}, each with weight 1. */
  public void addRange(Neighborhood neighbors, int from, int to) {
    reserve(to - from);
    for (int i = from; i < to; i++) {
      stage(i - from, neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
    }
    sum(to - from);
  }

  /** Adds one point. Adding many at once is faster. */
  public void add(double x, double y, double z, double weight) {
    stage(0, x, y, z, weight);
    sum(1);
  }

  private void reserve(int count) {
    if (staged.length < STAGED * count) {
      staged = new double[2 * STAGED * count];
    }
  }

  private void stage(int place, double x, double y, double z, double weight) {
    Quadric f = frame;
    int at = STAGED * place;
    staged[at] = x * f.ux + y * f.uy + z * f.uz;
    staged[at + 1] = x * f.vx + y * f.vy + z * f.vz;
    staged[at + 2] = x * f.wx + y * f.wy + z * f.wz;
    staged[at + 3] = weight;
  }

  /** Adds the staged points, in two loops so that the sums of each fit in registers. */
  private void sum(int count) {
    sumLowPowersAndHeights(STAGED * count);
    sumHighPowers(STAGED * count);
  }

  private void sumLowPowersAndHeights(int end) {
    double[] points = staged;
    double[] s = sums;
    double one = s[0];
    double su = s[1];
    double sv = s[2];
    double sw = s[15];
    double suw = s[16];
    double svw = s[17];
    double suuw = s[18];
    double suvw = s[19];
    double svvw = s[20];
    double sww = s[21];

    for (int at = 0; at < end; at += STAGED) {
      double u = points[at];
      double v = points[at + 1];
      double w = points[at + 2];
      double weight = points[at + 3];
      double weightedW = weight * w;
      double uw = u * weightedW;
      double vw = v * weightedW;
      one += weight;
      su += weight * u;
      sv += weight * v;
      sw += weightedW;
      suw += uw;
      svw += vw;
      suuw += u * uw;
      suvw += u * vw;
      svvw += v * vw;
      sww += w * weightedW;
    }
    s[0] = one;
    s[1] = su;
    s[2] = sv;
    s[15] = sw;
    s[16] = suw;
    s[17] = svw;
    s[18] = suuw;
    s[19] = suvw;
    s[20] = svvw;
    s[21] = sww;
  }

  private void sumHighPowers(int end) {
    double[] points = staged;
    double[] s = sums;
    double suu = s[3];
    double suv = s[4];
    double svv = s[5];
    double suuu = s[6];
    double suuv = s[7];
    double suvv = s[8];
    double svvv = s[9];
    double suuuu = s[10];
    double suuuv = s[11];
    double suuvv = s[12];
    double suvvv = s[13];
    double svvvv = s[14];

    for (int at = 0; at < end; at += STAGED) {
      double u = points[at];
      double v = points[at + 1];
      double weight = points[at + 3];
      double uu = weight * u * u;
      double vv = weight * v * v;
      suu += uu;
      suv += weight * u * v;
      svv += vv;
      double uuu = uu * u;
      double vvv = vv * v;
      double uuv = uu * v;
      suuu += uuu;
      suuv += uuv;
      suvv += vv * u;
      svvv += vvv;
      suuuu += uuu * u;
      suuuv += uuu * v;
      suuvv += uuv * v;
      suvvv += vvv * u;
      svvvv += vvv * v;
    }
    s[3] = suu;
    s[4] = suv;
    s[5] = svv;
    s[6] = suuu;
    s[7] = suuv;
    s[8] = suvv;
    s[9] = svvv;
    s[10] = suuuu;
    s[11] = suuuv;
    s[12] = suuvv;
    s[13] = suvvv;
    s[14] = svvvv;
  }

  /** The total weight of the points so far. */
  public double weight() {
    return sums[0];
  }

  /** Factors the equations of the points so far. The methods below read the result. */
  public void solve() {
    double[] s = sums;
    double i0 = 1 / s[0];
    double l10 = s[1] * i0;
    double l20 = s[2] * i0;
    double l30 = s[3] * i0;
    double l40 = s[4] * i0;
    double l50 = s[5] * i0;
    double second = s[3] + s[5];
    double fourth = s[10] + s[14];

    double i1 = inverse(s[3] - l10 * s[1], second);
    double a21 = s[4] - l20 * s[1];
    double a31 = s[6] - l30 * s[1];
    double a41 = s[7] - l40 * s[1];
    double a51 = s[8] - l50 * s[1];
    double l21 = a21 * i1;
    double l31 = a31 * i1;
    double l41 = a41 * i1;
    double l51 = a51 * i1;

    double i2 = inverse(s[5] - l20 * s[2] - l21 * a21, second);
    double a32 = s[7] - l30 * s[2] - l31 * a21;
    double a42 = s[8] - l40 * s[2] - l41 * a21;
    double a52 = s[9] - l50 * s[2] - l51 * a21;
    double l32 = a32 * i2;
    double l42 = a42 * i2;
    double l52 = a52 * i2;

    double i3 = inverse(s[10] - l30 * s[3] - l31 * a31 - l32 * a32, fourth);
    double a43 = s[11] - l40 * s[3] - l41 * a31 - l42 * a32;
    double a53 = s[12] - l50 * s[3] - l51 * a31 - l52 * a32;
    double l43 = a43 * i3;
    double l53 = a53 * i3;

    double i4 = inverse(s[12] - l40 * s[4] - l41 * a41 - l42 * a42 - l43 * a43, fourth);
    double a54 = s[13] - l50 * s[4] - l51 * a41 - l52 * a42 - l53 * a43;
    double l54 = a54 * i4;

    double i5 = inverse(s[14] - l50 * s[5] - l51 * a51 - l52 * a52 - l53 * a53 - l54 * a54, fourth);

    double b0 = s[15];
    double b1 = s[16] - l10 * b0;
    double b2 = s[17] - l20 * b0 - l21 * b1;
    double b3 = s[18] - l30 * b0 - l31 * b1 - l32 * b2;
    double b4 = s[19] - l40 * b0 - l41 * b1 - l42 * b2 - l43 * b3;
    double b5 = s[20] - l50 * b0 - l51 * b1 - l52 * b2 - l53 * b3 - l54 * b4;

    keep(0, i0, b0, 0, 0, 0, 0, 0);
    keep(1, i1, b1, l10, 0, 0, 0, 0);
    keep(2, i2, b2, l20, l21, 0, 0, 0);
    keep(3, i3, b3, l30, l31, l32, 0, 0);
    keep(4, i4, b4, l40, l41, l42, l43, 0);
    keep(5, i5, b5, l50, l51, l52, l53, l54);
    planeError = Math.max(s[21] - b0 * gain[0] - b1 * gain[1] - b2 * gain[2], 0);
    curvatureGain = Math.min(b3 * gain[3] + b4 * gain[4] + b5 * gain[5], planeError);
  }

  private static double inverse(double pivot, double scale) {
    return pivot > DEPENDENT * scale ? 1 / pivot : 0;
  }

  private void keep(
      int term,
      double inverse,
      double right,
      double l0,
      double l1,
      double l2,
      double l3,
      double l4) {
    inversePivot[term] = inverse;
    gain[term] = right * inverse;
    int row = TERMS * term;
    lower[row] = l0;
    lower[row + 1] = l1;
    lower[row + 2] = l2;
    lower[row + 3] = l3;
    lower[row + 4] = l4;
  }

  /** The weighted sum of squared heights above the best plane. */
  public double planeError() {
    return planeError;
  }

  /** How much of {@link #planeError} the curvature terms explain. */
  public double curvatureGain() {
    return curvatureGain;
  }

  /** The weighted sum of squared heights above the best quadric. */
  public double quadricError() {
    return planeError - curvatureGain;
  }

  /** The variance that the best quadric leaves, for points of weight 1. */
  public double variance() {
    return quadricError() / Math.max(sums[0] - TERMS, 1);
  }

  /**
   * How much of the fitted curvature to believe under noise of this variance: none when noise alone
   * would explain it, and nearly all when it stands far out (James and Stein's shrinkage).
   */
  public double curvatureShare(double noise) {
    double chance = CHANCE_GAIN * noise;
    return curvatureGain > chance ? 1 - chance / curvatureGain : 0;
  }

  /** The variance of the points across their narrow direction in the frame's plane. */
  public double narrowVariance() {
    return planarVariance(-1);
  }

  /** The variance of the points along their wide direction in the frame's plane. */
  public double wideVariance() {
    return planarVariance(1);
  }

  private double planarVariance(double side) {
    double[] s = sums;
    double uu = s[3] - s[1] * lower[TERMS];
    double uv = s[4] - s[2] * lower[TERMS];
    double vv = s[5] - s[2] * lower[2 * TERMS];
    double half = (uu - vv) / 2;
    return ((uu + vv) / 2 + side * Math.sqrt(half * half + uv * uv)) * inversePivot[0];
  }

  /**
   * Writes the result.
   *
   * @param curvature 0 for the best plane, 1 for the best quadric, or a share between
   */
  public void get(double curvature, Quadric into) {
    double[] l = lower;
    into.set(frame);
    double c5 = curvature * gain[5];
    double c4 = curvature * gain[4] - l[34] * c5;
    double c3 = curvature * gain[3] - l[27] * c4 - l[33] * c5;
    double c2 = gain[2] - l[20] * c3 - l[26] * c4 - l[32] * c5;
    double c1 = gain[1] - l[13] * c2 - l[19] * c3 - l[25] * c4 - l[31] * c5;
    into.c = gain[0] - l[6] * c1 - l[12] * c2 - l[18] * c3 - l[24] * c4 - l[30] * c5;
    into.cu = c1;
    into.cv = c2;
    into.cuu = c3;
    into.cuv = c4;
    into.cvv = c5;
  }

  /** The variance of the slope over the origin, summed over u and v, for noise of variance 1. */
  public double slopeVariance(double curvature) {
    double[] l = lower;
    double[] p = inversePivot;
    // Columns 1 and 2 of the inverse of L.
    double u2 = -l[13];
    double u3 = -l[19] - l[20] * u2;
    double u4 = -l[25] - l[26] * u2 - l[27] * u3;
    double u5 = -l[31] - l[32] * u2 - l[33] * u3 - l[34] * u4;
    double v3 = -l[20];
    double v4 = -l[26] - l[27] * v3;
    double v5 = -l[32] - l[33] * v3 - l[34] * v4;
    double bending =
        (u3 * u3 + v3 * v3) * p[3] + (u4 * u4 + v4 * v4) * p[4] + (u5 * u5 + v5 * v5) * p[5];
    return p[1] + (1 + u2 * u2) * p[2] + curvature * curvature * bending;
  }
}

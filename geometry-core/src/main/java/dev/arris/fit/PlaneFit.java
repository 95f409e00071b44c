package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * The total least-squares plane of weighted points: their centroid and principal axes. Points can
 * be added after a solve, so a growing patch is never summed twice.
 *
 * <p>Give it offsets from a nearby point, since it sums in one pass. One instance serves one
 * thread.
 */
public final class PlaneFit {
  public final PrincipalAxes axes = new PrincipalAxes();
  public double centerX;
  public double centerY;
  public double centerZ;

  private double weight;
  private double sumX;
  private double sumY;
  private double sumZ;
  private double sumXx;
  private double sumXy;
  private double sumXz;
  private double sumYy;
  private double sumYz;
  private double sumZz;

  /** Fits the first {@code count} neighbors with equal weights. */
  public void fit(Neighborhood neighbors, int count) {
    clear();
    addRange(neighbors, 0, count);
    solve();
  }

  /** Forgets all points. */
  public void clear() {
    weight = sumX = sumY = sumZ = sumXx = sumXy = sumXz = sumYy = sumYz = sumZz = 0;
  }

  /** Adds the neighbors from {@code from} to before {@code to}, each with weight 1. */
  public void addRange(Neighborhood neighbors, int from, int to) {
    for (int i = from; i < to; i++) {
      add(neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
    }
  }

  /** Adds the neighbors listed from {@code from} to before {@code to}, each with weight 1. */
  public void add(Neighborhood neighbors, int[] members, int from, int to) {
    for (int m = from; m < to; m++) {
      int i = members[m];
      add(neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
    }
  }

  /** Adds one point. */
  public void add(double x, double y, double z, double pointWeight) {
    double wx = pointWeight * x;
    double wy = pointWeight * y;
    double wz = pointWeight * z;
    weight += pointWeight;
    sumX += wx;
    sumY += wy;
    sumZ += wz;
    sumXx += wx * x;
    sumXy += wx * y;
    sumXz += wx * z;
    sumYy += wy * y;
    sumYz += wy * z;
    sumZz += wz * z;
  }

  /** The total weight of the points so far. */
  public double weight() {
    return weight;
  }

  /** Updates the centroid and the axes from the points so far, of which there must be some. */
  public void solve() {
    double share = 1 / weight;
    centerX = sumX * share;
    centerY = sumY * share;
    centerZ = sumZ * share;
    axes.solve(
        sumXx * share - centerX * centerX,
        sumXy * share - centerX * centerY,
        sumXz * share - centerX * centerZ,
        sumYy * share - centerY * centerY,
        sumYz * share - centerY * centerZ,
        sumZz * share - centerZ * centerZ);
  }

  /** The signed distance of a point from the plane, positive on the normal's side. */
  public double height(double x, double y, double z) {
    return (x - centerX) * axes.normalX
        + (y - centerY) * axes.normalY
        + (z - centerZ) * axes.normalZ;
  }
}

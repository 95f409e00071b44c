package dev.arris.shape;

import dev.arris.cloud.Neighborhood;

/**
 * A neighborhood as the models see it: each point's height over the tangent plane, its place in
 * that plane and its fall-off weight (equation 18). The unit of length is the distance to the
 * farthest neighbor, and entry 0 is the query point.
 */
final class HeightSamples {
  /**
   * Converts a length to the paper's unit: the neighborhood's width, where here it is the radius.
   */
  static final double PER_WIDTH = 0.5;

  /** The mean absolute value of Gaussian noise, in standard deviations. */
  static final double MEAN_NOISE = 0.8;

  /** The fall-off weight at the mean distance, before weights are capped at 1. */
  private static final double FALL_OFF = 1.1;

  final TangentFrame frame = new TangentFrame();
  double[] u = new double[0];
  double[] v = new double[0];
  double[] height = new double[0];
  double[] distance = new double[0];
  double[] weight = new double[0];
  int size;
  double meanDistance;
  double noise;

  /** The difference between the greatest and the least height, as loaded. */
  double relief;

  /** Takes the first {@code count} neighbors, of which there must be two or more. */
  void load(Neighborhood neighbors, int count, double nx, double ny, double nz, double sigma) {
    if (u.length < count) {
      u = new double[neighbors.capacity()];
      v = new double[u.length];
      height = new double[u.length];
      distance = new double[u.length];
      weight = new double[u.length];
    }
    frame.set(nx, ny, nz);
    size = count;
    double scale = 1 / Math.sqrt(neighbors.squaredDistance[count - 1]);
    noise = sigma * scale;
    double sum = 0;
    double lowest = 0;
    double highest = 0;
    for (int i = 0; i < count; i++) {
      double x = neighbors.x[i] * scale;
      double y = neighbors.y[i] * scale;
      double z = neighbors.z[i] * scale;
      u[i] = frame.u(x, y, z);
      v[i] = frame.v(x, y, z);
      height[i] = frame.height(x, y, z);
      distance[i] = Math.sqrt(neighbors.squaredDistance[i]) * scale;
      sum += distance[i];
      lowest = Math.min(lowest, height[i]);
      highest = Math.max(highest, height[i]);
    }
    relief = highest - lowest;
    meanDistance = sum / (count - 1);
    for (int i = 0; i < count; i++) {
      weight[i] = fallOff(distance[i], meanDistance);
    }
  }

  /** Drops the neighbors that are nearer to another of the planes than to the first. */
  void keepOwn(Neighborhood neighbors, Planes planes) {
    int kept = 1;
    for (int i = 1; i < size; i++) {
      if (planes.nearest(neighbors.x[i], neighbors.y[i], neighbors.z[i]) == 0) {
        u[kept] = u[i];
        v[kept] = v[i];
        height[kept] = height[i];
        distance[kept] = distance[i];
        weight[kept++] = weight[i];
      }
    }
    size = kept;
  }

  static double fallOff(double distance, double meanDistance) {
    double weight = FALL_OFF - (distance - meanDistance);
    return weight < 1 ? weight : 1;
  }
}

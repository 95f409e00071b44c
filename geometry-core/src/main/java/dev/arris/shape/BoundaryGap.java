package dev.arris.shape;

import dev.arris.cloud.Neighborhood;
import java.util.Arrays;

/** The boundary test of section 5.7: is there an empty wedge beside the point? */
final class BoundaryGap {
  private static final int SECTORS = 8;

  /** Nearer than this many standard deviations, a neighbor's direction is mostly noise. */
  private static final double NOISE_SIGMAS = 2;

  private final double[] first = new double[SECTORS];
  private final double[] last = new double[SECTORS];

  /** A quick filter: whether the occupied octants leave room for a wide empty wedge. */
  static boolean isPossible(HeightSamples samples) {
    double squaredSlack = NOISE_SIGMAS * NOISE_SIGMAS * samples.noise * samples.noise;
    int held = 0;
    for (int i = 1; i < samples.size; i++) {
      double u = samples.u[i];
      double v = samples.v[i];
      int lower = signBit(v);
      int odd = signBit(u) ^ lower;
      int octant = 4 * lower + 2 * odd + (signBit(Math.abs(u) - Math.abs(v)) ^ odd);
      held |= signBit(squaredSlack - u * u - v * v) << octant;
    }
    // A wedge of more than three octants covers two whole ones.
    return ((held | held >> 1 | held << (SECTORS - 1)) & 0xff) != 0xff;
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /**
   * Counts the empty wedges wider than the boundary angle among the first {@code count} neighbors.
   */
  int count(Neighborhood neighbors, int count, TangentFrame frame, double noise) {
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    double squaredSlack = NOISE_SIGMAS * NOISE_SIGMAS * noise * noise;
    double previous = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      double u = frame.u(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      double v = frame.v(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      // A neighbor straight above or below has no direction.
      if (u * u + v * v > squaredSlack + 1e-6 * neighbors.squaredDistance[i]) {
        double angle = Angles.of(u, v);
        int sector = Math.min((int) (angle * (SECTORS / Angles.TURN)), SECTORS - 1);
        first[sector] = Math.min(first[sector], angle);
        last[sector] = Math.max(last[sector], angle);
        previous = Math.max(previous, angle - Angles.TURN);
      }
    }
    int gaps = 0;
    for (int sector = 0; sector < SECTORS; sector++) {
      if (first[sector] <= last[sector]) {
        gaps += first[sector] - previous > ShapeModels.BOUNDARY_ANGLE ? 1 : 0;
        previous = last[sector];
      }
    }
    return gaps;
  }
}

package dev.arris.cloud;

import static dev.arris.cloud.Scramble.mix;

/** The finite coordinates of a block of points. The arrays are exposed for the hot loops. */
public final class Positions {
  public final double[] x;
  public final double[] y;
  public final double[] z;

  /** Makes {@code size} positions at the origin, to be filled in. */
  public Positions(int size) {
    this(new double[size], new double[size], new double[size]);
  }

  /** Holds arrays of one length, without copying them. */
  public Positions(double[] x, double[] y, double[] z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  public int size() {
    return x.length;
  }

  /** The tight box around these positions. */
  public Box bounds() {
    return boundsOfFirst(size());
  }

  /** The tight box around the first {@code count} positions. */
  public Box boundsOfFirst(int count) {
    return new Box(
        least(x, count),
        least(y, count),
        least(z, count),
        greatest(x, count),
        greatest(y, count),
        greatest(z, count));
  }

  /** A well-mixed hash of one position, the same for 0.0 and -0.0. */
  public long hash(int point) {
    return mix(bits(z[point]) + mix(bits(y[point]) + mix(bits(x[point]) + 0x9e3779b97f4a7c15L)));
  }

  private static long bits(double coordinate) {
    return Double.doubleToRawLongBits(coordinate + 0.0);
  }

  private static double least(double[] values, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (values[i] < least) {
        least = values[i];
      }
    }
    return least + 0.0;
  }

  private static double greatest(double[] values, int count) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (values[i] > greatest) {
        greatest = values[i];
      }
    }
    return greatest + 0.0;
  }
}

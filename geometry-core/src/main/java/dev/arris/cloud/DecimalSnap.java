package dev.arris.cloud;

/**
 * Removes the rounding errors of decoding from coordinates. A LAS coordinate is an integer times a
 * scale plus an offset, so two files with different offsets give one point different last bits. To
 * the geometry those would be two points, far closer together than any others.
 *
 * <p>A coordinate that lies within {@link #TOLERANCE_ULPS} of a decimal is replaced by the double
 * nearest to that decimal. Any other stays as it is. Both are measured by the point's
 * <em>magnitude</em>, which is usually its largest coordinate: the ulps are those of the magnitude,
 * and the decimals have as many places as give it 12 or 13 significant digits.
 *
 * <p>A point is snapped by itself alone, whatever its format, so snapping makes no seam.
 */
public final class DecimalSnap {
  /** The scale, the offset, their product and the sum each add at most one ulp of error. */
  private static final double TOLERANCE_ULPS = 4;

  /**
   * The most decimal steps in a power of two. A step is then over 4,000 ulps, so fewer than one in
   * 500 coordinates are near a decimal by chance.
   */
  private static final double MOST_STEPS = 1e12;

  /**
   * The magnitude of points near the origin. Their errors are those of the offset, which is larger
   * than they are. This covers offsets of up to about 1,000 units.
   */
  private static final double NEAR_ORIGIN = 512;

  /**
   * The most that a magnitude exceeds the point's largest coordinate, as a factor. It keeps the
   * shape of a cloud that is tiny in its unit.
   */
  private static final double MOST_EXCESS = 4096;

  /** The greatest power of ten that a double holds exactly. */
  private static final double GREATEST_EXACT_POWER = 1e22;

  /** For each biased binary exponent of a magnitude, the decimal steps in one unit. */
  private static final double[] STEPS_PER_UNIT = stepsPerUnit();

  private DecimalSnap() {}

  /** Snaps one coordinate, {@code value}, of the point x, y, z. */
  public static double snap(double value, double x, double y, double z) {
    return snap(value, magnitude(x, y, z));
  }

  /** Snaps the first {@code count} points, in place. */
  public static void apply(Positions points, int count) {
    for (int i = 0; i < count; i++) {
      double magnitude = magnitude(points.x[i], points.y[i], points.z[i]);
      points.x[i] = snap(points.x[i], magnitude);
      points.y[i] = snap(points.y[i], magnitude);
      points.z[i] = snap(points.z[i], magnitude);
    }
  }

  /**
   * Undoes the snap in positions that were computed from the first {@code count} given points: a
   * coordinate that has not moved from its snapped value gets its given value back.
   */
  public static void undo(Positions given, int count, Positions computed) {
    for (int i = 0; i < count; i++) {
      double magnitude = magnitude(given.x[i], given.y[i], given.z[i]);
      computed.x[i] = undo(given.x[i], magnitude, computed.x[i]);
      computed.y[i] = undo(given.y[i], magnitude, computed.y[i]);
      computed.z[i] = undo(given.z[i], magnitude, computed.z[i]);
    }
  }

  private static double undo(double given, double magnitude, double computed) {
    return computed == snap(given, magnitude) ? given + 0.0 : computed;
  }

  private static double magnitude(double x, double y, double z) {
    double largest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    return largest >= NEAR_ORIGIN ? largest : Math.min(NEAR_ORIGIN, MOST_EXCESS * largest);
  }

  private static double snap(double value, double magnitude) {
    double steps = STEPS_PER_UNIT[Math.getExponent(magnitude) + Double.MAX_EXPONENT];
    // Both terms of the quotient are exact, so it is the double nearest to the decimal.
    double decimal = Math.rint(value * steps) / steps;
    return Math.abs(decimal - value) <= TOLERANCE_ULPS * Math.ulp(magnitude) ? decimal : value;
  }

  /** Exact powers of ten; NaN, which snaps nothing, for magnitudes that have no such power. */
  private static double[] stepsPerUnit() {
    double[] table = new double[2 * Double.MAX_EXPONENT + 2];
    for (int biased = 0; biased < table.length; biased++) {
      double most = MOST_STEPS / Math.scalb(1.0, biased - Double.MAX_EXPONENT);
      double steps = 1;
      while (10 * steps <= most && steps <= GREATEST_EXACT_POWER) {
        steps *= 10;
      }
      table[biased] = steps <= Math.min(most, GREATEST_EXACT_POWER) ? steps : Double.NaN;
    }
    return table;
  }
}

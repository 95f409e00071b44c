package dev.arris.shape;

/** Angles from arithmetic alone: the same bits on every platform, and cheaper than StrictMath. */
public final class Angles {
  /** A full turn, in radians. */
  public static final double TURN = 2 * Math.PI;

  private static final double TAN_SIXTEENTH_TURN = 0.41421356237309503;

  private Angles() {}

  /** The direction of (x, y), from 0 to 2π, within 2e-8. The direction of (0, 0) is 0. */
  public static double of(double x, double y) {
    double alongX = Math.abs(x);
    double alongY = Math.abs(y);
    boolean steep = alongY > alongX;
    double small = steep ? alongX : alongY;
    double large = steep ? alongY : alongX;
    if (large == 0) {
      return 0;
    }
    double angle =
        small > TAN_SIXTEENTH_TURN * large
            ? Math.PI / 4 + arctangent((small - large) / (small + large))
            : arctangent(small / large);
    angle = steep ? Math.PI / 2 - angle : angle;
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? TURN - angle : angle;
  }

  /** The angle with this cosine, from 0 to π. */
  public static double ofCosine(double cosine) {
    return of(cosine, Math.sqrt(Math.max(1 - cosine * cosine, 0)));
  }

  /** The counterclockwise angle from one direction to another, in radians. */
  public static double sweep(double from, double to) {
    return to >= from ? to - from : to - from + TURN;
  }

  /** The Taylor series, in two halves that the processor runs side by side. */
  private static double arctangent(double t) {
    double t2 = t * t;
    double t4 = t2 * t2;
    double added = 1 + t4 * (1.0 / 5 + t4 * (1.0 / 9 + t4 * (1.0 / 13)));
    double taken = 1.0 / 3 + t4 * (1.0 / 7 + t4 * (1.0 / 11 + t4 * (1.0 / 15)));
    return t * (added - t2 * taken);
  }
}

package dev.arris.medial.delaunay;

/**
 * Exact orientation and in-sphere predicates, with floating-point filters: doubles are trusted
 * outside an error bound, and {@link Determinants} decides inside it. One instance serves one
 * thread.
 *
 * <p>Shewchuk bounds the errors by 7.8e-16 and 1.8e-15 times the determinant's permanent. That of
 * three offsets is at most 5.2 times the product of their lengths, so the filters compare squares
 * and need no roots or absolute values. An in-sphere test that this leaves undecided is filtered
 * again with the permanent itself.
 */
final class Predicates {
  /** The squared error bound of an orientation, relative to the product of the squared offsets. */
  private static final double SQUARED_ORIENTATION_ERROR = 2e-29;

  /**
   * The squared error bound of an in-sphere test, relative to the product of the four squared
   * offsets and their sum.
   */
  private static final double SQUARED_BALL_ERROR = 4e-28;

  /** The error bound of an in-sphere test, relative to its permanent. */
  private static final double BALL_ERROR = 1.8e-15;

  /** Added to every error bound, so that it still holds if its own computation underflows. */
  private static final double UNDERFLOW = 1e-240;

  private final Vertices vertices;
  private final double[] xyz;
  private final Determinants exact;
  private final int[] tied = new int[5];

  /**
   * The greatest sum of squared offsets for which plain doubles are exact, because no term exceeds
   * 50 bits. Points on a lattice often stay below it.
   */
  private final double exactInDoubles;

  Predicates(Vertices vertices) {
    double step = vertices.step();
    exactInDoubles = 0x1p20 * step * step;
    this.vertices = vertices;
    xyz = vertices.xyz;
    exact = new Determinants(vertices);
  }

  /** 1 if a, b, c turn clockwise as seen from d, -1 if the other way, and 0 in one plane. */
  int orientation(int a, int b, int c, int d) {
    double x = xyz[3 * d];
    double y = xyz[3 * d + 1];
    double z = xyz[3 * d + 2];
    double ax = xyz[3 * a] - x;
    double ay = xyz[3 * a + 1] - y;
    double az = xyz[3 * a + 2] - z;
    double bx = xyz[3 * b] - x;
    double by = xyz[3 * b + 1] - y;
    double bz = xyz[3 * b + 2] - z;
    double cx = xyz[3 * c] - x;
    double cy = xyz[3 * c + 1] - y;
    double cz = xyz[3 * c + 2] - z;
    double volume = az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
    double lengths = squared(ax, ay, az) * squared(bx, by, bz) * squared(cx, cy, cz);
    if (volume * volume > SQUARED_ORIENTATION_ERROR * lengths + UNDERFLOW) {
      return volume > 0 ? 1 : -1;
    }
    if (squared(ax, ay, az) + squared(bx, by, bz) + squared(cx, cy, cz) <= exactInDoubles) {
      return (int) Math.signum(volume);
    }
    boolean isAxisPlane =
        (az == 0 && bz == 0 && cz == 0)
            || (ay == 0 && by == 0 && cy == 0)
            || (ax == 0 && bx == 0 && cx == 0);
    return isAxisPlane ? 0 : exact.orientation(a, b, c, d);
  }

  /** Whether a point is inside the ball of a tetrahedron of orientation 1. */
  boolean inBall(int a, int b, int c, int d, int point) {
    double x = xyz[3 * point];
    double y = xyz[3 * point + 1];
    double z = xyz[3 * point + 2];
    double ax = xyz[3 * a] - x;
    double ay = xyz[3 * a + 1] - y;
    double az = xyz[3 * a + 2] - z;
    double bx = xyz[3 * b] - x;
    double by = xyz[3 * b + 1] - y;
    double bz = xyz[3 * b + 2] - z;
    double cx = xyz[3 * c] - x;
    double cy = xyz[3 * c + 1] - y;
    double cz = xyz[3 * c + 2] - z;
    double dx = xyz[3 * d] - x;
    double dy = xyz[3 * d + 1] - y;
    double dz = xyz[3 * d + 2] - z;
    double ab = ax * by - bx * ay;
    double bc = bx * cy - cx * by;
    double cd = cx * dy - dx * cy;
    double da = dx * ay - ax * dy;
    double ac = ax * cy - cx * ay;
    double bd = bx * dy - dx * by;
    double liftA = squared(ax, ay, az);
    double liftB = squared(bx, by, bz);
    double liftC = squared(cx, cy, cz);
    double liftD = squared(dx, dy, dz);
    double depth =
        (liftD * (az * bc - bz * ac + cz * ab) - liftC * (dz * ab + az * bd + bz * da))
            + (liftB * (cz * da + dz * ac + az * cd) - liftA * (bz * cd - cz * bd + dz * bc));
    double lifts = liftA + liftB + liftC + liftD;
    double lengths = (liftA * liftB) * (liftC * liftD) * lifts;
    if (depth * depth > SQUARED_BALL_ERROR * lengths + UNDERFLOW) {
      return depth > 0;
    }
    boolean isSure = lifts <= exactInDoubles;
    if (!isSure) {
      double terms =
          (liftA * permanent(b, c, d, point) + liftB * permanent(a, c, d, point))
              + (liftC * permanent(a, b, d, point) + liftD * permanent(a, b, c, point));
      isSure = Math.abs(depth) > BALL_ERROR * terms + UNDERFLOW;
    }
    int sign = isSure ? (int) Math.signum(depth) : exact.inBall(a, b, c, d, point);
    return sign == 0 ? winsTie(a, b, c, d, point) : sign > 0;
  }

  /** The determinant of three offsets from a point, with every term made positive. */
  private double permanent(int a, int b, int c, int point) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      double minor = gap(b, point, j) * gap(c, point, k) + gap(b, point, k) * gap(c, point, j);
      sum += gap(a, point, i) * minor;
    }
    return sum;
  }

  private double gap(int a, int b, int axis) {
    return Math.abs(xyz[3 * a + axis] - xyz[3 * b + axis]);
  }

  /**
   * Breaks an in-sphere tie by symbolic perturbation. Lifts each of the five cospherical points off
   * the paraboloid by an infinitesimal that grows with its rank by coordinates (Devillers and
   * Teillaud). The highest that has any effect decides.
   */
  private boolean winsTie(int a, int b, int c, int d, int point) {
    tied[0] = a;
    tied[1] = b;
    tied[2] = c;
    tied[3] = d;
    tied[4] = point;
    vertices.sort(tied, 5);
    for (int rank = 4; tied[rank] != point; rank--) {
      int lifted = tied[rank];
      int sign =
          orientation(
              a == lifted ? point : a,
              b == lifted ? point : b,
              c == lifted ? point : c,
              d == lifted ? point : d);
      if (sign != 0) {
        return sign > 0;
      }
    }
    return false;
  }

  static double squared(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}

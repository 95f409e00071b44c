package dev.arris.shape;

/**
 * Up to three planes near a query point, the point's own first. Plane {@code p} holds the offsets
 * whose dot product with its unit normal is {@code offset[p]}. Mutable and reused.
 */
public final class Planes {
  public static final int MOST = 3;

  /**
   * Tolerance for ties, relative to an offset's length. A point on a crease is equally near to two
   * planes, and rounding must not choose between them.
   */
  private static final double TIE = 1e-6;

  public final double[] normalX = new double[MOST];
  public final double[] normalY = new double[MOST];
  public final double[] normalZ = new double[MOST];
  public final double[] offset = new double[MOST];

  private int size;

  public int size() {
    return size;
  }

  /** Forgets all planes. */
  public void clear() {
    size = 0;
  }

  /** Adds the plane that lies {@code distance} from the query point along this unit normal. */
  public void add(double nx, double ny, double nz, double distance) {
    normalX[size] = nx;
    normalY[size] = ny;
    normalZ[size] = nz;
    offset[size++] = distance;
  }

  /** The signed distance of an offset from a plane, positive on the normal's side. */
  public double height(int plane, double x, double y, double z) {
    return x * normalX[plane] + y * normalY[plane] + z * normalZ[plane] - offset[plane];
  }

  /** The plane nearest to an offset; the first of equals. */
  public int nearest(double x, double y, double z) {
    int nearest = 0;
    double tie = TIE * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    double least = Math.abs(height(0, x, y, z));
    for (int plane = 1; plane < size; plane++) {
      double distance = Math.abs(height(plane, x, y, z));
      if (distance < least - tie) {
        least = distance;
        nearest = plane;
      }
    }
    return nearest;
  }

  /** The dot product of two planes' normals. */
  public double cosine(int a, int b) {
    return normalX[a] * normalX[b] + normalY[a] * normalY[b] + normalZ[a] * normalZ[b];
  }

  void addFrom(Planes other, int plane) {
    add(other.normalX[plane], other.normalY[plane], other.normalZ[plane], other.offset[plane]);
  }

  /**
   * The distance from the query's projection on the first plane to the line where {@code other}
   * cuts that plane; infinite if they are parallel.
   */
  double creaseDistance(int other) {
    double cosine = cosine(0, other);
    double squaredSine = 1 - cosine * cosine;
    return squaredSine > 0
        ? Math.abs(offset[other] - cosine * offset[0]) / Math.sqrt(squaredSine)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The distance from the query's projection on the first plane to the point where all three planes
   * meet; infinite if there is none.
   */
  double cornerDistance() {
    double first = cosine(0, 1);
    double second = cosine(0, 2);
    // The Gram matrix of the other two normals within the first plane, and their offsets there.
    double aa = 1 - first * first;
    double bb = 1 - second * second;
    double ab = cosine(1, 2) - first * second;
    double a = offset[1] - first * offset[0];
    double b = offset[2] - second * offset[0];
    double determinant = aa * bb - ab * ab;
    return determinant > 1e-6
        ? Math.sqrt(Math.max(a * a * bb - 2 * a * b * ab + b * b * aa, 0) / determinant)
        : Double.POSITIVE_INFINITY;
  }
}

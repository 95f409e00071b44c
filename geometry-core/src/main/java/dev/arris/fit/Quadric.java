package dev.arris.fit;

/**
 * A height field of degree two over a plane: w = c + cu u + cv v + cuu u² + cuv u v + cvv v², in an
 * orthonormal frame (u, v, w) whose origin is the query point.
 *
 * <p>Mutable and reused. {@link #project} leaves its result in the {@code foot} and {@code normal}
 * fields.
 */
public final class Quadric {
  /** The floats that {@link #store} takes. */
  public static final int STORED = 12;

  public double footX;
  public double footY;
  public double footZ;
  public double normalX;
  public double normalY;
  public double normalZ;

  double ux;
  double uy;
  double uz;
  double vx;
  double vy;
  double vz;
  double wx;
  double wy;
  double wz;
  double c;
  double cu;
  double cv;
  double cuu;
  double cuv;
  double cvv;

  /** Becomes the plane with this unit normal, {@code offset} from the origin along it. */
  public void setPlane(double nx, double ny, double nz, double offset) {
    double sign = nz < 0 ? -1 : 1;
    double lift = -1 / (sign + nz);
    ux = 1 + sign * nx * nx * lift;
    uy = sign * nx * ny * lift;
    uz = -sign * nx;
    vx = nx * ny * lift;
    vy = sign + ny * ny * lift;
    vz = -ny;
    wx = nx;
    wy = ny;
    wz = nz;
    c = offset;
    cu = cv = cuu = cuv = cvv = 0;
  }

  /** Becomes a fitted plane, with u along its major axis. */
  public void setPlane(PlaneFit plane) {
    PrincipalAxes axes = plane.axes;
    setFrame(axes.majorX, axes.majorY, axes.majorZ, axes.normalX, axes.normalY, axes.normalZ);
    c = -plane.height(0, 0, 0);
  }

  /** Becomes the plane through the origin with these orthonormal axes u and w. */
  void setFrame(double alongX, double alongY, double alongZ, double nx, double ny, double nz) {
    setPlane(nx, ny, nz, 0);
    ux = alongX;
    uy = alongY;
    uz = alongZ;
    vx = ny * alongZ - nz * alongY;
    vy = nz * alongX - nx * alongZ;
    vz = nx * alongY - ny * alongX;
  }

  /** Becomes a copy of another quadric. */
  public void set(Quadric other) {
    ux = other.ux;
    uy = other.uy;
    uz = other.uz;
    vx = other.vx;
    vy = other.vy;
    vz = other.vz;
    wx = other.wx;
    wy = other.wy;
    wz = other.wz;
    c = other.c;
    cu = other.cu;
    cv = other.cv;
    cuu = other.cuu;
    cuv = other.cuv;
    cvv = other.cvv;
  }

  /** Describes the same surface in offsets from another point. */
  public void moveOrigin(double x, double y, double z) {
    double u = x * ux + y * uy + z * uz;
    double v = x * vx + y * vy + z * vz;
    c = at(u, v) - (x * wx + y * wy + z * wz);
    cu += 2 * cuu * u + cuv * v;
    cv += cuv * u + 2 * cvv * v;
  }

  /** Writes the surface to an array, in single precision. */
  public void store(float[] into, int at) {
    double[] values = {ux, uy, uz, wx, wy, wz, c, cu, cv, cuu, cuv, cvv};
    for (int i = 0; i < STORED; i++) {
      into[at + i] = (float) values[i];
    }
  }

  /** Becomes a surface that was stored. */
  public void load(float[] from, int at) {
    setFrame(from[at], from[at + 1], from[at + 2], from[at + 3], from[at + 4], from[at + 5]);
    c = from[at + 6];
    cu = from[at + 7];
    cv = from[at + 8];
    cuu = from[at + 9];
    cuv = from[at + 10];
    cvv = from[at + 11];
  }

  /** The height of a point above the surface, along w. */
  public double height(double x, double y, double z) {
    double u = x * ux + y * uy + z * uz;
    double v = x * vx + y * vy + z * vz;
    return x * wx + y * wy + z * wz - at(u, v);
  }

  /** The heights of the first {@code count} points, in loops that the JIT vectorizes. */
  public void heights(double[] x, double[] y, double[] z, int count, double[] into) {
    double px = wx - cu * ux - cv * vx;
    double py = wy - cu * uy - cv * vy;
    double pz = wz - cu * uz - cv * vz;
    double offset = c;
    if (isPlane()) {
      for (int i = 0; i < count; i++) {
        into[i] = x[i] * px + y[i] * py + z[i] * pz - offset;
      }
      return;
    }
    double xx = (cuu * ux + cuv * vx) * ux + cvv * vx * vx;
    double yy = (cuu * uy + cuv * vy) * uy + cvv * vy * vy;
    double zz = (cuu * uz + cuv * vz) * uz + cvv * vz * vz;
    double xy = 2 * (cuu * ux * uy + cvv * vx * vy) + cuv * (ux * vy + uy * vx);
    double xz = 2 * (cuu * ux * uz + cvv * vx * vz) + cuv * (ux * vz + uz * vx);
    double yz = 2 * (cuu * uy * uz + cvv * vy * vz) + cuv * (uy * vz + uz * vy);
    for (int i = 0; i < count; i++) {
      double a = x[i];
      double b = y[i];
      double d = z[i];
      into[i] =
          a * (px - xx * a - xy * b - xz * d)
              + b * (py - yy * b - yz * d)
              + d * (pz - zz * d)
              - offset;
    }
  }

  private double at(double u, double v) {
    return c + u * (cu + cuu * u + cuv * v) + v * (cv + cvv * v);
  }

  /**
   * Finds the foot of a point on the surface and the unit normal there, on the side of w.
   *
   * @return the signed distance of the point from the surface
   */
  public double project(double x, double y, double z) {
    double pointU = x * ux + y * uy + z * uz;
    double pointV = x * vx + y * vy + z * vz;
    double pointW = x * wx + y * wy + z * wz;
    // One step to the foot on the tangent plane: exact for a plane, and stable however it bends.
    double du = cu + 2 * cuu * pointU + cuv * pointV;
    double dv = cv + cuv * pointU + 2 * cvv * pointV;
    double step = (pointW - at(pointU, pointV)) / (1 + du * du + dv * dv);
    double u = pointU + step * du;
    double v = pointV + step * dv;
    double w = at(u, v);
    du = cu + 2 * cuu * u + cuv * v;
    dv = cv + cuv * u + 2 * cvv * v;
    double scale = 1 / Math.sqrt(1 + du * du + dv * dv);
    normalX = (wx - du * ux - dv * vx) * scale;
    normalY = (wy - du * uy - dv * vy) * scale;
    normalZ = (wz - du * uz - dv * vz) * scale;
    double distance = (pointW - w - du * (pointU - u) - dv * (pointV - v)) * scale;
    footX = x - distance * normalX;
    footY = y - distance * normalY;
    footZ = z - distance * normalZ;
    return distance;
  }

  /** How far from the origin the tangent plane of the last projection lies, along its normal. */
  public double tangentOffset() {
    return normalX * footX + normalY * footY + normalZ * footZ;
  }

  public boolean isPlane() {
    return cuu == 0 && cuv == 0 && cvv == 0;
  }

  /** The cosine between this normal and that of another, each as last projected. */
  public double cosine(Quadric other) {
    return normalX * other.normalX + normalY * other.normalY + normalZ * other.normalZ;
  }

  /** The mean curvature over the origin; positive where the surface bends away from w. */
  public double meanCurvature() {
    double metric = 1 + cu * cu + cv * cv;
    return -((1 + cv * cv) * cuu - cu * cv * cuv + (1 + cu * cu) * cvv)
        / (metric * Math.sqrt(metric));
  }

  /** Half the difference of the principal curvatures over the origin. */
  public double curvatureSpread() {
    double metric = 1 + cu * cu + cv * cv;
    double gaussian = (4 * cuu * cvv - cuv * cuv) / (metric * metric);
    double mean = meanCurvature();
    return Math.sqrt(Math.max(mean * mean - gaussian, 0));
  }
}

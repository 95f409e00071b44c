package dev.arris.fit;

/**
 * The weighted mean of several quadrics at one point: of its heights above them, of their normals
 * there, and of their curvatures. The quadrics may have different origins and face either way. One
 * instance serves one thread.
 */
public final class QuadricBlend {
  private double weight;
  private double height;
  private double normalX;
  private double normalY;
  private double normalZ;

  // The sum of the terms of degree two, as a symmetric matrix in x, y and z.
  private double xx;
  private double xy;
  private double xz;
  private double yy;
  private double yz;
  private double zz;

  /** Forgets all quadrics. */
  public void clear() {
    weight = height = normalX = normalY = normalZ = xx = xy = xz = yy = yz = zz = 0;
  }

  /**
   * Adds a quadric onto which the point has just been projected.
   *
   * @param distance what that projection returned
   * @param signedWeight negative if the quadric's normal is to be turned over
   */
  public void add(Quadric q, double distance, double signedWeight) {
    weight += Math.abs(signedWeight);
    height += signedWeight * distance;
    normalX += signedWeight * q.normalX;
    normalY += signedWeight * q.normalY;
    normalZ += signedWeight * q.normalZ;
    if (q.isPlane()) {
      return;
    }
    // A height along w is longer than one along the normal, by the cosine between them.
    double scale = signedWeight * (q.normalX * q.wx + q.normalY * q.wy + q.normalZ * q.wz);
    double uu = scale * q.cuu;
    double uv = scale * q.cuv / 2;
    double vv = scale * q.cvv;
    double ax = uu * q.ux + uv * q.vx;
    double ay = uu * q.uy + uv * q.vy;
    double az = uu * q.uz + uv * q.vz;
    double bx = uv * q.ux + vv * q.vx;
    double by = uv * q.uy + vv * q.vy;
    double bz = uv * q.uz + vv * q.vz;
    xx += ax * q.ux + bx * q.vx;
    xy += ax * q.uy + bx * q.vy;
    xz += ax * q.uz + bx * q.vz;
    yy += ay * q.uy + by * q.vy;
    yz += ay * q.uz + by * q.vz;
    zz += az * q.uz + bz * q.vz;
  }

  /**
   * Writes the mean, with the point as its origin and projected onto it. The normals must not
   * cancel.
   *
   * @return the signed distance of the point from it
   */
  public double get(Quadric into) {
    double length = Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);
    double share = 1 / weight;
    into.setPlane(normalX / length, normalY / length, normalZ / length, -height * share);
    into.cuu = share * form(into.ux, into.uy, into.uz, into.ux, into.uy, into.uz);
    into.cuv = 2 * share * form(into.ux, into.uy, into.uz, into.vx, into.vy, into.vz);
    into.cvv = share * form(into.vx, into.vy, into.vz, into.vx, into.vy, into.vz);
    return into.project(0, 0, 0);
  }

  private double form(double ax, double ay, double az, double bx, double by, double bz) {
    return ax * (xx * bx + xy * by + xz * bz)
        + ay * (xy * bx + yy * by + yz * bz)
        + az * (xz * bx + yz * by + zz * bz);
  }
}

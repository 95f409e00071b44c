package dev.arris.orient;

import java.io.Serializable;

/** Integrals over an oriented piece of surface, enough to tell which of its sides is out. */
final class SurfaceIntegrals implements Serializable {
  private static final long serialVersionUID = 1;

  /** The point from which positions are measured, so that map offsets cost no precision. */
  private final double originX;

  private final double originY;
  private final double originZ;

  long points;
  double area;

  /** The integral of the normal: zero for a closed surface. */
  double normalX;

  double normalY;
  double normalZ;

  private double sumX;
  private double sumY;
  private double sumZ;

  /** The integral of the dot product of normal and position. */
  private double flux;

  SurfaceIntegrals(double originX, double originY, double originZ) {
    this.originX = originX;
    this.originY = originY;
    this.originZ = originZ;
  }

  /** Adds a flat element, given its position, its area and its unit normal. */
  void add(double x, double y, double z, double pieceArea, double nx, double ny, double nz) {
    points++;
    addAt(x, y, z, pieceArea, pieceArea * nx, pieceArea * ny, pieceArea * nz);
  }

  /** Adds another piece, flipped if the sign is -1. */
  void add(SurfaceIntegrals other, int sign) {
    points += other.points;
    flux += sign * other.outflow();
    addAt(
        other.center(0),
        other.center(1),
        other.center(2),
        other.area,
        sign * other.normalX,
        sign * other.normalY,
        sign * other.normalZ);
  }

  double center(int axis) {
    return axis == 0
        ? originX + sumX / area
        : axis == 1 ? originY + sumY / area : originZ + sumZ / area;
  }

  /**
   * The flux of the position vector about the centroid: three times the volume, if the surface is
   * closed.
   */
  double outflow() {
    return flux - (normalX * sumX + normalY * sumY + normalZ * sumZ) / area;
  }

  /** From 0 for a closed surface to 1 for a plane. */
  double flatness() {
    return Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ) / area;
  }

  private void addAt(double x, double y, double z, double more, double nx, double ny, double nz) {
    area += more;
    normalX += nx;
    normalY += ny;
    normalZ += nz;
    sumX += more * (x - originX);
    sumY += more * (y - originY);
    sumZ += more * (z - originZ);
    flux += nx * (x - originX) + ny * (y - originY) + nz * (z - originZ);
  }
}

package dev.arris.surface.mesh;

import dev.arris.cloud.Vector;
import dev.arris.fit.Quadric;

/** One site's quadric, extrapolated toward a crease. Mutable and reused. */
final class ExtrapolatedSurface {
  int site;

  /**
   * The site's projection onto its surface. Like all places here, it is an offset from the origin
   * site.
   */
  Vector foot = Vector.ZERO;

  /** The outward normal at the projection of the place last given to {@link #project}. */
  Vector normal = Vector.ZERO;

  /** The height above the surface of the place last given to {@link #project}. */
  double height;

  private final TangentPlanes tangents;
  private final Quadric surface = new Quadric();
  private Vector position = Vector.ZERO;
  private Vector outward = Vector.ZERO;

  ExtrapolatedSurface(TangentPlanes tangents) {
    this.tangents = tangents;
  }

  void moveTo(int next, int origin) {
    site = next;
    position = Vector.of(tangents.tree, site).minus(Vector.of(tangents.tree, origin));
    foot = position.plus(tangents.lift(site));
    outward = tangents.normal(site);
    tangents.surface(site, surface);
  }

  /** Projects a place onto the surface, and sets {@link #normal} and {@link #height}. */
  void project(Vector place) {
    Vector offset = place.minus(position);
    double distance = surface.project(offset.x, offset.y, offset.z);
    Vector either = new Vector(surface.normalX, surface.normalY, surface.normalZ);
    double side = either.dot(outward) < 0 ? -1 : 1;
    normal = either.times(side);
    height = side * distance;
  }
}

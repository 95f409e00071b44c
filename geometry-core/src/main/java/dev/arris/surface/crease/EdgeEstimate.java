package dev.arris.surface.crease;

import dev.arris.cloud.Vector;

/** The edge where a site's own face meets another, as estimated by that site's fit. */
public final class EdgeEstimate {
  /** The point of the edge that is nearest to the site. */
  public final Vector place;

  /** How the points of the site's own face lie beside {@link #place}. */
  public final FaceSupport own;

  final FaceSupport other;

  /** The edge's unit direction, of either sign. */
  final Vector along;

  /** The point spacing of the denser face. */
  final double spacing;

  /**
   * The weight in a mean of estimates: inversely proportional to the summed error variances of the
   * faces' fits.
   */
  final double weight;

  EdgeEstimate(
      Vector place,
      Vector along,
      FaceSupport own,
      FaceSupport other,
      double spacing,
      double weight) {
    this.weight = weight;
    this.place = place;
    this.along = along;
    this.own = own;
    this.other = other;
    this.spacing = spacing;
  }

  /** The angle between the faces' normals, in degrees: 0 is flat. */
  double angle() {
    double cosine = Math.max(-1, Math.min(1, -own.intoFace.dot(other.intoFace)));
    return StrictMath.toDegrees(StrictMath.acos(cosine));
  }

  /** The unit vector into the wedge between the faces, where that is less than half a turn. */
  Vector inward() {
    return own.intoFace.plus(other.intoFace).unit();
  }
}

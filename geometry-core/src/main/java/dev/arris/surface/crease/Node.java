package dev.arris.surface.crease;

import dev.arris.cloud.Vector;

/** A place on an edge, or a corner, that several sites agree on. It belongs to one of them. */
public final class Node {
  public final int site;
  public final Vector place;

  /**
   * The edge's unit direction, of either sign. At a corner it is zero, as are {@link #inward} and
   * {@link #angle}.
   */
  final Vector along;

  /** The unit vector into the wedge between the faces, where that is less than half a turn. */
  public final Vector inward;

  /** The angle between the faces' normals, in degrees. */
  final double angle;

  /** The normal of the site's own face, on the side that {@link #inward} points to. */
  public final Vector normal;

  final double spacing;

  /** How far from the edge the points of its faces start. */
  final double gap;

  /** Makes the node of a corner. */
  Node(CreaseCandidate of, Vector place) {
    this(of, place, Vector.ZERO, Vector.ZERO, 0, of.spacing, 0);
  }

  Node(
      CreaseCandidate of,
      Vector place,
      Vector along,
      Vector inward,
      double angle,
      double spacing,
      double gap) {
    this.gap = gap;
    site = of.site;
    this.place = place;
    this.along = along;
    this.inward = inward;
    this.angle = angle;
    this.spacing = spacing;
    normal = of.normal.toward(inward);
  }

  public boolean isCorner() {
    return along.equals(Vector.ZERO);
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.Vector;
import java.io.Serializable;
import java.util.List;

/** One node's share of a crease line. Its ends name the links on which the line goes on. */
public final class Stretch implements Serializable {
  private static final long serialVersionUID = 1;

  /** In place of a link's name: the line ends here. */
  static final long END = 0;

  final List<Vector> vertices;

  /** The link before the first vertex. */
  final long before;

  /** The link after the last vertex. */
  final long after;

  /** Between the faces' normals, in degrees. */
  final double angle;

  final boolean isConvex;

  Stretch(List<Vector> vertices, long before, long after, double angle, boolean isConvex) {
    this.vertices = vertices;
    this.before = before;
    this.after = after;
    this.angle = angle;
    this.isConvex = isConvex;
  }
}

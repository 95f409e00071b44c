package dev.arris.surface.crease;

import dev.arris.cloud.Vector;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * A whole crease, from corner or end to corner or end, or closed. It starts at its lesser end, so
 * it is the same in whatever order it was put together.
 */
public final class CreaseLine implements Serializable {
  private static final long serialVersionUID = 1;

  /** At least two. A closed line ends with its first. */
  public final List<Vector> vertices;

  /** The median of the degrees between the faces' normals. */
  public final double angle;

  /** Whether at least half of it is. */
  public final boolean isConvex;

  CreaseLine(List<Vector> path, boolean isLoop, Collection<Stretch> stretches) {
    List<Vector> ordered = new ArrayList<>(path);
    if (isLoop) {
      Collections.rotate(ordered, -ordered.indexOf(Collections.min(ordered)));
      ordered.add(ordered.get(0));
    }
    int last = ordered.size() - 1;
    int inset = ordered.get(0).equals(ordered.get(last)) ? 1 : 0;
    if (ordered.get(inset).compareTo(ordered.get(last - inset)) > 0) {
      Collections.reverse(ordered);
    }
    vertices = Collections.unmodifiableList(ordered);
    double[] angles = stretches.stream().mapToDouble(stretch -> stretch.angle).sorted().toArray();
    angle = angles[angles.length / 2];
    isConvex = 2 * stretches.stream().filter(stretch -> stretch.isConvex).count() >= angles.length;
  }

  public double length() {
    double length = 0;
    for (int i = 1; i < vertices.size(); i++) {
      length += vertices.get(i).distance(vertices.get(i - 1));
    }
    return length;
  }
}

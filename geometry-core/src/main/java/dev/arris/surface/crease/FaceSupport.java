package dev.arris.surface.crease;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.fit.Members;

/** How the points of one face lie beside a place on an edge. */
public final class FaceSupport {
  /**
   * How far from the place a point counts, along the edge and beyond the gap, in point spacings.
   */
  private static final double WINDOW = 3;

  /**
   * The unit vector in the face, perpendicular to the edge, that points to most of the face's
   * points.
   */
  public final Vector intoFace;

  /** The distance from the edge to the face's nearest point; infinite if there is none. */
  public final double gap;

  /** Whether the face ends at the edge. The ground may run on behind a wall. */
  public final boolean ends;

  /**
   * Whether the face's points support an edge at this place. They must lie both before and after it
   * along the edge, and on more than two lines parallel to it, since any two wires lie in a plane.
   */
  final boolean supportsEdge;

  /**
   * Measures the members of a face.
   *
   * @param place on the edge, as an offset from the query point
   * @param along the edge's unit direction
   */
  FaceSupport(
      Neighborhood neighbors,
      Members members,
      double spacing,
      Vector place,
      Vector along,
      Vector normal) {
    Vector left = along.cross(normal);
    double[] lengthwise = offsets(neighbors, members, place, along);
    double[] sideways = offsets(neighbors, members, place, left);
    double window = WINDOW * spacing;
    int onLeft = 0;
    int onRight = 0;
    for (int m = 0; m < members.size; m++) {
      if (Math.abs(lengthwise[m]) <= window) {
        onLeft += sideways[m] > spacing / 2 ? 1 : 0;
        onRight += sideways[m] < -spacing / 2 ? 1 : 0;
      }
    }
    double side = onLeft >= onRight ? 1 : -1;
    intoFace = left.times(side);
    ends = 4 * Math.min(onLeft, onRight) < Math.max(onLeft, onRight);
    double before = Double.POSITIVE_INFINITY;
    double after = Double.POSITIVE_INFINITY;
    for (int m = 0; m < members.size; m++) {
      double away = side * sideways[m];
      if (Math.abs(lengthwise[m]) <= window && away > -spacing / 2) {
        // On a lattice, a point level with the place is both before and after it.
        before = lengthwise[m] <= spacing / 100 ? Math.min(before, away) : before;
        after = lengthwise[m] >= -spacing / 100 ? Math.min(after, away) : after;
      }
    }
    gap = Math.max(0, Math.min(before, after));
    supportsEdge = Math.max(before, after) < gap + window && hasMiddle(sideways);
  }

  /** Whether any offset lies in the middle half of their range. */
  private static boolean hasMiddle(double[] offsets) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double offset : offsets) {
      low = Math.min(low, offset);
      high = Math.max(high, offset);
    }
    for (double offset : offsets) {
      if (Math.abs(2 * offset - low - high) < (high - low) / 2) {
        return true;
      }
    }
    return false;
  }

  private static double[] offsets(
      Neighborhood neighbors, Members members, Vector origin, Vector axis) {
    double start = axis.dot(origin);
    double[] offsets = new double[members.size];
    for (int m = 0; m < members.size; m++) {
      int i = members.entry[m];
      offsets[m] = axis.dot(neighbors.x[i], neighbors.y[i], neighbors.z[i]) - start;
    }
    return offsets;
  }
}

package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.Angles;

/**
 * The smooth normal of section 4.3: the mean normal of a ring's triangles, weighted by their angles
 * at the point, with those beyond a right angle fading out.
 *
 * <p>The paper measures the angles in the previous round's tangent plane. Here that plane is the
 * one of the ring's vector area, so that a ring has one normal however it was found.
 */
final class RingNormal {
  /** The unit normal of each triangle of the ring last given; 0 where it has no area. */
  final double[] triangleX = new double[Ring.MOST];

  final double[] triangleY = new double[Ring.MOST];
  final double[] triangleZ = new double[Ring.MOST];

  private final double[] twiceArea = new double[Ring.MOST];

  /** Sets the ring's normal, and says whether it has one. */
  boolean compute(Neighborhood neighbors, Ring ring) {
    if (!findTriangles(neighbors, ring)) {
      return false;
    }
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < ring.wedges(); i++) {
      int a = ring.entries[i];
      int b = ring.entryAfter(i);
      double heights =
          ring.cosine(neighbors.x[a], neighbors.y[a], neighbors.z[a])
              * ring.cosine(neighbors.x[b], neighbors.y[b], neighbors.z[b]);
      double sine = twiceArea[i] * ring.cosine(triangleX[i], triangleY[i], triangleZ[i]);
      // Equation 15: past a right angle the weight is the supplement, and past a straight one 0.
      double weight = sine > 0 ? Angles.of(Math.abs(dot(neighbors, a, b) - heights), sine) : 0;
      x += weight * triangleX[i];
      y += weight * triangleY[i];
      z += weight * triangleZ[i];
    }
    return setUnit(ring, x, y, z);
  }

  /** Finds the triangles' normals, and sets the ring's to that of its spokes made equally long. */
  private boolean findTriangles(Neighborhood neighbors, Ring ring) {
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int i = 0; i < ring.wedges(); i++) {
      int a = ring.entries[i];
      int b = ring.entryAfter(i);
      double x = neighbors.y[a] * neighbors.z[b] - neighbors.z[a] * neighbors.y[b];
      double y = neighbors.z[a] * neighbors.x[b] - neighbors.x[a] * neighbors.z[b];
      double z = neighbors.x[a] * neighbors.y[b] - neighbors.y[a] * neighbors.x[b];
      double perLengths =
          1 / Math.sqrt(neighbors.squaredDistance[a] * neighbors.squaredDistance[b]);
      twiceArea[i] = Math.sqrt(x * x + y * y + z * z);
      double scale = twiceArea[i] * perLengths > RingScorer.TIE ? 1 / twiceArea[i] : 0;
      triangleX[i] = x * scale;
      triangleY[i] = y * scale;
      triangleZ[i] = z * scale;
      sumX += x * perLengths;
      sumY += y * perLengths;
      sumZ += z * perLengths;
    }
    return setUnit(ring, sumX, sumY, sumZ);
  }

  static double dot(Neighborhood neighbors, int a, int b) {
    return neighbors.x[a] * neighbors.x[b]
        + neighbors.y[a] * neighbors.y[b]
        + neighbors.z[a] * neighbors.z[b];
  }

  private static boolean setUnit(Ring ring, double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    ring.setNormal(x / length, y / length, z / length);
    return length > RingScorer.TIE;
  }
}

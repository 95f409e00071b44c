package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.Angles;
import dev.arris.shape.ShapeModels;
import dev.arris.shape.TangentFrame;
import java.util.Arrays;

/**
 * The neighbors projected onto a tangent plane and sorted by angle, counterclockwise. Arrays are
 * indexed by neighborhood entry, so a lower index is a nearer point. The unit of length is the
 * distance to the farthest neighbor.
 *
 * <p>A neighbor that is within the noise of the query point has no direction, and is left out.
 */
final class NeighborFan {
  /** No neighbor; farther than any entry. */
  static final int NONE = Integer.MAX_VALUE;

  /** The least angle that is wanted between two neighbors of a ring, in radians: ε_s. */
  static final double SMALL_ANGLE = Math.PI / 16;

  /** How deep inside a ring a neighbor may lie, as a share of its radius: ε_l. */
  private static final double INSIDE_TOLERANCE = 0.05;

  /** Distances of up to this many standard deviations count as noise. */
  private static final double NOISE_SIGMAS = 2;

  /** Keeps the radius of a neighbor that lies straight above the point from being 0. */
  private static final double LEAST_RADIUS = 1e-9;

  /**
   * Angles within this many radians are equal. Such neighbors are ordered by distance, so that
   * rounding does not decide.
   */
  private static final double SAME_DIRECTION = RingScorer.TIE / 10;

  final TangentFrame frame = new TangentFrame();
  final double[] u;
  final double[] v;
  final double[] radius;
  final double[] angle;

  /** The entries by angle, and each entry's place in that order. */
  final int[] order;

  final int[] place;

  /** The entries in the fan run from {@code first} to before {@code end}. */
  int first;

  int end;

  /** The neighbors' mean distance from the plane, less what the noise explains. */
  double relief;

  private final int[] buckets;

  NeighborFan(int capacity) {
    u = new double[capacity];
    v = new double[capacity];
    radius = new double[capacity];
    angle = new double[capacity];
    order = new int[capacity];
    place = new int[capacity];
    buckets = new int[2 * capacity + 2];
  }

  int capacity() {
    return order.length;
  }

  int size() {
    return end - first;
  }

  /** The nearest entry that is not within the noise of the query point, or {@code count}. */
  static int firstBeyondNoise(Neighborhood neighbors, int count, double noise) {
    double slack = NOISE_SIGMAS * noise;
    int entry = 1;
    while (entry < count && neighbors.squaredDistance[entry] < slack * slack) {
      entry++;
    }
    return entry;
  }

  /** Projects the first {@code count} neighbors along a unit normal. */
  void project(Neighborhood neighbors, int count, double noise, double nx, double ny, double nz) {
    double slack = NOISE_SIGMAS * noise;
    first = firstBeyondNoise(neighbors, count, noise);
    end = count;
    frame.set(nx, ny, nz);
    double scale = 1 / Math.sqrt(neighbors.squaredDistance[count - 1]);
    double mirrored = frame.height(nx, ny, nz) < 0 ? -scale : scale;
    double heights = 0;
    for (int i = first; i < end; i++) {
      heights += Math.abs(frame.height(neighbors.x[i], neighbors.y[i], neighbors.z[i]));
      u[i] = scale * frame.u(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      v[i] = mirrored * frame.v(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      radius[i] = Math.sqrt(u[i] * u[i] + v[i] * v[i]) + LEAST_RADIUS;
      angle[i] = Angles.of(u[i], v[i]);
    }
    relief = scale * Math.max(heights / count - slack, 0);
    sort();
  }

  private void sort() {
    int slots = 2 * size();
    double perAngle = (slots - 1) / Angles.TURN;
    Arrays.fill(buckets, 0, slots + 1, 0);
    for (int i = first; i < end; i++) {
      buckets[(int) (angle[i] * perAngle) + 1]++;
    }
    for (int slot = 1; slot < slots; slot++) {
      buckets[slot] += buckets[slot - 1];
    }
    for (int i = first; i < end; i++) {
      order[buckets[(int) (angle[i] * perAngle)]++] = i;
    }
    for (int at = 0; at < size(); at++) {
      int entry = order[at];
      int to = at;
      for (; to > 0 && precedes(entry, order[to - 1]); to--) {
        order[to] = order[to - 1];
        place[order[to]] = to;
      }
      order[to] = entry;
      place[entry] = to;
    }
  }

  private boolean precedes(int a, int b) {
    return angle[a] < angle[b] + (a < b ? SAME_DIRECTION : -SAME_DIRECTION);
  }

  /** The next entry counterclockwise. */
  int after(int entry) {
    int at = place[entry] + 1;
    return order[at < size() ? at : 0];
  }

  /** The next entry clockwise. */
  int before(int entry) {
    return order[(place[entry] > 0 ? place[entry] : size()) - 1];
  }

  /** The angle from one entry to another, counterclockwise. */
  double sweep(int from, int to) {
    return angle[to] - angle[from] + (place[to] > place[from] ? 0 : Angles.TURN);
  }

  /**
   * The nearest neighbor that a ring would skip by joining two entries, or {@link #NONE} (equation
   * 3). The search stops early at any skipped entry below {@code enough}, and returns that.
   */
  int skipped(int from, int to, int enough) {
    double sideU = u[to] - u[from];
    double sideV = v[to] - v[from];
    double twiceArea = u[from] * sideV - v[from] * sideU;
    double tolerance = INSIDE_TOLERANCE * Math.sqrt(sideU * sideU + sideV * sideV);
    int nearest = NONE;
    for (int i = after(from); i != to && nearest >= enough; i = after(i)) {
      if (twiceArea - (u[i] * sideV - v[i] * sideU) > tolerance * radius[i] && i < nearest) {
        nearest = i;
      }
    }
    return nearest;
  }

  /**
   * Whether the wedge between two entries holds no neighbor, except within {@link #SMALL_ANGLE} of
   * its sides (section 4.1.1).
   */
  private boolean isEmpty(int from, int to) {
    for (int i = after(from); i != to; i = after(i)) {
      if (sweep(from, i) > SMALL_ANGLE && sweep(i, to) > SMALL_ANGLE) {
        return false;
      }
    }
    return true;
  }

  /** Whether the ring goes round just once, has a gap only if open, and skips no nearer point. */
  boolean isValid(Ring ring) {
    int farthest = 0;
    int turns = 0;
    for (int at = 0; at < ring.size; at++) {
      farthest = Math.max(farthest, ring.entries[at]);
      turns += place[ring.entryAfter(at)] < place[ring.entries[at]] ? 1 : 0;
    }
    for (int at = 0; at < ring.size && turns == 1; at++) {
      int from = ring.entries[at];
      int to = ring.entryAfter(at);
      boolean wide = sweep(from, to) > ShapeModels.BOUNDARY_ANGLE;
      boolean valid =
          at < ring.wedges()
              ? !wide && skipped(from, to, farthest) > farthest
              : wide && isEmpty(from, to);
      if (!valid) {
        return false;
      }
    }
    return turns == 1;
  }
}

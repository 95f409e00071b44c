package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * The flat side of a cloud of points that is ragged on its other side, such as the ground under
 * shrubs. A plane through all the points tilts toward the shrubs. This one is fitted again and
 * again to the points that lie outside of it, which moves it out to the side, on each side in turn.
 *
 * <p>One instance serves one thread.
 */
public final class FlatSide {
  /** Each round keeps about half of the points of the round before. */
  private static final int ROUNDS = 5;

  /** With fewer points than this, any cloud has a flat side by chance. */
  private static final int LEAST_POINTS = 16;

  /** A side is flat if its variance across is below this share of that along its lesser width. */
  private static final double FLAT = 0.01;

  /** A side that is thinner than this needs no further round. */
  private static final double EXACT = 1e-4;

  /** The flatter of the two sides. */
  public final Quadric surface = new Quadric();

  private final PlaneFit plane = new PlaneFit();
  private final Quadric whole = new Quadric();
  private final Quadric trial = new Quadric();
  private final Members outside;
  private final double[] heights;
  private double thickness;

  /** Makes room for {@code capacity} neighbors. */
  public FlatSide(int capacity) {
    outside = new Members(capacity);
    heights = new double[capacity];
  }

  /** Looks among the first {@code count} neighbors, and returns whether they have a flat side. */
  public boolean find(Neighborhood neighbors, int count) {
    plane.fit(neighbors, count);
    whole.setPlane(plane);
    thickness = FLAT;
    peel(neighbors, count, 1);
    peel(neighbors, count, -1);
    return thickness < FLAT;
  }

  private void peel(Neighborhood neighbors, int count, double outward) {
    trial.set(whole);
    for (int round = 0; round < ROUNDS; round++) {
      double side = outward * (trial.wx * whole.wx + trial.wy * whole.wy + trial.wz * whole.wz);
      trial.heights(neighbors.x, neighbors.y, neighbors.z, count, heights);
      int size = 0;
      for (int i = 0; i < count; i++) {
        outside.entry[size] = i;
        size += (int) (~Double.doubleToRawLongBits(side * heights[i]) >>> 63);
      }
      if (size < LEAST_POINTS) {
        return;
      }
      plane.clear();
      plane.add(neighbors, outside.entry, 0, size);
      plane.solve();
      trial.setPlane(plane);
      if (plane.axes.least < thickness * plane.axes.minor) {
        thickness = plane.axes.least / plane.axes.minor;
        surface.set(trial);
        if (thickness < EXACT) {
          // Rounding alone would choose the points outside of so flat a plane.
          return;
        }
      }
    }
  }
}

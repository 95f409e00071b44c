package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * Finds how many of the nearest points it takes to look like a piece of surface: more than one scan
 * line, and wider than the noise is thick. One instance serves one thread.
 */
public final class Sheet {
  /** Fewer points than this often lie along a line by chance. */
  private static final int FIRST_SIZE = 12;

  /** A sheet has at most this share of its narrow variance across its plane. */
  private static final double THIN = 0.16;

  /** Noise alone gives a line up to this many times its variance across. */
  private static final double NOISY_WIDTH = 4;

  /** A noisy line has over this many times its variance across along its length. */
  private static final double NOISY_LENGTH = 4;

  /** From noise of this many spacings, the first few points may be too thick for a plane. */
  private static final double DEEP = 0.2;

  /** The plane of those points. */
  public final PlaneFit plane = new PlaneFit();

  /** How many points that is; all of them if they never look like a surface. */
  public int size;

  /** The most points that still lie along one curve; 0 if the first few do not. */
  public int lineSize;

  /**
   * Grows through {@code members}, which are ordered by distance, under {@code noise}, a variance,
   * that is {@code depth} spacings deep.
   */
  public void find(Neighborhood neighbors, Members members, double noise, double depth) {
    // Where noise is shallow, thickness is a bend, and more points would only add to it.
    boolean untilThin = depth > DEEP;
    plane.clear();
    size = 0;
    lineSize = 0;
    int next = FIRST_SIZE;
    do {
      for (int end = Math.min(next, members.size); size < end; size++) {
        int i = members.entry[size];
        plane.add(neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
      }
      plane.solve();
      if (plane.axes.isLine() || isNoisyLine(noise)) {
        lineSize = size;
      } else if (!untilThin || Math.max(plane.axes.least, noise) <= THIN * plane.axes.minor) {
        return;
      }
      next = SizeLadder.above(size);
    } while (size < members.size);
  }

  /** Whether the points are over twice as long as wide, and no wider than noise makes them. */
  private boolean isNoisyLine(double noise) {
    return plane.axes.minor <= Math.min(NOISY_WIDTH * noise, plane.axes.major / NOISY_LENGTH);
  }
}

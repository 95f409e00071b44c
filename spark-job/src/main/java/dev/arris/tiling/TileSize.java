package dev.arris.tiling;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Chooses the default tile size. It changes the time and the memory of a run, never its rows. */
public final class TileSize {

  /** The largest default tile, in points. */
  private static final int MOST_POINTS = 1_500_000;

  /** The smallest default tile, in points. A smaller one is mostly halo, and not worth a core. */
  private static final int FEWEST_POINTS = 10_000;

  /** The smallest tile, in points, when tiles shrink only to balance the last wave of tasks. */
  private static final int FEWEST_BALANCED_POINTS = 60_000;

  /** The number of tiles per core to aim for. */
  private static final int WAVES = 4;

  /** A factor on the tile size, so that cuts can fall between leaves without one tile more. */
  private static final double SLACK = 1.02;

  private TileSize() {}

  /**
   * Validates the tile size that a user has asked for; empty for null.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public static OptionalInt checked(@Nullable Integer points) {
    if (points == null) {
      return OptionalInt.empty();
    } else if (points < 1) {
      throw new IllegalArgumentException(
          "--tile-points is " + points + "; give a count above 0, such as 500000");
    }
    return OptionalInt.of(points);
  }

  /** A size that gives all cores the same number of tiles and fits a task's share of the heap. */
  public static int choose(long points, int cores, long heapPerTask, long bytesPerPoint) {
    long most = Math.min(MOST_POINTS, heapPerTask / bytesPerPoint);
    most = Math.max(most, FEWEST_POINTS);
    long waves = (long) Math.ceil(SLACK * points / most / cores);
    waves = Math.max(waves, Math.min(WAVES, points / FEWEST_BALANCED_POINTS / cores));
    long tiles = Math.max(1, waves * cores);
    long even = (long) Math.ceil(SLACK * points / tiles);
    return (int) Math.min(most, Math.max(FEWEST_POINTS, even));
  }
}

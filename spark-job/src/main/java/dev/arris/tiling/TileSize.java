package dev.arris.tiling;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Chooses the default tile size. It changes the time and the memory of a run, never its rows. */
public final class TileSize {

  private static final int MOST_POINTS = 1_500_000;

  /** Below this a tile is mostly halo, and not worth a core of its own. */
  private static final int FEWEST_POINTS = 10_000;

  /** Tiles stay above this when they are made smaller only to even out the last wave. */
  private static final int AMPLE_POINTS = 60_000;

  private static final int WAVES = 4;

  /** Lets the planner's cuts fall between leaves without needing one tile more. */
  private static final double SLACK = 1.02;

  private TileSize() {}

  /**
   * The size that a user has asked for; empty for null.
   *
   * @throws IllegalArgumentException if no tile can have it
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
    waves = Math.max(waves, Math.min(WAVES, points / AMPLE_POINTS / cores));
    long tiles = Math.max(1, waves * cores);
    long even = (long) Math.ceil(SLACK * points / tiles);
    return (int) Math.min(most, Math.max(FEWEST_POINTS, even));
  }
}

package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes x, y and z from item version 2 on. A step in x or y is predicted by the recent steps of
 * the same kind of return, and z by the last return that was as far from the end of its pulse.
 */
final class Coordinates {
  private static final int KINDS = 16;
  private static final int LEVELS = 8;
  private static final int Y_MAGNITUDE_CAP = 20;
  private static final int Z_MAGNITUDE_CAP = 18;

  private final IntegerCoder stepsX;
  private final IntegerCoder stepsY;
  private final @Nullable IntegerCoder heights;
  private final RunningMedian[] mediansX = new RunningMedian[KINDS];
  private final RunningMedian[] mediansY = new RunningMedian[KINDS];
  private final int[] lastHeights = new int[LEVELS];

  /** If the stream for z is null, z never changes. */
  Coordinates(Coder xy, @Nullable Coder z, int firstHeight) {
    stepsX = xy.integers(Integer.SIZE, 2);
    stepsY = xy.integers(Integer.SIZE, Y_MAGNITUDE_CAP + 2);
    heights = z == null ? null : z.integers(Integer.SIZE, Z_MAGNITUDE_CAP + 2);
    Arrays.setAll(mediansX, kind -> new RunningMedian());
    Arrays.setAll(mediansY, kind -> new RunningMedian());
    Arrays.fill(lastHeights, firstHeight);
  }

  void advance(byte[] record, int kind, int returnNumber, int returns) {
    int single = returns == 1 ? 1 : 0;
    step(record, 0, stepsX, mediansX[kind], single);
    int magnitude = stepsX.magnitude;
    step(record, 4, stepsY, mediansY[kind], single + (Math.min(magnitude, Y_MAGNITUDE_CAP) & ~1));
    if (heights != null) {
      magnitude = (magnitude + stepsY.magnitude) >> 1;
      int context = single + (Math.min(magnitude, Z_MAGNITUDE_CAP) & ~1);
      int level = Math.min(Math.abs(returns - returnNumber), LEVELS - 1);
      lastHeights[level] = heights.next(lastHeights[level], context);
      Bytes.putInt32(record, 8, lastHeights[level]);
    }
  }

  private static void step(
      byte[] record, int at, IntegerCoder steps, RunningMedian median, int context) {
    int step = steps.next(median.get(), context);
    median.add(step);
    Bytes.putInt32(record, at, Bytes.int32(record, at) + step);
  }
}

package dev.arris.io.rows;

import dev.arris.io.reader.Split;
import java.io.Serializable;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * The byte offsets of a table's rows: computed for fixed-length rows, or else sampled in a pass.
 */
final class Marks implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEP = 10_000;

  final long end;

  private final long count;
  private final int rowLength;
  private final long[] positions;

  private Marks(long count, int rowLength, long[] positions, long end) {
    this.count = count;
    this.rowLength = rowLength;
    this.positions = positions;
    this.end = end;
  }

  static Marks regular(long start, long count, int rowLength) {
    return new Marks(count, rowLength, new long[] {start}, start + count * rowLength);
  }

  /**
   * Passes over all rows. {@code stepOver} skips the row with an index, and returns its end offset.
   */
  static Marks found(long start, long count, LongUnaryOperator stepOver) {
    LongStream.Builder positions = LongStream.builder();
    long position = start;
    for (long row = 0; row < count; row++) {
      if (row % STEP == 0) {
        positions.add(position);
      }
      position = stepOver.applyAsLong(row);
    }
    return new Marks(count, 0, positions.build().toArray(), position);
  }

  List<Split> cut(long targetPoints) {
    return rowLength > 0
        ? Split.evenly(count, targetPoints, 1, row -> positions[0] + row * rowLength)
        : Split.evenly(
            count, targetPoints, STEP, row -> row == count ? end : positions[(int) (row / STEP)]);
  }
}

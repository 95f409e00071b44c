package dev.arris.io.export;

import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.RecordLayout;

/** A reusable block of rows from one Parquet file, as fixed-length records. */
public final class ExportBlock {
  /** The most bytes of records in a block, read or written, so that they stay in the CPU cache. */
  public static final int BYTES = 1 << 18;

  final RecordLayout layout;

  /** Every column but x, y and z. */
  public final Attribute[] columns;

  public final byte[] records;

  /** The number of rows that the block holds now. */
  public int size;

  /** An empty block for at most {@code mostRows} rows, or fewer if they exceed {@link #BYTES}. */
  public ExportBlock(RecordLayout layout, int mostRows) {
    this.layout = layout;
    columns = layout.attributes().toArray(new Attribute[0]);
    records = new byte[Math.min(mostRows, BYTES / layout.recordLength()) * layout.recordLength()];
  }

  /** Where a row's record starts. */
  public int start(int row) {
    return row * layout.recordLength();
  }

  public double coordinate(int row, int axis) {
    int start = start(row);
    return axis == 0
        ? layout.x(records, start)
        : axis == 1 ? layout.y(records, start) : layout.z(records, start);
  }
}

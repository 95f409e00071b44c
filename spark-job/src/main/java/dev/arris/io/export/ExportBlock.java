package dev.arris.io.export;

import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.RecordLayout;

/** Some rows of one Parquet file, as records of one length. It is filled again and again. */
public final class ExportBlock {
  /** The most bytes of records, read or written, so that they stay in the processor's cache. */
  public static final int BYTES = 1 << 18;

  final RecordLayout layout;

  /** Every column but x, y and z. */
  public final Attribute[] columns;

  public final byte[] records;
  public int size;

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

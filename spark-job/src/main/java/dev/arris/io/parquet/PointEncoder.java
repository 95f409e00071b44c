package dev.arris.io.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.io.api.Binary;

/** A column of WKB points. Few of them repeat, so it has no dictionary. */
final class PointEncoder extends ColumnEncoder {
  /**
   * The x, y and z of each of the page's points. {@link #values} holds each point's offset here.
   */
  private double[] xyz = new double[3 * values.length];

  PointEncoder(ColumnDescriptor column, PageWriter pages) {
    super(column, pages);
  }

  void addPoint(double x, double y, double z) {
    int at = 3 * size;
    if (at == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * at);
    }
    xyz[at] = x;
    xyz[at + 1] = y;
    xyz[at + 2] = z;
    add(at);
  }

  @Override
  int valueBytes() {
    return Integer.BYTES + WkbWriter.POINT_BYTES;
  }

  @Override
  Encoding putValues(ByteBuffer page, Statistics<?> statistics) {
    for (int i = 0; i < size; i++) {
      int at = (int) values[i];
      int start = page.arrayOffset() + page.putInt(WkbWriter.POINT_BYTES).position();
      WkbWriter.putPoint(xyz[at], xyz[at + 1], xyz[at + 2], page);
      // The minimum and maximum of WKB mean nothing, but a page without them is indexed as all
      // nulls.
      statistics.updateStats(
          Binary.fromReusedByteArray(page.array(), start, WkbWriter.POINT_BYTES));
    }
    return Encoding.PLAIN;
  }
}

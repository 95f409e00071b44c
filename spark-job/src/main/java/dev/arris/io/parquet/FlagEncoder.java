package dev.arris.io.parquet;

import java.nio.ByteBuffer;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;

/** A column of booleans, given as 0 and 1, and packed eight to a byte from the lowest bit. */
final class FlagEncoder extends ColumnEncoder {
  FlagEncoder(ColumnDescriptor column, PageWriter pages) {
    super(column, pages);
  }

  @Override
  Encoding putValues(ByteBuffer page, Statistics<?> statistics) {
    for (int first = 0; first < size; first += Byte.SIZE) {
      long bits = 0;
      for (int i = first; i < Math.min(size, first + Byte.SIZE); i++) {
        bits |= values[i] << (i - first);
        statistics.updateStats(values[i] != 0);
      }
      page.put((byte) bits);
    }
    return Encoding.PLAIN;
  }
}

package dev.arris.io.parquet;

import java.nio.ByteBuffer;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** A column of floats or doubles, in which NaN becomes null. */
final class RealEncoder extends ColumnEncoder {
  private final boolean isFloat;

  RealEncoder(ColumnDescriptor column, PageWriter pages) {
    super(column, pages);
    isFloat = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.FLOAT;
  }

  void addReal(double value) {
    if (Double.isNaN(value)) {
      addNull();
    } else {
      add(Double.doubleToRawLongBits(value));
    }
  }

  @Override
  Encoding putValues(ByteBuffer page, Statistics<?> statistics) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = Double.longBitsToDouble(values[i]);
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      if (isFloat) {
        page.putFloat((float) value);
      } else {
        page.putDouble(value);
      }
    }
    if (size > 0 && isFloat) {
      statistics.updateStats((float) least);
      statistics.updateStats((float) greatest);
    } else if (size > 0) {
      statistics.updateStats(least);
      statistics.updateStats(greatest);
    }
    return Encoding.PLAIN;
  }
}

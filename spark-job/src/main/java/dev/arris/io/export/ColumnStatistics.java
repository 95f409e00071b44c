package dev.arris.io.export;

import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.AttributeType;

/** What one column holds. */
public final class ColumnStatistics {
  /** Among the columns of a block. */
  public final int place;

  public final String name;
  public final AttributeType type;
  final TextCodes codes;

  /** How often each whole number below 16 occurs, as LAS states of return numbers. */
  public final long[] smallCounts = new long[16];

  public long nulls;
  public double least = Double.POSITIVE_INFINITY;
  public double greatest = Double.NEGATIVE_INFINITY;

  /** The most bytes of a value that is no number. */
  int width;

  private boolean hasFractions;

  ColumnStatistics(int place, Attribute column, TextCodes codes) {
    this.place = place;
    this.codes = codes;
    name = column.name();
    type = column.type();
  }

  boolean isOf(Attribute column) {
    return name.equals(column.name()) && type == column.type();
  }

  public boolean isNumber() {
    return type.size() > 0;
  }

  /** Whether it is text with few enough different values to be written as codes. */
  boolean isCoded() {
    return type == AttributeType.TEXT && !codes.areTooMany();
  }

  /** Whether all values are whole numbers in a range. */
  public boolean areWholeWithin(double from, double to) {
    return isNumber() && !hasFractions && least >= from && greatest <= to;
  }

  void add(ExportBlock block) {
    Attribute column = block.columns[place];
    for (int row = 0; row < block.size; row++) {
      int start = block.start(row);
      if (column.isNull(block.records, start)) {
        nulls++;
      } else if (isNumber()) {
        add(column.getDouble(block.records, start));
      } else {
        width = Math.max(width, column.length(block.records, start));
        if (isCoded()) {
          codes.of(column, block.records, start);
        }
      }
    }
  }

  private void add(double value) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
    hasFractions |= value != Math.rint(value);
    if (value >= 0 && value < smallCounts.length) {
      smallCounts[(int) value]++;
    }
  }
}

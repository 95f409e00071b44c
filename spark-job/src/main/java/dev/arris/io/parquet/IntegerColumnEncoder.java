package dev.arris.io.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;

/** A column of integers. Types of up to 16 bits are dictionary-encoded through a lookup table. */
final class IntegerColumnEncoder extends ColumnEncoder {
  private final int bits;

  /** The sign bit for unsigned types, or else 0. XOR with it makes signed comparison order them. */
  private final long orderFlip;

  /** Indexed by a value's low bits: its dictionary index plus one, or 0 if it has none yet. */
  private final int[] indices;

  private final ByteBuffer dictionary;

  IntegerColumnEncoder(ColumnDescriptor column, PageWriter pages) {
    super(column, pages);
    var type = (IntLogicalTypeAnnotation) column.getPrimitiveType().getLogicalTypeAnnotation();
    bits = type == null ? Long.SIZE : type.getBitWidth();
    orderFlip = type == null || type.isSigned() ? 0 : Long.MIN_VALUE;
    indices = new int[bits <= Short.SIZE ? 1 << bits : 0];
    dictionary = buffer(Integer.BYTES * indices.length);
  }

  @Override
  Encoding putValues(ByteBuffer page, Statistics<?> statistics) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, values[i] ^ orderFlip);
      greatest = Math.max(greatest, values[i] ^ orderFlip);
    }
    if (size > 0 && bits == Long.SIZE) {
      statistics.updateStats(least ^ orderFlip);
      statistics.updateStats(greatest ^ orderFlip);
    } else if (size > 0) {
      statistics.updateStats((int) least);
      statistics.updateStats((int) greatest);
    }
    if (indices.length > 0) {
      for (int i = 0; i < size; i++) {
        values[i] = indexOf((int) values[i]);
      }
      return putCodes(entries(), page);
    }
    for (int i = 0; i < size; i++) {
      if (bits == Long.SIZE) {
        page.putLong(values[i]);
      } else {
        page.putInt((int) values[i]);
      }
    }
    return Encoding.PLAIN;
  }

  @Override
  void endChunk() throws IOException {
    if (indices.length > 0) {
      if (entries() == 0) {
        dictionary.putInt(0); // A column of nulls: spare its readers an empty dictionary.
      }
      writeDictionary(dictionary, entries());
    }
  }

  private int entries() {
    return dictionary.position() / Integer.BYTES;
  }

  private int indexOf(int value) {
    int slot = value & (indices.length - 1);
    if (indices[slot] == 0) {
      dictionary.putInt(value);
      indices[slot] = entries();
    }
    return indices[slot] - 1;
  }
}

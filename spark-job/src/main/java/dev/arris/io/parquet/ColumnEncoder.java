package dev.arris.io.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;

/**
 * One primitive column of a row group. It gathers a page of values in an array and encodes them in
 * one loop, where Parquet's own column writers pass every value through a chain of calls. Parquet
 * still compresses, frames and indexes the pages.
 *
 * <p>This is kept in place of the stock writer because it saves about a fifth of a plane-fit job.
 * docs/performance.md has the figures, and the benchmark that gives them.
 *
 * <p>A column is required, optional, or a required member of an optional list.
 */
abstract class ColumnEncoder {
  /** The page's non-null values, in the subclass's representation as longs. */
  long[] values = new long[1024];

  int size;

  private final ColumnDescriptor column;
  private final PageWriter pages;

  /**
   * Which entries of the page are null, and which continue a list. Entries are values and nulls.
   */
  private final BitSet nulls = new BitSet();

  private final BitSet continuations = new BitSet();
  private int nullCount;

  ColumnEncoder(ColumnDescriptor column, PageWriter pages) {
    this.column = column;
    this.pages = pages;
  }

  /** Adds a row's value, or the first of its list. */
  final void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  final void addNull() {
    nulls.set(size + nullCount++);
  }

  /** Marks the value added last as a further element of the same row's list. */
  final void continueList() {
    continuations.set(size + nullCount - 1);
  }

  /** Writes what has been added as one data page of {@code rows} rows. */
  final void endPage(int rows, ByteBuffer scratch) throws IOException {
    int entries = size + nullCount;
    int mostBytes = (valueBytes() + 1) * entries + 64;
    ByteBuffer page = scratch.capacity() < mostBytes ? buffer(mostBytes) : scratch.clear();
    if (column.getMaxRepetitionLevel() > 0) {
      putLevels(continuations, 1, 0, entries, page);
    }
    if (column.getMaxDefinitionLevel() > 0) {
      putLevels(nulls, 0, column.getMaxDefinitionLevel(), entries, page);
    }
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    statistics.incrementNumNulls(nullCount);
    Encoding encoding = putValues(page, statistics);
    pages.writePage(
        BytesInput.from(page.array(), page.arrayOffset(), page.position()),
        entries,
        rows,
        statistics,
        Encoding.RLE,
        Encoding.RLE,
        encoding);
    size = 0;
    nullCount = 0;
    nulls.clear();
    continuations.clear();
  }

  /** Writes the dictionary, if there is one. */
  void endChunk() throws IOException {}

  /** The memory that the column takes until its row group is written. */
  long bufferedBytes() {
    return pages.getMemSize();
  }

  /** The most bytes that a value takes in a page. */
  int valueBytes() {
    return Long.BYTES;
  }

  /** Encodes {@link #values} into the page, and updates the statistics' minimum and maximum. */
  abstract Encoding putValues(ByteBuffer page, Statistics<?> statistics);

  /** Encodes {@link #values} as indices into a dictionary of {@code entries} entries. */
  @SuppressWarnings("deprecation") // Version 1 pages need PLAIN_DICTIONARY.
  final Encoding putCodes(int entries, ByteBuffer page) {
    int width = RleEncoder.width(entries - 1);
    RleEncoder.put(values, size, width, page.put((byte) width));
    return Encoding.PLAIN_DICTIONARY;
  }

  @SuppressWarnings("deprecation") // Version 1 pages need PLAIN_DICTIONARY.
  final void writeDictionary(ByteBuffer plain, int entries) throws IOException {
    pages.writeDictionaryPage(
        new DictionaryPage(BytesInput.from(plain.flip()), entries, Encoding.PLAIN_DICTIONARY));
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void putLevels(BitSet marks, int marked, int usual, int entries, ByteBuffer page) {
    int width = RleEncoder.width(Math.max(marked, usual));
    int start = page.position();
    page.putInt(0);
    if (marks.isEmpty()) {
      RleEncoder.putRepeated(usual, entries, width, page);
    } else {
      long[] levels = new long[entries];
      Arrays.setAll(levels, entry -> marks.get(entry) ? marked : usual);
      RleEncoder.put(levels, entries, width, page);
    }
    page.putInt(start, page.position() - start - Integer.BYTES);
  }
}

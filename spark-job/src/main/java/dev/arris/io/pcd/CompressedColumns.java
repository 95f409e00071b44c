package dev.arris.io.pcd;

import dev.arris.io.binary.Bytes;
import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Split;
import dev.arris.io.rows.BinaryRows;
import dev.arris.io.rows.RowField;
import dev.arris.io.rows.RowValues;
import dev.arris.io.rows.Storage;
import java.util.Arrays;
import java.util.List;

/**
 * The data of a compressed PCD file: one LZF block that holds one field after another. Each field
 * has its own decoder, so memory does not grow with the file.
 */
final class CompressedColumns implements Storage {
  private static final long serialVersionUID = 1L;
  private static final int ALL_BUFFERS = 1 << 22;

  private final long start;
  private final long end;
  private final long count;

  /** For each column, the sizes of the values that it holds for one point. */
  private final int[][] columns;

  CompressedColumns(OpenFile file, long position, long count, List<int[]> columns) {
    this.count = count;
    this.columns = columns.stream().filter(sizes -> sizes.length > 0).toArray(int[][]::new);
    byte[] sizes =
        Arrays.copyOf(file.readUpTo(position, 2 * Integer.BYTES).array(), 2 * Integer.BYTES);
    start = position + sizes.length;
    end = start + Bytes.uint32(sizes, 0);
    if (count > 0 && end > file.length()) {
      throw file.found()
          .damaged(
              "the header promises "
                  + count
                  + " points in "
                  + end
                  + " bytes but the file ends after "
                  + file.length());
    }
    int rowLength = columns.stream().flatMapToInt(Arrays::stream).sum();
    long unpacked = Bytes.uint32(sizes, Integer.BYTES);
    if ((double) count * rowLength != (double) unpacked) {
      throw file.found().wrongCount(count, unpacked / Math.max(1, rowLength));
    }
    BinaryRows.requireEnd(file, end);
  }

  @Override
  public List<Split> cut(long targetPoints) {
    return count == 0 ? List.of() : List.of(Split.ofRecords(start, end, 0, count));
  }

  @Override
  public RowValues open(OpenFile file, Split split, RowField[] fields) {
    Lzf[] decoders = new Lzf[fields.length];
    int[] sizes = new int[fields.length];
    Lzf scout = new Lzf(file, start, end, ALL_BUFFERS / (columns.length + 1));
    int field = 0;
    for (int[] column : columns) {
      Arrays.fill(decoders, field, field + column.length, scout.fork());
      System.arraycopy(column, 0, sizes, field, column.length);
      field += column.length;
      scout.skip(count * Arrays.stream(column).sum());
    }
    scout.requireEnd();
    return place -> decoders[place].next(sizes[place]);
  }
}

package dev.arris.io.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Split;
import dev.arris.io.schema.AttributeType;
import java.util.List;

/** Binary rows, in either byte order. */
public final class BinaryRows implements Storage {
  private static final long serialVersionUID = 1L;
  private static final int BUFFER = 1 << 16;

  private final boolean bigEndian;
  private final Marks marks;

  /**
   * Checks that the file holds {@code count} rows from {@code start}. Rows with lists take a pass.
   */
  public BinaryRows(
      OpenFile file, long start, long count, List<RowField> fields, boolean bigEndian) {
    this.bigEndian = bigEndian;
    int least =
        fields.stream().mapToInt(f -> (f.lengthType == null ? f.type : f.lengthType).size()).sum();
    if (least > 0 && (file.length() - start) / least < count) {
      throw file.found().wrongCount(count, (file.length() - start) / least);
    }
    if (fields.stream().allMatch(field -> field.lengthType == null)) {
      marks = Marks.regular(start, count, least);
    } else {
      Cursor cursor = new Cursor(file, start, file.length(), BUFFER);
      marks =
          Marks.found(
              start,
              count,
              row -> {
                fields.forEach(field -> next(cursor, field));
                return cursor.position();
              });
    }
  }

  /** The byte offset in the file after the last row. */
  public long end() {
    return marks.end;
  }

  /** Refuses a file in which more than padding follows, since that may be points. */
  public static void requireEnd(OpenFile file, long end) {
    byte[] rest = file.readUpTo(end, BUFFER).array();
    if (end + rest.length < file.length()
        || !new String(rest, ISO_8859_1).matches("\0*+|\\s{1,2}")) {
      throw file.found()
          .damaged((file.length() - end) + " bytes follow the last point that the header counts");
    }
  }

  @Override
  public List<Split> cut(long targetPoints) {
    return marks.cut(targetPoints);
  }

  @Override
  public RowValues open(OpenFile file, Split split, RowField[] fields) {
    Cursor cursor = new Cursor(file, split.start(), split.end(), BUFFER);
    return field -> next(cursor, fields[field]);
  }

  private long next(Cursor cursor, RowField field) {
    AttributeType lengthType = field.lengthType;
    if (lengthType == null) {
      return cursor.next(field.type.size(), bigEndian);
    }
    cursor.skip(lengthType.extend(cursor.next(lengthType.size(), bigEndian)) * field.type.size());
    return 0;
  }
}

package dev.arris.io.rows;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.FoundFile;
import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Split;
import dev.arris.io.schema.AttributeType;
import dev.arris.io.text.Cells;
import dev.arris.io.text.Lines;
import dev.arris.io.text.Separator;
import java.util.List;

/** Rows as lines of numbers between blanks. */
public final class TextRows implements Storage {
  private static final long serialVersionUID = 1L;
  private static final String REMEDY = "Correct the line, or export the file again";

  private final Marks marks;
  private final boolean isSeekable;

  /** Steps over the {@code count} lines that follow the current one. */
  public TextRows(FoundFile file, Lines lines, long count) {
    isSeekable = lines.isSeekable();
    marks =
        Marks.found(
            lines.nextPosition(),
            count,
            row -> {
              if (!lines.advance()) {
                throw file.wrongCount(count, row);
              }
              return lines.nextPosition();
            });
  }

  /** Refuses a file in which lines follow the current one, since they may be points. */
  public static void requireEnd(Lines lines) {
    if (lines.advance() && !lines.text().matches("\0*+")) {
      throw lines.refusal(
          "follows the last row that the header counts",
          "Correct the count, or export the file again");
    }
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public List<Split> cut(long targetPoints) {
    return marks.cut(isSeekable ? targetPoints : Long.MAX_VALUE);
  }

  @Override
  public RowValues open(OpenFile file, Split split, RowField[] fields) {
    return new Parser(new Lines(file, split.start(), split.end()), fields);
  }

  private static final class Parser implements RowValues {
    private final Lines lines;
    private final RowField[] fields;
    private final Cells cells = new Cells(Separator.BLANKS);
    private int cell;

    Parser(Lines lines, RowField[] fields) {
      this.lines = lines;
      this.fields = fields;
    }

    @Override
    public long next(int place) {
      if (place == 0) {
        if (!lines.advance()) {
          throw lines.refusal("is the last, though more were counted", REMEDY);
        }
        lines.split(cells);
        cell = 0;
      }
      RowField field = fields[place];
      if (cell >= cells.size()) {
        throw wrongLength();
      }
      long bits = field.lengthType == null ? value(field) : whole(AttributeType.UINT16);
      cell += 1 + (field.lengthType == null ? 0 : (int) bits);
      if (place == fields.length - 1 && cell != cells.size()) {
        throw wrongLength();
      }
      return bits;
    }

    private long value(RowField field) {
      if (field.isPacked && !cells.text(cell).matches("\\d++")) {
        return Float.floatToRawIntBits((float) real());
      } else if (field.type.isInteger()) {
        return whole(field.type);
      }
      return field.type == AttributeType.FLOAT
          ? Float.floatToRawIntBits((float) real())
          : Double.doubleToRawLongBits(real());
    }

    private double real() {
      double value = cells.number(cell, '.');
      if (!Double.isNaN(value)) {
        return value;
      }
      String text = cells.text(cell);
      if (text.matches("(?i)[-+]?inf(inity)?")) {
        return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      } else if (!text.matches("(?i)[-+]?nan(\\(ind\\))?")) {
        throw badValue("a number");
      }
      return Double.NaN;
    }

    private long whole(AttributeType type) {
      if (type.size() == Long.BYTES) {
        try {
          return type.isUnsigned()
              ? Long.parseUnsignedLong(cells.text(cell))
              : Long.parseLong(cells.text(cell));
        } catch (NumberFormatException e) {
          throw badValue("of type " + type.label());
        }
      }
      double value = cells.number(cell, '.');
      if (type.toDouble((long) value) != value) {
        throw badValue("of type " + type.label());
      }
      return (long) value;
    }

    private BadInputException badValue(String expected) {
      return lines.refusal(
          "has "
              + Lines.quote(cells.text(cell))
              + " in column "
              + (cell + 1)
              + ", which is not "
              + expected,
          REMEDY);
    }

    private BadInputException wrongLength() {
      return lines.refusal(
          "has " + cells.size() + " values, which does not fit the header", REMEDY);
    }
  }
}

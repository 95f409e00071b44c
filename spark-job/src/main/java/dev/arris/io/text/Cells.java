package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** The values on one line, without their padding and quotes. Splitting allocates nothing. */
public final class Cells {
  private final Separator separator;
  private byte[] text = {};
  private int[] bounds = new int[32];
  private int size;
  private boolean hasOpenQuote;

  public Cells(Separator separator) {
    this.separator = separator;
  }

  void split(byte[] line, int start, int end) {
    text = line;
    size = 0;
    hasOpenQuote = false;
    for (int at = start; at <= end; at++) {
      while (at < end && separator.pads(line[at])) {
        at++;
      }
      if (at == end && separator == Separator.BLANKS) {
        break;
      }
      int from = at;
      boolean quoted = at < end && line[at] == '"';
      at = quoted ? closingQuote(at, end) : at;
      int closing = at;
      while (at < end && !separator.matches(line[at])) {
        at++;
      }
      int to = at;
      while (to > from && Lines.isBlank(line[to - 1])) {
        to--;
      }
      int inset = quoted && to == closing + 1 ? 1 : 0;
      add(from + inset, to - inset);
    }
  }

  private int closingQuote(int opening, int end) {
    for (int at = opening + 1; at < end; at++) {
      if (text[at] == '"') {
        if (at + 1 == end || text[at + 1] != '"') {
          return at;
        }
        at++;
      }
    }
    hasOpenQuote = true;
    return end;
  }

  private void add(int from, int to) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    bounds[2 * size] = from;
    bounds[2 * size++ + 1] = to;
  }

  public int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  int filled() {
    int count = size;
    while (count > 0 && length(count - 1) == 0) {
      count--;
    }
    return count;
  }

  boolean hasOpenQuote() {
    return hasOpenQuote;
  }

  /** A cell's length in bytes. */
  int length(int cell) {
    return bounds[2 * cell + 1] - bounds[2 * cell];
  }

  /** The cell as a decimal number, or NaN if it is none. */
  public double number(int cell, char decimalMark) {
    return Decimals.parse(text, bounds[2 * cell], bounds[2 * cell + 1], decimalMark);
  }

  /** The cell's bytes, with one quote for each doubled one. */
  byte[] bytes(int cell) {
    int from = bounds[2 * cell];
    String bytes = new String(text, from, length(cell), ISO_8859_1);
    boolean quoted = from > 0 && text[from - 1] == '"';
    return (quoted ? bytes.replace("\"\"", "\"") : bytes).getBytes(ISO_8859_1);
  }

  /** The cell as text, in the encoding that is assumed when none is stated. */
  public String text(int cell) {
    return Coding.PLAIN.decode(bytes(cell));
  }
}

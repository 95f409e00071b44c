package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.regex.Pattern;

/** How a file writes numbers. */
final class Notation implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String SIGN = "[-+\u2212]?";
  private static final String SPACES = "' \u00a0\u202f";
  private static final Pattern PLAIN =
      Pattern.compile(SIGN + "(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern GROUPED_WITH_POINT = grouped(',', '.');
  private static final Pattern GROUPED_WITH_COMMA = grouped('.', ',');
  private static final Pattern MISSING = Pattern.compile("(?i)|-?nan|n/?a|null");

  private final char mark;

  /** Whether the user has said which is the decimal mark. */
  private final boolean isStated;

  Notation(char mark, boolean isStated) {
    this.mark = mark;
    this.isStated = isStated;
  }

  private static Pattern grouped(char group, char mark) {
    return Pattern.compile(
        SIGN + "[1-9]\\d{0,2}(?:[" + group + SPACES + "]\\d{3}){1,6}(?:[" + mark + "]\\d*+)?");
  }

  /** Whether the text is a number in any notation. */
  static boolean isNumber(String text) {
    return PLAIN.matcher(text).matches()
        || GROUPED_WITH_POINT.matcher(text).matches()
        || GROUPED_WITH_COMMA.matcher(text).matches();
  }

  /** Whether the text says that there is no value. */
  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** Whether a number's comma could be a thousands separator, as in 1,234. */
  static boolean hasDoubtfulComma(String number) {
    return GROUPED_WITH_POINT.matcher(number).matches();
  }

  /**
   * Whether the digit grouping is unambiguous. A lone comma or point may be a decimal mark, and a
   * plain space may separate two values.
   */
  private boolean showsItsGroups(String text) {
    return text.indexOf(' ') < 0
        && (text.indexOf(mark) >= 0 || text.indexOf(mark == '.' ? ',' : '.') < 0);
  }

  /** The cell's value, or NaN if it is not a number in this notation. */
  double parse(Cells cells, int cell) {
    double value = cells.number(cell, mark);
    if (!Double.isNaN(value) || cells.length(cell) == 0) {
      return value;
    }
    String text = cells.text(cell).strip().replace('\u2212', '-');
    if ((isStated || showsItsGroups(text))
        && (mark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text).matches()) {
      text = text.replaceAll("[^-0-9" + mark + "]", "");
    }
    byte[] bytes = text.getBytes(UTF_8);
    return Decimals.parse(bytes, 0, bytes.length, mark);
  }
}

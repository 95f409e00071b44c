package dev.arris.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Formats numbers and text for a terminal, the same in every locale. */
public final class Words {
  private Words() {}

  /** A choice as the command line spells it, such as {@code feature-size}. */
  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A count with its noun, such as {@code 1 file} or {@code 20,000 files}. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** As many digits as it takes to read the same finite number back, with no exponent. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The value rounded to {@code digits} significant digits, with no exponent. */
  public static String rounded(double value, int digits) {
    return exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }

  /** A duration such as {@code 42 s}, {@code 3 min 05 s} or {@code 2 h 10 min}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }

  /**
   * Replaces control characters with {@code ?}, so that text from a file or its name can neither
   * send escape sequences to the terminal nor start a new line.
   */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}

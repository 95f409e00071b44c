package dev.arris.report.page;

import dev.arris.report.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the page shows them. */
final class Numbers {
  private Numbers() {}

  static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String percent(double part, double all) {
    double percent = part > 0 ? 100 * part / all : 0;
    return percent > 0 && percent < 0.05 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", percent);
  }

  /**
   * Formats a value with enough decimals to resolve {@code step}; with none if that is 1 or more.
   */
  static String to(double step, double value) {
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step)));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  static String seconds(double seconds) {
    return seconds >= 60 ? Words.duration(seconds) : to(seconds < 10 ? 0.01 : 0.1, seconds) + " s";
  }

  /** The greatest of 1, 2 and 5 times a power of ten that does not exceed a length above 0. */
  static double roundDown(double length) {
    double power = Math.pow(10, Math.floor(Math.log10(length)));
    return power * (length >= 5 * power ? 5 : length >= 2 * power ? 2 : 1);
  }
}

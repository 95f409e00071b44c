package dev.arris.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A Markdown table under a heading. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String heading, String... columns) {
    text.append("### ").append(heading).append("\n\n");
    row(Arrays.asList(columns));
    text.append("|---".repeat(columns.length)).append("|\n");
  }

  void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package dev.arris.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Gives columns names that a format allows, and that differ in more than their case. */
public final class PropertyNames {
  private static final List<String> NORMAL = List.of("normal_x", "normal_y", "normal_z");

  private final List<String> normal;
  private final String forbidden;
  private final int mostBytes;
  private final Consumer<String> warn;
  private final Set<String> taken = new HashSet<>();
  private final Map<ColumnStatistics, String> given = new HashMap<>();

  /**
   * Makes the names for one format.
   *
   * @param normal the format's names for the normal's x, y and z
   * @param reserved names that the format uses for something else
   * @param forbidden a pattern for the characters that become underscores
   */
  public PropertyNames(
      List<String> normal,
      Collection<String> reserved,
      String forbidden,
      int mostBytes,
      Consumer<String> warn) {
    this.normal = normal;
    this.forbidden = forbidden;
    this.mostBytes = mostBytes;
    this.warn = warn;
    reserved.forEach(this::take);
  }

  /** Names the normal, then the columns that can keep their names, then the others. */
  void claim(List<ColumnStatistics> columns) {
    for (ColumnStatistics column : columns) {
      if (NORMAL.contains(column.name)) {
        given.put(column, free(normal.get(NORMAL.indexOf(column.name))));
      }
    }
    for (ColumnStatistics column : columns) {
      if (!given.containsKey(column)
          && fit(column.name, "").equals(column.name)
          && take(column.name)) {
        given.put(column, column.name);
      }
    }
    for (ColumnStatistics column : columns) {
      if (!given.containsKey(column)) {
        boolean isClash = fit(column.name, "").equals(column.name);
        given.put(column, free(isClash ? "input_" + column.name : column.name));
        warn.accept("the column '" + column.name + "' is written as '" + of(column) + "'.");
      }
    }
  }

  String of(ColumnStatistics column) {
    return Objects.requireNonNull(given.get(column));
  }

  /** A new name for one byte of a column's values. */
  String ofByte(ColumnStatistics column, int part) {
    return free(fit(of(column), "_" + part));
  }

  private String free(String wanted) {
    String name = fit(wanted, "");
    for (int number = 2; !take(name); number++) {
      name = fit(wanted, "_" + number);
    }
    return name;
  }

  private boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Replaces forbidden characters, truncates the name to leave room for a suffix, and appends it.
   */
  private String fit(String name, String suffix) {
    String kept = name.isEmpty() ? "_" : name.replaceAll(forbidden, "_");
    while ((kept + suffix).getBytes(UTF_8).length > mostBytes) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    return kept + suffix;
  }
}

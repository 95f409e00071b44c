package dev.arris.command;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes the values of flags on. One that is not given leaves its default alone. */
public final class Flags {
  private Flags() {}

  /**
   * Sets a value if it was given.
   *
   * @throws IllegalArgumentException naming the flag, if the setter refuses the value
   */
  public static <T> void apply(String flag, @Nullable T value, Consumer<T> setter) {
    try {
      if (value != null) {
        setter.accept(value);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(flag + ": " + e.getMessage(), e);
    }
  }

  /** Reads numbers with commas between them, or refuses with the given words. */
  static double[] numbers(String text, String problem) {
    try {
      return Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }
}

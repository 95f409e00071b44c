package dev.arris.testing;

import java.util.stream.Stream;

/** Lets tests write a command as it is typed. */
public final class CommandLines {
  private CommandLines() {}

  /** Splits strings at their spaces and flattens arrays. Anything else, as a path, is one word. */
  public static String[] of(Object... words) {
    return Stream.of(words).flatMap(CommandLines::split).toArray(String[]::new);
  }

  private static Stream<String> split(Object word) {
    if (word instanceof Object[]) {
      return Stream.of(of((Object[]) word));
    }
    return word instanceof String
        ? Stream.of(((String) word).split(" ", -1))
        : Stream.of(word.toString());
  }
}

package dev.arris.command;

import dev.arris.report.Words;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of an enum as words on the command line, both to list in the help and to parse. */
public abstract class Choices<E extends Enum<E>> implements Iterable<String>, ITypeConverter<E> {
  private final E[] values;

  protected Choices(E[] values) {
    this.values = values;
  }

  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(values).map(Words::of).iterator();
  }

  @Override
  public E convert(String word) {
    try {
      return choose(word, List.of(values), Words::of);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /**
   * The choice that a word names, in any case.
   *
   * @throws IllegalArgumentException listing the words, if it names none
   */
  public static <T> T choose(String word, List<T> choices, Function<T, String> wordOf) {
    for (T choice : choices) {
      if (wordOf.apply(choice).equalsIgnoreCase(word.trim())) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        "'"
            + word
            + "' is not one of "
            + choices.stream().map(wordOf).collect(Collectors.joining(", ")));
  }
}

package dev.arris.cli;

import dev.arris.io.file.BadInputException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Undoes the encoding with which the scripts in {@code deploy} protect arguments on their way here.
 * YARN, for one, runs what stands between backticks and takes two braces for a variable.
 */
final class EncodedArguments {
  private static final String MARK = "--percent-encoded";

  private EncodedArguments() {}

  /**
   * Decodes all arguments after a leading mark. Without the mark, a percent sign is just that.
   *
   * @throws BadInputException if a percent sign starts no escape
   */
  static String[] decode(String[] args) {
    if (args.length == 0 || !args[0].equals(MARK)) {
      return args;
    }
    return Stream.of(args).skip(1).map(EncodedArguments::decode).toArray(String[]::new);
  }

  private static String decode(String word) {
    try {
      return URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          word, "it follows " + MARK + " and is not encoded", "Write a percent sign as %25", e);
    }
  }
}

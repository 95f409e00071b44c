package dev.arris.io.text;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's options for text files, which supply what the files do not state. */
public final class TextOptions {
  /** No options: everything is taken from the files. */
  public static final TextOptions NONE = new TextOptions(null, null, List.of(), 0);

  static final String AS_TEXT = ":text";

  final @Nullable Charset encoding;
  final @Nullable Notation notation;
  final List<String> fields;
  final int skipLines;

  /**
   * Each parameter is the value of the flag of the same name; null, empty or 0 if it is not given.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public TextOptions(
      @Nullable String encoding, @Nullable String decimal, List<String> fields, int skipLines) {
    try {
      this.encoding = encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding is " + encoding + "; give a name such as windows-1250 or Shift_JIS", e);
    }
    if (decimal != null && !decimal.matches("point|comma")) {
      throw new IllegalArgumentException("--decimal is " + decimal + "; give point or comma");
    }
    if (!fields.isEmpty() && Axes.find(fields).isEmpty()) {
      throw new IllegalArgumentException(
          "--fields is " + String.join(",", fields) + "; name each of x, y and z once");
    }
    if (skipLines < 0) {
      throw new IllegalArgumentException("--skip-lines is " + skipLines + "; give 0 or more");
    }
    notation = decimal == null ? null : new Notation(decimal.equals("comma") ? ',' : '.', true);
    this.fields = List.copyOf(fields);
    this.skipLines = skipLines;
  }
}

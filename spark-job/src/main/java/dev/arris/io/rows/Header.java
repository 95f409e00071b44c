package dev.arris.io.rows;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.FoundFile;
import dev.arris.io.file.OpenFile;
import dev.arris.io.text.Lines;
import java.util.List;

/** Reads a text header as lines of words, up to a size limit. */
public final class Header {
  private static final int LONGEST = 1 << 20;

  /** The file's lines, positioned at the one that {@link #next} returned last. */
  public final Lines lines;

  private final FoundFile file;
  private final String lastWord;

  /** A header that ends with the line that {@code lastWord} starts. */
  public Header(OpenFile file, String lastWord) {
    lines = new Lines(file, 0, Long.MAX_VALUE);
    this.file = file.found();
    this.lastWord = lastWord;
  }

  /** The words of the next line, of which there is at least one. */
  public List<String> next() {
    if (!lines.advance() || lines.position() > LONGEST) {
      throw file.damaged("its header has no " + lastWord + " within the file's first MiB");
    }
    return List.of(lines.text().split("\\s+", -1));
  }

  /** Parses a word as a count. {@code what} names it in the error if it is not one. */
  public long count(String what, String word) {
    if (!word.matches("\\d{1,15}")) {
      throw file.damaged("its header counts " + Lines.quote(what) + " as " + Lines.quote(word));
    }
    return Long.parseLong(word);
  }

  /** The byte offset in the file of the binary data that follows the current line. */
  public long binaryStart() {
    if (!lines.isSeekable()) {
      throw file.refusal(
          "it has binary data, but is gzipped or was saved as UTF-16 text",
          "Unpack it, or export it again");
    }
    return lines.nextPosition();
  }

  /** Refuses the current line. */
  public BadInputException damaged(String problem) {
    return lines.refusal(problem, "Copy or export the file again, or remove it from the input");
  }
}

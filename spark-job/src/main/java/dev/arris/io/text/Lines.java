package dev.arris.io.text;

import dev.arris.io.binary.Bytes;
import dev.arris.io.file.BadInputException;
import dev.arris.io.file.OpenFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Steps through the lines of a text that hold something other than separators or a comment. A line
 * ends at LF, CR or both, and belongs to the byte range in which it starts.
 */
public final class Lines {
  static final int LONGEST = 1 << 16;

  /** What a spreadsheet writes for a failed number. Taking it for a comment would lose a point. */
  private static final Pattern CELL_ERROR =
      Pattern.compile("#N/A|#[A-Z/0]+[!?]|#{2,}[,;\t][-+.0-9]");

  private static final int BYTE_ORDER_MARK = 0xBFBBEF;
  private static final byte DOS_END_OF_FILE = 0x1A;
  private static final int LONGEST_QUOTE = 40;

  private final OpenFile file;
  private final Coding coding;
  private final long limit;
  private final InputStream in;
  private final byte[] buffer = new byte[2 * LONGEST];
  private long bufferPosition;
  private boolean drained;
  private int filled;
  private int next;
  private int start;
  private int end;
  private long position;
  private long comments;
  private byte[] lastComment = {};

  /** The lines that start from byte {@code from} of the file's text and before byte {@code to}. */
  public Lines(OpenFile file, long from, long to) {
    this(file, Coding.of(file, null), from, to);
  }

  Lines(OpenFile file, Coding coding, long from, long to) {
    this.file = file;
    this.coding = coding;
    limit = to;
    bufferPosition = Math.max(0, from - 1);
    try {
      in = coding.open(file, bufferPosition);
    } catch (IOException e) {
      throw coding.damage(file, e);
    }
    skip(from > 0 ? 1 : 0);
  }

  /** Goes to the next line, if there is one. */
  public boolean advance() {
    while (findLine()) {
      if (end - start > LONGEST) {
        throw refusal(
            "is longer than " + LONGEST + " bytes", "Give text with one point on each line");
      }
      if (end - start >= 3
          && (Bytes.uint16(buffer, start) | Bytes.uint8(buffer, start + 2) << 16)
              == BYTE_ORDER_MARK) {
        start += 3;
      }
      if (holdsValues()) {
        return true;
      }
    }
    return false;
  }

  /** Skips {@code count} lines, counting blank lines and comments too. */
  void skip(int count) {
    int left = count;
    while (left > 0 && findLine()) {
      left--;
    }
  }

  private boolean holdsValues() {
    int at = start;
    while (at < end && isBlank(buffer[at])) {
      at++;
    }
    boolean slashes = end - at >= 2 && buffer[at] == '/' && buffer[at + 1] == '/';
    if (slashes || (at < end && buffer[at] == '#' && !CELL_ERROR.matcher(text()).lookingAt())) {
      lastComment = Arrays.copyOfRange(buffer, at + (slashes ? 2 : 1), end);
      comments++;
      return false;
    }
    while (at < end && isFiller(buffer[at])) {
      at++;
    }
    return at < end;
  }

  private static boolean isFiller(byte character) {
    return isBlank(character)
        || character == ','
        || character == ';'
        || character == '"'
        || character == DOS_END_OF_FILE;
  }

  private boolean findLine() {
    if (nextPosition() >= limit) {
      return false;
    }
    if (filled - next < LONGEST + 2 && !drained) {
      refill();
    }
    if (next >= filled) {
      return false;
    }
    position = nextPosition();
    int at = next;
    while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    start = next;
    end = at;
    boolean both = at + 1 < filled && buffer[at] == '\r' && buffer[at + 1] == '\n';
    next = Math.min(filled, at + (both ? 2 : 1));
    return true;
  }

  private void refill() {
    int kept = filled - next;
    System.arraycopy(buffer, next, buffer, 0, kept);
    bufferPosition += next;
    next = 0;
    try {
      filled = kept + in.readNBytes(buffer, kept, buffer.length - kept);
    } catch (IOException e) {
      throw coding.damage(file, e);
    }
    drained = filled < buffer.length;
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  /** Splits the current line into cells, which are valid until the next line. */
  public void split(Cells cells) {
    cells.split(buffer, start, end);
  }

  byte[] copy() {
    return Arrays.copyOfRange(buffer, start, end);
  }

  /** The current line without its outer blanks. */
  public String text() {
    return coding.decode(copy()).strip();
  }

  /** The last comment that was stepped over, without its mark; empty if there was none. */
  byte[] lastComment() {
    return lastComment;
  }

  /** How many comments were stepped over. */
  long comments() {
    return comments;
  }

  /** Whether positions are offsets in the file, which they are not in gzip or UTF-16. */
  public boolean isSeekable() {
    return coding.isSeekable();
  }

  /** Where the current line starts. */
  public long position() {
    return position;
  }

  /** Where whatever follows the current line starts. */
  public long nextPosition() {
    return bufferPosition + next;
  }

  /** Makes an error that names the current line by its number, which costs a pass up to it. */
  public BadInputException refusal(String problem, String remedy) {
    return refusal(position, problem, remedy);
  }

  BadInputException refusal(long linePosition, String problem, String remedy) {
    Lines earlier = new Lines(file, coding, 0, linePosition);
    long number = 1;
    while (earlier.findLine()) {
      number++;
    }
    return file.found().refusal("line " + number + " " + problem, remedy);
  }

  /** Quotes a file's text for a message: truncated, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }
}

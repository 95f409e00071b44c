package dev.arris.io.rows;

import dev.arris.io.file.OpenFile;

/** Reads a range of a file in order, through a buffer. */
public final class Cursor {
  private final OpenFile file;
  private final long end;
  private final byte[] buffer;
  private long bufferPosition;
  private int filled;
  private int next;

  /** Starts at {@code from}. A read at or past {@code to} refuses the file as truncated. */
  public Cursor(OpenFile file, long from, long to, int bufferBytes) {
    this.file = file;
    end = to;
    buffer = new byte[(int) Math.min(bufferBytes, to - from)];
    bufferPosition = from;
  }

  /** The offset in the file of the next byte. */
  public long position() {
    return bufferPosition + next;
  }

  /** The next byte, from 0 to 255. */
  public int next() {
    if (next == filled) {
      require(1);
      bufferPosition += filled;
      next = 0;
      filled = (int) Math.min(buffer.length, end - bufferPosition);
      file.read(bufferPosition, buffer, 0, filled);
    }
    return buffer[next++] & 0xFF;
  }

  long next(int size, boolean bigEndian) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= (long) next() << (Byte.SIZE * (bigEndian ? size - 1 - i : i));
    }
    return bits;
  }

  void skip(long count) {
    require(count);
    if (count <= filled - next) {
      next += (int) count;
    } else {
      bufferPosition = position() + count;
      next = 0;
      filled = 0;
    }
  }

  private void require(long count) {
    if (count < 0 || count > end - position()) {
      throw file.found()
          .damaged("its data ends too early, or a length near byte " + position() + " is wrong");
    }
  }
}

package dev.arris.io.pcd;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.OpenFile;
import dev.arris.io.rows.Cursor;

/** Decodes an LZF block as a stream. Libraries want the whole block, of up to 4 GiB, in memory. */
final class Lzf {
  private static final int WINDOW = 1 << 13;
  private static final int FIRST_MATCH = 1 << 5;
  private static final int LONG_MATCH = 7;

  private final OpenFile file;
  private final long end;
  private final int bufferBytes;
  private final Cursor in;
  private final byte[] window = new byte[WINDOW];
  private long produced;

  /** The bytes that are left of the current run. */
  private int left;

  /** The back-reference distance of the current run, in bytes; 0 for a literal run. */
  private int distance;

  Lzf(OpenFile file, long start, long end, int bufferBytes) {
    this.file = file;
    this.end = end;
    this.bufferBytes = bufferBytes;
    in = new Cursor(file, start, end, bufferBytes);
  }

  /** An independent decoder that continues from the current state. */
  Lzf fork() {
    Lzf fork = new Lzf(file, in.position(), end, bufferBytes);
    System.arraycopy(window, 0, fork.window, 0, WINDOW);
    fork.produced = produced;
    fork.left = left;
    fork.distance = distance;
    return fork;
  }

  /** The next bytes as a little-endian number. */
  long next(int size) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= (nextByte() & 0xFFL) << (Byte.SIZE * i);
    }
    return bits;
  }

  void skip(long count) {
    for (long i = 0; i < count; i++) {
      nextByte();
    }
  }

  void requireEnd() {
    if (left > 0 || in.position() != end) {
      throw corrupt();
    }
  }

  private byte nextByte() {
    if (left == 0) {
      startRun();
    }
    left--;
    byte value =
        distance == 0 ? (byte) in.next() : window[(int) (produced - distance) & (WINDOW - 1)];
    window[(int) produced++ & (WINDOW - 1)] = value;
    return value;
  }

  private void startRun() {
    int control = in.next();
    if (control < FIRST_MATCH) {
      left = control + 1;
      distance = 0;
      return;
    }
    int length = control / FIRST_MATCH;
    left = 2 + length + (length == LONG_MATCH ? in.next() : 0);
    distance = 1 + (((control % FIRST_MATCH) << Byte.SIZE) | in.next());
    if (distance > produced) {
      throw corrupt();
    }
  }

  private BadInputException corrupt() {
    return file.found().damaged("its compressed data is corrupt near byte " + in.position());
  }
}

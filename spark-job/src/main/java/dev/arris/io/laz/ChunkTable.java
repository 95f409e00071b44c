package dev.arris.io.laz;

import dev.arris.io.binary.ByteSource;
import java.io.Serializable;
import java.util.Arrays;

/** Where the chunks of a file are and how many points each has. None is empty. */
public final class ChunkTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** For each chunk its first byte, the byte after its last, and the points up to its end. */
  private final long[] entries;

  private final boolean rebuilt;

  private ChunkTable(long[] entries, boolean rebuilt) {
    this.entries = entries;
    this.rebuilt = rebuilt;
  }

  /**
   * Finds the chunks in the point data from {@code start} to {@code end}. Where the file shows
   * another number of points than {@code declared}, {@link #points()} gives that number.
   *
   * @throws LazException if the chunks cannot be found
   */
  public static ChunkTable find(
      LazFormat format, ByteSource source, long start, long end, long declared) {
    return new ChunkFinder(format, source, start, end, declared).find();
  }

  /** The number of chunks. */
  public int size() {
    return entries.length / 3;
  }

  /** The position in the file of a chunk's first byte. */
  public long start(int chunk) {
    return entries[3 * chunk];
  }

  /** The position in the file after a chunk's last byte. */
  public long end(int chunk) {
    return entries[3 * chunk + 1];
  }

  /** The number of points before a chunk. Passing {@link #size} gives the total. */
  public long firstIndex(int chunk) {
    return chunk == 0 ? 0 : entries[3 * chunk - 1];
  }

  /** The number of points in a chunk. */
  public long points(int chunk) {
    return firstIndex(chunk + 1) - firstIndex(chunk);
  }

  /** The number of points in all chunks. */
  public long points() {
    return firstIndex(size());
  }

  /** Whether the stored table was missing or damaged, so that the chunks were found by a scan. */
  public boolean wasRebuilt() {
    return rebuilt;
  }

  /** Collects chunks in the file's order, and leaves out those with no points. */
  static final class Builder {
    private long[] entries = new long[3];
    private int length;
    private long points;

    void add(long start, long end, long count) {
      if (count == 0) {
        return;
      }
      if (length == entries.length) {
        entries = Arrays.copyOf(entries, 2 * length);
      }
      points += count;
      entries[length++] = start;
      entries[length++] = end;
      entries[length++] = points;
    }

    long points() {
      return points;
    }

    ChunkTable build(boolean rebuilt) {
      return new ChunkTable(Arrays.copyOf(entries, length), rebuilt);
    }
  }
}

package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/**
 * Compresses records of point format 6, 7 or 8 to a stream: the chunks, then their table. Other
 * threads compress a few chunks while the caller fills the next. One instance serves one caller.
 */
public final class LazWriter {
  /** Points per chunk: the default of LASzip. */
  private static final int CHUNK_POINTS = 50_000;

  private static final int MOST_CHUNK_BYTES = 8 << 20;
  private static final int MOST_PENDING = 3;

  private final OutputStream out;
  private final byte[] description;
  private final LazFormat format;
  private final Queue<CompletableFuture<byte[]>> pending = new ArrayDeque<>();
  private final RangeEncoder table = new RangeEncoder();
  private final IntegerCoder sizes = table.integers(Integer.SIZE, 2);
  private byte[] chunk;
  private int filled;
  private int chunks;
  private int lastSize;
  private long written;

  /** Writes nothing yet, so that the caller can first write the head of the file. */
  public LazWriter(OutputStream out, int pointFormat, int recordLength) {
    this.out = out;
    int points = Math.min(CHUNK_POINTS, MOST_CHUNK_BYTES / recordLength);
    description = LazFormat.describe(pointFormat, recordLength, points);
    format = new LazFormat(description, pointFormat, recordLength);
    chunk = new byte[points * recordLength];
  }

  /** The body of the LASzip record. */
  public byte[] description() {
    return description.clone();
  }

  /** Adds the first {@code count} records of an array. */
  public void write(byte[] records, int count) throws IOException {
    for (int at = 0, end = count * format.recordLength; at < end; ) {
      int bytes = Math.min(end - at, chunk.length - filled);
      System.arraycopy(records, at, chunk, filled, bytes);
      at += bytes;
      filled += bytes;
      if (filled == chunk.length) {
        startChunk();
        drain(MOST_PENDING);
      }
    }
  }

  /** Writes the last chunks, and returns the length of all of them. */
  public long endChunks() throws IOException {
    if (filled > 0) {
      startChunk();
    }
    drain(0);
    return written;
  }

  /** The chunk table, which follows the chunks. Eight bytes before the chunks hold its position. */
  public byte[] table() {
    byte[] coded = chunks == 0 ? new byte[0] : table.close();
    byte[] bytes = new byte[ChunkFinder.TABLE_HEAD + coded.length];
    Bytes.putInt32(bytes, Integer.BYTES, chunks);
    System.arraycopy(coded, 0, bytes, ChunkFinder.TABLE_HEAD, coded.length);
    return bytes;
  }

  private void startChunk() {
    byte[] records = chunk;
    int count = filled / format.recordLength;
    pending.add(
        CompletableFuture.supplyAsync(() -> new ChunkEncoder(format, records, count).encode()));
    chunk = new byte[records.length];
    filled = 0;
  }

  private void drain(int left) throws IOException {
    while (pending.size() > left) {
      byte[] bytes = pending.remove().join();
      out.write(bytes);
      written += bytes.length;
      chunks++;
      table.enqueue(bytes.length);
      lastSize = sizes.next(lastSize, 1);
    }
  }
}

package dev.arris.io.reader;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.OpenFile;
import java.io.Closeable;
import java.util.Objects;

/**
 * Streams the records of one split, in the file's order. One instance serves one thread.
 *
 * <p>Some damage shows only at the end of a compressed chunk. Records count as good once a read has
 * returned 0; after a {@link BadInputException}, all records of the file must be thrown away.
 */
public final class SplitReader implements Closeable {
  private final OpenFile file;
  private final RecordSource source;
  private final int recordLength;

  SplitReader(OpenFile file, RecordSource source, int recordLength) {
    this.file = file;
    this.source = source;
    this.recordLength = recordLength;
  }

  /** Fills the array with as many whole records as fit and remain, and returns their number. */
  public int read(byte[] into) {
    return read(into, 0, into.length / recordLength);
  }

  /**
   * Stores the next records back to back from {@code offset}.
   *
   * @return their number, which is less than {@code maxRecords} only at the end, and then 0
   * @throws BadInputException if the file is damaged or has changed
   */
  public int read(byte[] into, int offset, int maxRecords) {
    if (maxRecords < 1) {
      throw new IllegalArgumentException("no room for a record of " + recordLength + " bytes");
    }
    Objects.checkFromIndexSize(offset, Math.multiplyExact(maxRecords, recordLength), into.length);
    int count;
    try {
      count = source.read(into, offset, maxRecords);
    } catch (BadInputException e) {
      file.requireUnchanged(); // If the file has changed, report that instead.
      throw e;
    }
    if (count == 0) {
      file.requireUnchanged();
    }
    return count;
  }

  @Override
  public void close() {
    source.close();
    file.close();
  }
}

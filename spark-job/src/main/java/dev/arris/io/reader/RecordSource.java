package dev.arris.io.reader;

/** The part of a {@link SplitReader} that knows a format. */
public interface RecordSource {
  /** Stores up to {@code maxRecords} records and returns their number; 0 only at the end. */
  int read(byte[] into, int offset, int maxRecords);

  /** Frees what the source holds, other than the file. */
  default void close() {}
}

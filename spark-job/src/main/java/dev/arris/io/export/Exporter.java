package dev.arris.io.export;

import java.io.IOException;

/** Writes rows to one file in one format. The constructor writes the header. */
public interface Exporter {
  /** The bytes of one point, before any compression. */
  int recordLength();

  /** Converts the rows of a block to records, in an array that is filled with zeros. */
  void convert(ExportBlock block, byte[] records);

  /** Writes the first {@code count} records of an array. */
  void write(byte[] records, int count) throws IOException;

  /** Writes what follows the points, and publishes the file. */
  void publish() throws IOException;
}

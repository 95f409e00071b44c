package dev.arris.io.export;

import java.io.IOException;

/** A file that is being written. Making one writes its head. */
public interface Exporter {
  /** The bytes of one point, before any compression. */
  int recordLength();

  /** Turns the rows of a block into records, in an array of zeros. */
  void convert(ExportBlock block, byte[] records);

  /** Writes the first {@code count} records of an array. */
  void write(byte[] records, int count) throws IOException;

  /** Writes what follows the points, and publishes the file. */
  void publish() throws IOException;
}

package dev.arris.io.laz;

import java.util.Arrays;

/** Gives the records of one chunk in order. A subclass sets up the streams and the fields. */
abstract class ChunkDecoder {
  private final byte[] record;
  private FieldDecoder[] decoders = new FieldDecoder[0];
  private int[] positions = new int[0];
  private long decoded;

  ChunkDecoder(byte[] firstRecord) {
    record = firstRecord;
  }

  /** Adds the decoder of the next fields, which start at {@code position} in a record. */
  final void add(int position, FieldDecoder decoder) {
    int count = decoders.length;
    decoders = Arrays.copyOf(decoders, count + 1);
    positions = Arrays.copyOf(positions, count + 1);
    decoders[count] = decoder;
    positions[count] = position;
  }

  /** The current record, which is the first until more than one has been read. */
  final byte[] record() {
    return record;
  }

  /** The number of records that have been read. */
  final long decoded() {
    return decoded;
  }

  final void read(byte[] into, int offset, int count) {
    for (int i = 0; i < count; i++) {
      next();
      System.arraycopy(record, 0, into, offset + i * record.length, record.length);
    }
  }

  final void next() {
    if (decoded > 0) {
      for (int field = 0; field < decoders.length; field++) {
        decoders[field].advance(record, positions[field]);
      }
    }
    decoded++;
  }

  /** Whether every stream has been used to its last byte. */
  abstract boolean isAtEnd();
}

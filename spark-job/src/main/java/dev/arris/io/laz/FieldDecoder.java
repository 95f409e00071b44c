package dev.arris.io.laz;

/** Decodes some neighboring fields of each record in one chunk. */
interface FieldDecoder {
  /** Turns the previous record's fields, which start at {@code at}, into the next record's. */
  void advance(byte[] record, int at);
}

package dev.arris.io.laz;

/**
 * One arithmetic-coded stream, as the code that predicts a field sees it. A {@link RangeDecoder}
 * decodes each value from its bytes. A {@link RangeEncoder} takes the value from its queue, encodes
 * it and returns it, so one predictor serves both directions.
 */
abstract class Coder {
  /** More raw bits than this are coded in two parts, the low 16 first. */
  static final int MOST_BITS_AT_ONCE = 19;

  abstract int symbol(SymbolModel model);

  /** A byte from 0 to 255, coded as its difference from a prediction, modulo 256. */
  abstract int byteFrom(int prediction, SymbolModel model);

  /** From 1 to 32 bits that have no model. */
  abstract int rawBits(int count);

  /** New models for integers of 8, 16 or 32 bits in this stream. */
  abstract IntegerCoder integers(int bits, int contexts);
}

package dev.arris.io.laz;

import java.util.Arrays;

/**
 * Writes one arithmetic-coded stream to memory. It is told the answers first, and writes each when
 * it is asked for, under the model that the question names.
 */
final class RangeEncoder extends Coder {
  /** A range below this is widened, and a byte comes out. */
  private static final long NARROW = 1 << 24;

  private static final long FULL = 0xFFFFFFFFL;

  /** A power of two, and more than one record needs of one stream. */
  private static final int MOST_ANSWERS = 8;

  private final int[] answers = new int[MOST_ANSWERS];
  private int told;
  private int asked;
  private byte[] bytes = new byte[256];
  private int size;
  private long low;
  private long range = FULL;

  /** Queues the answer to a coming question. */
  void tell(int answer) {
    answers[told++ & (MOST_ANSWERS - 1)] = answer;
  }

  /** Takes the oldest answer from the queue. */
  int answer() {
    return answers[asked++ & (MOST_ANSWERS - 1)];
  }

  @Override
  int symbol(SymbolModel model) {
    int symbol = answer();
    put(model, symbol);
    return symbol;
  }

  @Override
  int byteFrom(int prediction, SymbolModel model) {
    int value = answer() & 0xFF;
    put(model, (value - prediction) & 0xFF);
    return value;
  }

  @Override
  int rawBits(int count) {
    int bits = answer();
    putRaw(count, bits);
    return bits;
  }

  @Override
  IntegerCoder integers(int bits, int contexts) {
    return new IntegerEncoder(this, bits, contexts);
  }

  void put(SymbolModel model, int symbol) {
    long unit = range >>> SymbolModel.PRECISION;
    narrow(unit * model.start(symbol), Math.min(range, unit * model.start(symbol + 1)));
    model.count(symbol);
  }

  void put(BitModel model, int bit) {
    long split = (range >>> BitModel.PRECISION) * model.zeroShare();
    narrow(bit == 0 ? 0 : split, bit == 0 ? split : range);
    model.count(bit);
  }

  /** Writes the low {@code count} bits, which may be none. */
  void putRaw(int count, int bits) {
    if (count > MOST_BITS_AT_ONCE) {
      putRaw(Short.SIZE, bits);
      putRaw(count - Short.SIZE, bits >>> Short.SIZE);
    } else {
      long unit = range >>> count;
      long start = unit * (bits & ((1 << count) - 1));
      narrow(start, start + unit);
    }
  }

  /** Ends the stream as {@link RangeDecoder#isClosed} describes, and returns its bytes. */
  byte[] close() {
    int end = size + Integer.BYTES;
    if (range > 2 * NARROW) {
      narrow(NARROW, NARROW + NARROW / 2);
    } else {
      narrow(NARROW / 2, NARROW / 2 + (NARROW >> 9));
    }
    return Arrays.copyOf(bytes, end);
  }

  /** Keeps a part of the range. */
  private void narrow(long from, long to) {
    low += from;
    range = to - from;
    if (low > FULL) {
      int carried = size - 1;
      while (++bytes[carried] == 0) {
        carried--;
      }
      low &= FULL;
    }
    for (; range < NARROW; range <<= Byte.SIZE) {
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * size);
      }
      bytes[size++] = (byte) (low >>> 24);
      low = (low << Byte.SIZE) & FULL;
    }
  }
}

package dev.arris.io.laz;

import java.util.Arrays;

/**
 * The arithmetic (range) encoder for one stream, which it writes to memory. Values are queued
 * first; each call of a {@link Coder} method then encodes the oldest under the given model.
 */
final class RangeEncoder extends Coder {
  /** The renormalization threshold: while the range is below it, a byte is shifted out. */
  private static final long NARROW = 1 << 24;

  private static final long FULL = 0xFFFFFFFFL;

  /** The queue's capacity: a power of two, and more values than one record puts in one stream. */
  private static final int QUEUE_SIZE = 8;

  private final int[] queue = new int[QUEUE_SIZE];
  private int enqueued;
  private int dequeued;
  private byte[] bytes = new byte[256];
  private int size;
  private long low;
  private long range = FULL;

  /** Queues a value for a later call of a {@link Coder} method. */
  void enqueue(int value) {
    queue[enqueued++ & (QUEUE_SIZE - 1)] = value;
  }

  /** Removes and returns the oldest queued value. */
  int dequeue() {
    return queue[dequeued++ & (QUEUE_SIZE - 1)];
  }

  @Override
  int symbol(SymbolModel model) {
    int symbol = dequeue();
    put(model, symbol);
    return symbol;
  }

  @Override
  int byteFrom(int prediction, SymbolModel model) {
    int value = dequeue() & 0xFF;
    put(model, (value - prediction) & 0xFF);
    return value;
  }

  @Override
  int rawBits(int count) {
    int bits = dequeue();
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

  /**
   * Narrows the interval to {@code [from, to)} within it, propagates any carry and renormalizes.
   */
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

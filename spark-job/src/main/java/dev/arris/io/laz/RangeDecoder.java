package dev.arris.io.laz;

import dev.arris.io.binary.ByteSource;
import dev.arris.io.binary.Bytes;

/**
 * The arithmetic (range) decoder for one stream, which it reads through a window of bounded size.
 *
 * <p>The coder's two unsigned 32-bit numbers are held in longs, with {@code value < range}. After
 * the last symbol of a valid stream, {@link #position} is exactly its end.
 */
final class RangeDecoder extends Coder {
  private static final int WINDOW = 1 << 18;

  private final ByteSource source;
  private final long end;
  private final byte[] window;
  private long windowStart;
  private int filled;
  private int next;

  /** The last value of {@code next} that needs no new bytes. */
  private int limit;

  private long value;
  private long range = 0xFFFFFFFFL;

  /** Starts the stream at {@code start}. Reading past {@code end} is a {@link LazException}. */
  RangeDecoder(ByteSource source, long start, long end) {
    this.source = source;
    this.end = end;
    if (end - start < Integer.BYTES) {
      throw pastTheEnd();
    }
    window = new byte[(int) Math.min(WINDOW, end - start) + Integer.BYTES];
    windowStart = start;
    slide();
    value = peek();
    next = Integer.BYTES;
    if (value >= range) {
      throw impossibleCode();
    }
  }

  /** The position in the file after the last byte that was used. */
  long position() {
    return windowStart + next;
  }

  /**
   * Whether a compressor could have stopped here. It closes a stream by adding a fixed amount to
   * the start of the range, and zeroing the last three bytes, or two if the range is narrow.
   */
  boolean isClosed() {
    return range > 1 << 25
        ? value > 0 && value <= 1 << 24
        : value > (1 << 23) - (1 << 16) && value <= 1 << 23;
  }

  boolean isAtEnd() {
    return position() == end && isClosed();
  }

  @Override
  int symbol(SymbolModel model) {
    long unit = range >>> SymbolModel.PRECISION;
    int symbol = model.symbolAt((int) (value / unit));
    long low = unit * model.start(symbol);
    long high = Math.min(range, unit * model.start(symbol + 1));
    narrow(value - low, high - low);
    model.count(symbol);
    return symbol;
  }

  @Override
  int byteFrom(int prediction, SymbolModel model) {
    return (prediction + symbol(model)) & 0xFF;
  }

  @Override
  IntegerCoder integers(int bits, int contexts) {
    return new IntegerDecoder(this, bits, contexts);
  }

  int bit(BitModel model) {
    long split = (range >>> BitModel.PRECISION) * model.zeroShare();
    long isZero = (value - split) >> 63;
    narrow(value - (split & ~isZero), (split & isZero) | ((range - split) & ~isZero));
    int bit = (int) isZero + 1;
    model.count(bit);
    return bit;
  }

  @Override
  int rawBits(int count) {
    if (count <= MOST_BITS_AT_ONCE) {
      return uniform(count);
    }
    int low = uniform(Short.SIZE);
    return low | (uniform(count - Short.SIZE) << Short.SIZE);
  }

  long rawLong() {
    long low = Integer.toUnsignedLong(rawBits(Integer.SIZE));
    return low | ((long) rawBits(Integer.SIZE) << Integer.SIZE);
  }

  private int uniform(int bits) {
    long unit = range >>> bits;
    long number = value / unit;
    if (number >>> bits != 0) {
      throw impossibleCode();
    }
    narrow(value - number * unit, unit);
    return (int) number;
  }

  /**
   * Sets the interval and renormalizes it: shifts in as many whole bytes as the new range has room
   * for, without a branch to mispredict.
   */
  private void narrow(long newValue, long newRange) {
    int shift = Integer.numberOfLeadingZeros((int) newRange) & 24;
    value = (((newValue << Integer.SIZE) | peek()) << shift) >>> Integer.SIZE;
    range = newRange << shift;
    next += shift >>> 3;
    if (next > limit) {
      slide();
    }
  }

  private long peek() {
    return Integer.toUnsignedLong(Integer.reverseBytes(Bytes.int32(window, next)));
  }

  private void slide() {
    if (windowStart + filled == end) {
      throw pastTheEnd();
    }
    int kept = filled - next;
    System.arraycopy(window, next, window, 0, kept);
    windowStart += next;
    next = 0;
    filled = (int) Math.min(window.length - Integer.BYTES, end - windowStart);
    source.read(windowStart + kept, window, kept, filled - kept);
    limit = windowStart + filled == end ? filled : filled - Integer.BYTES;
  }

  static LazException pastTheEnd() {
    return new LazException("its bytes end before its points do");
  }

  private static LazException impossibleCode() {
    return new LazException("it holds a code that no compressor writes");
  }
}

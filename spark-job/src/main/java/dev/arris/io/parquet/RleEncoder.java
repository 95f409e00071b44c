package dev.arris.io.parquet;

import java.nio.ByteBuffer;

/**
 * Parquet's RLE/bit-packing hybrid encoding, with a single run per page: RLE if all values are
 * equal, or else bit-packed. Shorter repeats are left to zstd.
 */
final class RleEncoder {
  private static final int GROUP = 8;

  private RleEncoder() {}

  /**
   * The bit width for values up to {@code greatest}: 1, 2, 4 or a multiple of 8, since values that
   * straddle bytes would compress worse under zstd.
   */
  static int width(int greatest) {
    int width = 1;
    while ((long) greatest >> width > 0) {
      width = width < Byte.SIZE ? 2 * width : width + Byte.SIZE;
    }
    return width;
  }

  static void put(long[] values, int count, int width, ByteBuffer out) {
    int same = 0;
    while (same < count && values[same] == values[0]) {
      same++;
    }
    if (same == count) {
      putRepeated(values[0], count, width, out);
      return;
    }
    int groups = (count + GROUP - 1) / GROUP;
    putVarint(groups << 1 | 1, out);
    long bits = 0;
    int filled = 0;
    for (int i = 0; i < groups * GROUP; i++) {
      bits |= (i < count ? values[i] : 0) << filled;
      for (filled += width; filled >= Byte.SIZE; filled -= Byte.SIZE) {
        out.put((byte) bits);
        bits >>>= Byte.SIZE;
      }
    }
  }

  static void putRepeated(long value, int count, int width, ByteBuffer out) {
    if (count > 0) {
      putVarint(count << 1, out);
      for (int bit = 0; bit < width; bit += Byte.SIZE) {
        out.put((byte) (value >>> bit));
      }
    }
  }

  private static void putVarint(int value, ByteBuffer out) {
    int rest = value;
    for (; rest > 0x7f; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }
}

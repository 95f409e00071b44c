package dev.arris.io.laz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RangeDecoderTest {
  /** The LAZ fixtures all fit in one window, so a plain decoder judges a stream of several. */
  @Test
  void slidesItsWindowAndStopsAtTheEnd() {
    byte[] stream = new byte[700_000];
    new Random(1).nextBytes(stream);
    stream[0] = 0;
    long start = 1L << 40;
    RangeDecoder decoder =
        new RangeDecoder(
            (position, into, offset, count) ->
                System.arraycopy(stream, (int) (position - start), into, offset, count),
            start,
            start + stream.length);
    long range = 0xFFFFFFFFL;
    long value = 0;
    int used = 0;
    while (used < 4) {
      value = (value << 8) | (stream[used++] & 0xFF);
    }
    while (used < stream.length) {
      range >>>= 1;
      assertEquals(value / range, decoder.rawBits(1));
      value %= range;
      if (range < 1 << 24) {
        range <<= 8;
        value = (value << 8) | (stream[used++] & 0xFF);
      }
      assertEquals(start + used, decoder.position());
    }
    assertThrows(LazException.class, () -> decoder.rawBits(8));
  }
}

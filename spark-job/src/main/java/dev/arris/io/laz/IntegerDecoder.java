package dev.arris.io.laz;

/** Reads integers as corrections to a prediction. */
final class IntegerDecoder extends IntegerCoder {
  private final RangeDecoder in;

  IntegerDecoder(RangeDecoder in, int bits, int contexts) {
    super(bits, contexts);
    this.in = in;
  }

  @Override
  int next(int prediction, int context) {
    int bits = in.symbol(magnitudes.get(context));
    magnitude = bits;
    if (bits == 0) {
      return prediction + in.bit(zeroOrOne);
    }
    if (bits == Integer.SIZE) {
      return prediction + Integer.MIN_VALUE;
    }
    int place = in.symbol(places(bits));
    if (bits > MODELED_BITS) {
      place = (place << (bits - MODELED_BITS)) | in.rawBits(bits - MODELED_BITS);
    }
    int isLower = (place >>> (bits - 1)) - 1;
    return prediction + place + 1 - ((1 << bits) & isLower);
  }
}

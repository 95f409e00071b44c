package dev.arris.io.laz;

/** Encodes the integers queued in its {@link RangeEncoder} as corrections to a prediction. */
final class IntegerEncoder extends IntegerCoder {
  private final RangeEncoder out;
  private final int unusedBits;

  IntegerEncoder(RangeEncoder out, int bits, int contexts) {
    super(bits, contexts);
    this.out = out;
    unusedBits = Integer.SIZE - bits;
  }

  @Override
  int next(int prediction, int context) {
    int value = out.dequeue();
    int correction = ((value - prediction) << unusedBits) >> unusedBits;
    magnitude =
        Integer.SIZE - Integer.numberOfLeadingZeros(correction > 0 ? correction - 1 : -correction);
    out.put(magnitudes.get(context), magnitude);
    if (magnitude == 0) {
      out.put(zeroOrOne, correction);
    } else if (magnitude < Integer.SIZE) {
      int place = correction - 1 + (correction < 0 ? 1 << magnitude : 0);
      int rawBits = Math.max(0, magnitude - MODELED_BITS);
      out.put(places(magnitude), place >>> rawBits);
      out.putRaw(rawBits, place);
    }
    return value;
  }
}

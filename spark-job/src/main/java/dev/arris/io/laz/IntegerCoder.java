package dev.arris.io.laz;

import org.jspecify.annotations.Nullable;

/**
 * The models for integers that are coded as corrections to a prediction: first the correction's
 * magnitude, which is its number of bits, and then its place among those of that magnitude. The
 * upper half of the places are the positive corrections, the lower half the negative.
 */
abstract class IntegerCoder {
  /** Bits below this many top ones are as good as random, and are stored raw. */
  static final int MODELED_BITS = 8;

  final SymbolModels magnitudes;
  final BitModel zeroOrOne = new BitModel();

  /** That of the last correction. */
  int magnitude;

  private final @Nullable SymbolModel[] places = new SymbolModel[Integer.SIZE];

  IntegerCoder(int bits, int contexts) {
    magnitudes = new SymbolModels(contexts, bits + 1);
  }

  /** The next integer. Sums wrap around, so callers keep only as many bits as it has. */
  abstract int next(int prediction, int context);

  final SymbolModel places(int bits) {
    SymbolModel model = places[bits];
    if (model == null) {
      model = new SymbolModel(1 << Math.min(bits, MODELED_BITS));
      places[bits] = model;
    }
    return model;
  }
}

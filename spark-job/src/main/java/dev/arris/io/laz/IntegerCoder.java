package dev.arris.io.laz;

import org.jspecify.annotations.Nullable;

/**
 * The models for integers that are coded as corrections to a prediction: first the correction's
 * magnitude, which is its number of bits, and then its index among the corrections of that
 * magnitude. The upper half of the indices are the positive corrections, the lower half the
 * negative.
 */
abstract class IntegerCoder {
  /** How many top bits of a correction are modeled. The rest are nearly random, and stored raw. */
  static final int MODELED_BITS = 8;

  final SymbolModels magnitudes;
  final BitModel zeroOrOne = new BitModel();

  /** The magnitude of the last correction. */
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

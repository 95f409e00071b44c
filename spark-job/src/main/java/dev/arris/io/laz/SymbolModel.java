package dev.arris.io.laz;

import java.util.Arrays;

/**
 * The adaptive probabilities of a set of symbols, as a cumulative distribution. Each symbol has an
 * interval of the numbers below two to the {@link #PRECISION}. The intervals are recomputed from
 * the counts, less often as coding goes on.
 */
final class SymbolModel {
  static final int PRECISION = 15;

  /**
   * The end of the last symbol's interval. It lies past the total, so that this symbol takes what
   * rounding leaves of a range.
   */
  private static final int OPEN_END = 2 << PRECISION;

  private static final int SLICE_BITS = 7;

  private final int[] counts;
  private final int[] starts;

  /** The decoder's lookup table: for each equal slice of the numbers, the symbol at its start. */
  private final char[] owners = new char[(1 << (PRECISION - SLICE_BITS)) + 1];

  private int total;
  private int cycle;
  private int untilUpdate;

  SymbolModel(int symbols) {
    counts = new int[symbols];
    Arrays.fill(counts, 1);
    starts = new int[symbols + 1];
    starts[symbols] = OPEN_END;
    total = symbols;
    cycle = (symbols + 6) >> 1;
    untilUpdate = cycle;
    updateDistribution();
  }

  int symbolAt(int number) {
    int symbol = owners[number >>> SLICE_BITS];
    while (starts[symbol + 1] <= number) {
      symbol++;
    }
    return symbol;
  }

  int start(int symbol) {
    return starts[symbol];
  }

  void count(int symbol) {
    counts[symbol]++;
    if (--untilUpdate == 0) {
      update();
    }
  }

  private void update() {
    total += cycle;
    if (total > 1 << PRECISION) {
      total = 0;
      for (int symbol = 0; symbol < counts.length; symbol++) {
        counts[symbol] = (counts[symbol] + 1) >> 1;
        total += counts[symbol];
      }
    }
    updateDistribution();
    cycle = Math.min((5 * cycle) >> 2, (counts.length + 6) << 3);
    untilUpdate = cycle;
  }

  /**
   * Recomputes the cumulative distribution and the lookup table. Each symbol is entered in the
   * first slice at or after its start, and a running maximum fills the gaps.
   */
  private void updateDistribution() {
    int scale = (int) ((1L << 31) / total);
    Arrays.fill(owners, (char) 0);
    for (int symbol = 0, sum = 0; symbol < counts.length; sum += counts[symbol++]) {
      starts[symbol] = (scale * sum) >>> (31 - PRECISION);
      owners[(starts[symbol] + (1 << SLICE_BITS) - 1) >>> SLICE_BITS] = (char) symbol;
    }
    for (int slice = 0, owner = 0; slice < owners.length; slice++) {
      owner = Math.max(owner, owners[slice]);
      owners[slice] = (char) owner;
    }
  }
}

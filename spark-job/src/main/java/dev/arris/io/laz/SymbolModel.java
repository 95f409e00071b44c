package dev.arris.io.laz;

import java.util.Arrays;

/**
 * The adaptive probabilities of a set of symbols. Each symbol owns a stretch of the numbers below
 * two to the {@link #PRECISION}. The stretches follow the counts, at growing intervals.
 */
final class SymbolModel {
  static final int PRECISION = 15;

  /** The last symbol takes what rounding leaves of a range, so its stretch reaches past the end. */
  private static final int OPEN_END = 2 << PRECISION;

  private static final int SLICE_BITS = 7;

  private final int[] counts;
  private final int[] starts;

  /** For each equal slice of the numbers, the symbol that owns the first. */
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
    share();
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
    share();
    cycle = Math.min((5 * cycle) >> 2, (counts.length + 6) << 3);
    untilUpdate = cycle;
  }

  /** Marks each symbol in the first slice from its start on, then carries marks into the gaps. */
  private void share() {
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

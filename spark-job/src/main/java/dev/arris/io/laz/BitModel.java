package dev.arris.io.laz;

/** The adaptive probability of a binary choice. */
final class BitModel {
  /** The fractional bits of a fixed-point probability. */
  static final int PRECISION = 13;

  private static final int LONGEST_CYCLE = 64;

  private int zeroShare = 1 << (PRECISION - 1);
  private int zeros = 1;
  private int total = 2;
  private int cycle = 4;
  private int untilUpdate = 4;

  int zeroShare() {
    return zeroShare;
  }

  void count(int bit) {
    zeros += 1 - bit;
    if (--untilUpdate == 0) {
      update();
    }
  }

  private void update() {
    total += cycle;
    if (total > 1 << PRECISION) {
      zeros = (zeros + 1) >> 1;
      total = Math.max((total + 1) >> 1, zeros + 1);
    }
    zeroShare = (zeros * (int) ((1L << 31) / total)) >>> (31 - PRECISION);
    cycle = Math.min((5 * cycle) >> 2, LONGEST_CYCLE);
    untilUpdate = cycle;
  }
}

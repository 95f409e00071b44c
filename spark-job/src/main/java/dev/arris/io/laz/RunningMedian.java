package dev.arris.io.laz;

/**
 * LAZ's approximate median of the last five values. It keeps five values sorted, and a new one
 * evicts the greatest or the least. The evicted side switches once a value falls on that side.
 */
final class RunningMedian {
  private int least;
  private int lower;
  private int middle;
  private int upper;
  private int greatest;

  /** All ones if the greatest value is the next to go, or else zero. */
  private int dropsGreatest = -1;

  int get() {
    return middle;
  }

  /** Inserts a value without branches, since the processor could not predict them. */
  void add(int value) {
    int high = dropsGreatest;
    int isBelow = (int) (((long) value - middle) >> 63);
    int isAbove = (int) (((long) middle - value) >> 63);
    dropsGreatest = choose(high, isBelow, ~isAbove);
    int first = choose(high, least, lower);
    int second = choose(high, lower, middle);
    int third = choose(high, middle, upper);
    int fourth = choose(high, upper, greatest);
    least = Math.min(first, value);
    lower = Math.max(first, Math.min(second, value));
    middle = Math.max(second, Math.min(third, value));
    upper = Math.max(third, Math.min(fourth, value));
    greatest = Math.max(fourth, value);
  }

  private static int choose(int mask, int ifSet, int ifClear) {
    return ifClear ^ ((ifSet ^ ifClear) & mask);
  }
}

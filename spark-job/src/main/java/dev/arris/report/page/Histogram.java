package dev.arris.report.page;

import java.nio.LongBuffer;

/** Counts in numbered bins. */
final class Histogram {
  final long[] counts;
  private long total;

  Histogram(int bins) {
    counts = new long[bins];
  }

  long total() {
    return total;
  }

  /** Counts one value. A bin out of range is clamped to the nearest end. */
  void add(int bin) {
    counts[Math.max(0, Math.min(counts.length - 1, bin))]++;
    total++;
  }

  /** Reads one count for each bin from the buffer, and adds it. */
  void add(LongBuffer in) {
    long[] other = new long[counts.length];
    in.get(other);
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += other[bin];
      total += other[bin];
    }
  }

  /** The first bin at which the cumulative count exceeds the fraction {@code share}, below 1. */
  int quantile(double share) {
    int bin = 0;
    for (long sum = counts[0]; sum <= share * (double) total && bin < counts.length - 1; ) {
      sum += counts[++bin];
    }
    return bin;
  }
}

package dev.arris.report.page;

import java.nio.LongBuffer;

/**
 * The cloud from above, one point to a pixel. Each point is packed into a long: a random priority,
 * its height level and its {@link Look}. A pixel keeps the maximum, so the picture depends neither
 * on the order of the rows nor on the tiling.
 */
final class Overview {
  private static final int LEVEL_BITS = Integer.numberOfTrailingZeros(Viewport.LEVELS);
  private static final int PRIORITY_BITS = Long.SIZE - 1 - LEVEL_BITS - Look.BITS;

  /** An empty pixel is filled in if at least this many of its eight neighbors have a point. */
  private static final int FEWEST_FILLED_NEIGHBORS = 4;

  /** How many rows lie outside the viewport. */
  long outside;

  private final Viewport view;
  private final double perX;
  private final double perY;
  private final double perLevel;

  /** The rows of pixels. Each has length 0 until a point falls on it. */
  private final long[][] lines;

  Overview(Viewport view) {
    this.view = view;
    perX = 1 / view.pixel(0);
    perY = 1 / view.pixel(1);
    perLevel = (Viewport.LEVELS - 2) / view.relief;
    lines = new long[view.height][0];
  }

  /** A pixel's height level, from 1 to below {@link Viewport#LEVELS}; 0 for an empty pixel. */
  static int level(long pixel) {
    return (int) (pixel >>> Look.BITS) & (Viewport.LEVELS - 1);
  }

  static int look(long pixel) {
    return (int) pixel & Integer.MAX_VALUE;
  }

  void add(double x, double y, double z, long hash, Look look, int row) {
    double across = (x - view.left) * perX;
    double down = (view.top - y) * perY;
    if (!(across >= 0 && across < view.width && down >= 0 && down < view.height)) {
      outside++;
      return;
    }
    long priority = view.showsHighest ? 0 : hash & ((1 << PRIORITY_BITS) - 1);
    int level =
        Math.max(0, Math.min(Viewport.LEVELS - 2, (int) ((z - view.lowest) * perLevel))) + 1;
    long rank = priority << LEVEL_BITS | level;
    long[] line = line((int) down);
    long shown = line[(int) across];
    if (rank >= shown >>> Look.BITS) {
      line[(int) across] = Math.max(shown, rank << Look.BITS | look.of(row));
    }
  }

  /** An upper bound on the number of longs that {@link #writeTo} writes. */
  int mostLongs() {
    int longs = 2;
    for (long[] line : lines) {
      longs += line.length == 0 ? 0 : line.length + 3;
    }
    return longs;
  }

  /** Writes each row of pixels, from its first to its last pixel that is not empty. */
  void writeTo(LongBuffer out) {
    out.put(outside);
    for (int down = 0; down < lines.length; down++) {
      int from = 0;
      int to = lines[down].length;
      while (from < to && lines[down][from] == 0) {
        from++;
      }
      while (from < to && lines[down][to - 1] == 0) {
        to--;
      }
      if (from < to) {
        out.put(down).put(from).put(to).put(lines[down], from, to - from);
      }
    }
    out.put(-1);
  }

  /** Merges in an overview that {@link #writeTo} wrote. */
  void add(LongBuffer in) {
    outside += in.get();
    long[] other = new long[view.width];
    for (long down = in.get(); down >= 0; down = in.get()) {
      long[] line = line((int) down);
      int from = (int) in.get();
      int to = (int) in.get();
      in.get(other, from, to - from);
      for (int across = from; across < to; across++) {
        if (other[across] > line[across]) {
          line[across] = other[across];
        }
      }
    }
  }

  /** All pixels from the top left, with single gaps closed by a neighbor. */
  long[] pixels() {
    int width = view.width;
    long[] pixels = new long[width * view.height];
    for (int down = 0; down < view.height; down++) {
      System.arraycopy(line(down), 0, pixels, down * width, width);
    }
    for (int down = 1; down < view.height - 1; down++) {
      for (int across = 1; across < width - 1; across++) {
        if (lines[down][across] == 0) {
          pixels[down * width + across] = filling(down, across);
        }
      }
    }
    return pixels;
  }

  /**
   * The value for an empty pixel: its lowest-ranking neighbor, so that closing gaps does not
   * thicken wires and tree crowns; or 0 if too few neighbors have a point.
   */
  private long filling(int down, int across) {
    int filled = 0;
    long least = Long.MAX_VALUE;
    for (int line = down - 1; line <= down + 1; line++) {
      for (int at = across - 1; at <= across + 1; at++) {
        if (lines[line][at] != 0) {
          filled++;
          least = Math.min(least, lines[line][at]);
        }
      }
    }
    return filled >= FEWEST_FILLED_NEIGHBORS ? least : 0;
  }

  private long[] line(int down) {
    if (lines[down].length == 0) {
      lines[down] = new long[view.width];
    }
    return lines[down];
  }
}

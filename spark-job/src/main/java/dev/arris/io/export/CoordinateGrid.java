package dev.arris.io.export;

import java.util.Optional;
import java.util.stream.Stream;

/** The coordinates that LAS can hold on one axis: a 32-bit count of steps from an offset. */
public final class CoordinateGrid {
  /** An offset moves by multiples of this many steps, which keeps it a round number. */
  private static final double ROUND_STEPS = 1e6;

  public final double scale;
  public final double offset;

  public CoordinateGrid(double scale, double offset) {
    this.scale = scale;
    this.offset = offset;
  }

  /** Steps of ten to the minus {@code decimals}, from 0. */
  static CoordinateGrid decimal(int decimals) {
    return new CoordinateGrid(Double.parseDouble("1e" + -decimals), 0);
  }

  /** The integer that LAS stores for a coordinate. It may exceed 32 bits. */
  public double steps(double coordinate) {
    return Math.rint((coordinate - offset) / scale);
  }

  /** The grid value nearest to a coordinate, which is what a reader of the file gets. */
  public double nearest(double coordinate) {
    return steps(coordinate) * scale + offset;
  }

  /**
   * This grid if 32-bit steps cover the range; or else the same grid with its offset moved to the
   * middle of the range; or empty if that does not cover it either.
   */
  Optional<CoordinateGrid> reaching(double least, double greatest) {
    double middle = Math.rint(steps(least / 2 + greatest / 2) / ROUND_STEPS) * ROUND_STEPS;
    return Stream.of(this, new CoordinateGrid(scale, offset + middle * scale))
        .filter(grid -> grid.steps(least) >= Integer.MIN_VALUE)
        .filter(grid -> grid.steps(greatest) <= Integer.MAX_VALUE)
        .findFirst();
  }
}

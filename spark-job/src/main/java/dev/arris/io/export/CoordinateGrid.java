package dev.arris.io.export;

import java.util.Optional;
import java.util.stream.Stream;

/** The coordinates that LAS can hold on one axis: a 32-bit count of steps from an offset. */
public final class CoordinateGrid {
  /** An offset is moved by multiples of so many steps, which keeps it a round number. */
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

  public double steps(double coordinate) {
    return Math.rint((coordinate - offset) / scale);
  }

  /** What a reader gets for a coordinate. */
  public double nearest(double coordinate) {
    return steps(coordinate) * scale + offset;
  }

  /** This grid if it reaches both ends of a range, or else its places from another offset. */
  Optional<CoordinateGrid> reaching(double least, double greatest) {
    double middle = Math.rint(steps(least / 2 + greatest / 2) / ROUND_STEPS) * ROUND_STEPS;
    return Stream.of(this, new CoordinateGrid(scale, offset + middle * scale))
        .filter(grid -> grid.steps(least) >= Integer.MIN_VALUE)
        .filter(grid -> grid.steps(greatest) <= Integer.MAX_VALUE)
        .findFirst();
  }
}

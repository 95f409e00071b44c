package dev.arris.io.export;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the LAS scale and offset for one axis: the grid of the finest LAS input if all points lie
 * on it, or else the coarsest decimal grid that holds them exactly, or else the finest that spans
 * them.
 */
public final class AxisStatistics {
  /**
   * The fewest decimals of a chosen scale where the range allows, as later edits are rounded to it.
   */
  private static final int USUAL_DECIMALS = 3;

  private static final int MOST_DECIMALS = 22;

  /** The tolerance, in ulps, between two computations of the same coordinate. */
  private static final int ROUNDING = 4;

  private final int axis;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private double largestOffset;

  /** The finest input grid; null if there is none, or once a point lies off it. */
  private @Nullable CoordinateGrid ofInput;

  private int decimals;
  private CoordinateGrid decimal = CoordinateGrid.decimal(0);

  AxisStatistics(int axis, List<CoordinateGrid> inputGrids) {
    this.axis = axis;
    for (CoordinateGrid grid : inputGrids) {
      largestOffset = Math.max(largestOffset, Math.abs(grid.offset));
      ofInput = ofInput == null || grid.scale < ofInput.scale ? grid : ofInput;
    }
  }

  void add(ExportBlock block) {
    for (int row = 0; row < block.size; row++) {
      double value = block.coordinate(row, axis);
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      if (ofInput != null && !isOn(ofInput, value)) {
        ofInput = null;
      }
      while (decimals < MOST_DECIMALS && !isOn(decimal, value)) {
        decimal = CoordinateGrid.decimal(++decimals);
      }
    }
  }

  /** Whether a grid represents a coordinate exactly, apart from floating-point rounding. */
  public boolean isOn(CoordinateGrid grid, double value) {
    double size = Math.max(Math.max(Math.abs(value), largestOffset), Math.abs(grid.offset));
    return Math.abs(grid.nearest(value) - value) <= ROUNDING * Math.ulp(size);
  }

  /** The least coordinate; 0 if there is none. */
  public double least() {
    return least > greatest ? 0 : least;
  }

  public double greatest() {
    return least > greatest ? 0 : greatest;
  }

  /** The grid to write, once all rows have been added. */
  public CoordinateGrid grid() {
    Optional<CoordinateGrid> grid =
        Optional.ofNullable(ofInput).flatMap(own -> own.reaching(least, greatest));
    for (int kept = Math.max(decimals, USUAL_DECIMALS); grid.isEmpty(); kept--) {
      grid = CoordinateGrid.decimal(kept).reaching(least(), greatest());
    }
    return grid.get();
  }
}

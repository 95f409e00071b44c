package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.io.Serializable;

/**
 * A grid of cubic cells over a box, identified by their Morton codes. Cell indices are relative to
 * the box's corner and clamped, so no offset or extent can put a point out of range.
 */
final class MortonGrid implements Serializable {

  /** The bits of a Morton code, a third of them for each axis. */
  static final int CODE_BITS = 39;

  private static final long serialVersionUID = 1;

  /** The most cells along one axis. */
  private static final int MOST_STEPS = 1 << (CODE_BITS / 3);

  private final double minX;
  private final double minY;
  private final double minZ;
  private final double extent;
  private final int steps;

  /**
   * The finest grid with at most {@code cells} cells (8 or more) over a box that is not a point.
   */
  MortonGrid(Box box, long cells) {
    minX = box.min(0);
    minY = box.min(1);
    minZ = box.min(2);
    extent = box.extent();
    int fitting = 2;
    for (int more = MOST_STEPS / 2; more > 0; more /= 2) {
      if (fitting + more <= MOST_STEPS && cells(box, fitting + more) <= cells) {
        fitting += more;
      }
    }
    steps = fitting;
  }

  long code(double x, double y, double z) {
    return spread(step(x - minX)) << 2 | spread(step(y - minY)) << 1 | spread(step(z - minZ));
  }

  /** One coordinate of the minimum corner of the cell with this Morton code. */
  double corner(long code, int axis) {
    int step = 0;
    for (int bit = 0; bit < CODE_BITS / 3; bit++) {
      step |= (int) (code >>> (3 * bit + 2 - axis) & 1) << bit;
    }
    return (axis == 0 ? minX : axis == 1 ? minY : minZ) + extent * step / steps;
  }

  private int step(double offset) {
    return Math.max(0, Math.min(steps - 1, (int) (offset / extent * steps)));
  }

  private static double cells(Box box, int steps) {
    double cells = 1;
    for (int axis = 0; axis < 3; axis++) {
      cells *= Math.max(1, Math.ceil(box.side(axis) / box.extent() * steps));
    }
    return cells;
  }

  /** Inserts two zero bits between the bits of a 16-bit number, for Morton interleaving. */
  private static long spread(long step) {
    long bits = (step | step << 16) & 0x0000ff0000ffL;
    bits = (bits | bits << 8) & 0x00f00f00f00fL;
    bits = (bits | bits << 4) & 0x0c30c30c30c3L;
    return (bits | bits << 2) & 0x249249249249L;
  }
}

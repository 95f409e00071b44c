package dev.arris.report.page;

import dev.arris.cloud.Box;
import dev.arris.cloud.Frame;
import dev.arris.cloud.Positions;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Where the maps and the close-up lie. It follows from the input's positions alone, so the tiles of
 * a stopped run fit those of the run that resumes it.
 *
 * <p>Positions are in the input's coordinates, which may be degrees; the pixel and the spacing are
 * lengths.
 */
public final class Viewport implements Serializable {
  /** Heights are quantized to levels from 1 to below this number. */
  static final int LEVELS = 1 << 14;

  private static final long serialVersionUID = 1;
  private static final int MOST_SAMPLED = 2048;
  private static final int MOST_PIXELS = 360_000;
  private static final int LONGEST_SIDE = 1100;
  private static final int SHORTEST_SIDE = 48;
  private static final double WIDEST_ASPECT = 3;
  private static final double MARGIN = 1.02;

  /** The smallest pixel, in point spacings. Finer pixels would often be empty. */
  private static final double FEWEST_SPACINGS = 1.1;

  /**
   * The widest pixel, in point spacings, that shows its highest point. In a wider one that point is
   * nearly always a tree, and says little about the rest.
   */
  private static final double MOST_SPACINGS_FOR_HIGHEST = 8;

  /** About how many rows the histograms sample. */
  private static final double HISTOGRAM_ROWS = 50_000;

  final int width;
  final int height;
  final double left;
  final double top;
  final double pixel;
  final double lowest;
  final double relief;
  final double[] middle;

  /** The length of a unit of x, of y and of z. */
  final double[] unit;

  /** The median spacing of the input, or 1 where it has none. */
  final double spacing;

  /** The share of the rows that the histograms count. */
  final double rate;

  /** Whether a pixel shows its highest point, and not one at random. */
  final boolean showsHighest;

  /**
   * Fits the viewport to a cloud.
   *
   * @param sample a sample of its positions, transformed into {@code frame}, in random order
   * @param bounds the box of its points in the input's coordinates
   */
  public Viewport(Positions sample, Box bounds, long points, double medianSpacing, Frame frame) {
    spacing = medianSpacing > 0 ? medianSpacing : 1;
    double[][] axes = {sample.x, sample.y, sample.z};
    int size = Math.max(1, Math.min(MOST_SAMPLED, sample.size()));
    Arrays.setAll(axes, axis -> Arrays.copyOf(axes[axis], size));
    frame.leave(axes[0], axes[1], axes[2], size);
    unit = unitsAt(new double[] {axes[0][0], axes[1][0], axes[2][0]}, frame);
    double[] corners = new double[6];
    for (int axis = 0; axis < 3 && points > 0; axis++) {
      corners[axis] = bounds.min(axis) * unit[axis];
      corners[axis + 3] = bounds.max(axis) * unit[axis];
      for (int i = 0; i < size; i++) {
        axes[axis][i] *= unit[axis];
      }
    }
    Footprint footprint = Footprint.of(axes, spacing);
    Box box = footprint.within(corners);
    middle = footprint.middle();
    Arrays.setAll(middle, axis -> middle[axis] / unit[axis]);
    double across = box.max(0) - box.min(0);
    double along = box.max(1) - box.min(1);
    double longest = Math.max(spacing, Math.max(across, along));
    across = MARGIN * Math.max(across, longest / WIDEST_ASPECT);
    along = MARGIN * Math.max(along, longest / WIDEST_ASPECT);
    pixel =
        Math.max(
            Math.max(longest / LONGEST_SIDE, Math.sqrt(across * along / MOST_PIXELS)),
            Math.min(FEWEST_SPACINGS * spacing, longest / SHORTEST_SIDE));
    width = (int) (across / pixel) + 2;
    height = (int) (along / pixel) + 2;
    left = 0.5 * (box.min(0) + box.max(0) - width * pixel) / unit[0];
    top = 0.5 * (box.min(1) + box.max(1) + height * pixel) / unit[1];
    lowest = box.min(2) / unit[2];
    relief = Math.max(spacing, box.max(2) - box.min(2)) / unit[2];
    rate = Math.min(1, HISTOGRAM_ROWS / (double) Math.max(1, points));
    showsHighest = pixel <= MOST_SPACINGS_FOR_HIGHEST * spacing;
  }

  /** A pixel's side in the unit of an axis. */
  double pixel(int axis) {
    return pixel / unit[axis];
  }

  /** The z that a level stands for. */
  double heightOf(double level) {
    return lowest + relief * (level - 1) / (LEVELS - 2);
  }

  private static double[] unitsAt(double[] place, Frame frame) {
    double step = 0x1p-13;
    double[] from = place.clone();
    frame.enter(from);
    double[] units = {1, 1, 1};
    for (int axis = 0; axis < 3 && !frame.isPlain(); axis++) {
      double[] to = place.clone();
      to[axis] += step;
      frame.enter(to);
      double across = StrictMath.hypot(to[0] - from[0], to[1] - from[1]);
      // At a pole, a degree of longitude has no length.
      units[axis] = Math.max(step, StrictMath.hypot(across, to[2] - from[2]) / step);
    }
    return units;
  }
}

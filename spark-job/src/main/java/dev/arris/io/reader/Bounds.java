package dev.arris.io.reader;

import java.io.Serializable;

/** The box of a file's points. One that a header claims may be wrong in any way, or not finite. */
public final class Bounds implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] min;
  private final double[] max;
  private final double[] step;

  /** Each array holds x, y and z. {@code step} is the file's coordinate resolution, or zeros. */
  public Bounds(double[] min, double[] max, double[] step) {
    this.min = min.clone();
    this.max = max.clone();
    this.step = step.clone();
  }

  /** The least coordinate on axis 0 (x), 1 (y) or 2 (z). */
  public double min(int axis) {
    return min[axis];
  }

  /** The greatest coordinate on an axis. */
  public double max(int axis) {
    return max[axis];
  }

  /** Whether the point is in the box or within one step of the file's grid, as rounding allows. */
  public boolean covers(double x, double y, double z) {
    return covers(0, x) && covers(1, y) && covers(2, z);
  }

  private boolean covers(int axis, double value) {
    double slack = Math.abs(step[axis]);
    return value >= min[axis] - slack && value <= max[axis] + slack;
  }
}

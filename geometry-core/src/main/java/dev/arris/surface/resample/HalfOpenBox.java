package dev.arris.surface.resample;

import dev.arris.cloud.KdTree;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * An axis-aligned box that includes its lower faces but not its upper ones, so that its halves
 * share no point.
 */
final class HalfOpenBox {
  private final double[] low;
  private final double[] high;

  private HalfOpenBox(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  /** The bounding box of the balls around some sites; empty if there are none. */
  static HalfOpenBox around(KdTree tree, int[] sites, IntToDoubleFunction radius) {
    HalfOpenBox block = new HalfOpenBox(new double[3], new double[3]);
    Arrays.fill(block.low, Double.MAX_VALUE);
    Arrays.fill(block.high, -Double.MAX_VALUE);
    for (int site : sites) {
      double[] center = {tree.x(site), tree.y(site), tree.z(site)};
      for (int axis = 0; axis < 3; axis++) {
        block.low[axis] = Math.min(block.low[axis], center[axis] - radius.applyAsDouble(site));
        block.high[axis] = Math.max(block.high[axis], center[axis] + radius.applyAsDouble(site));
      }
    }
    return block;
  }

  boolean holds(double x, double y, double z) {
    return isNear(x, y, z, 0);
  }

  /** Whether a site is within a distance of the box on every axis. */
  boolean isNear(KdTree tree, int site, double distance) {
    return isNear(tree.x(site), tree.y(site), tree.z(site), distance);
  }

  private boolean isNear(double x, double y, double z, double distance) {
    return x >= low[0] - distance
        && x < high[0] + distance
        && y >= low[1] - distance
        && y < high[1] + distance
        && z >= low[2] - distance
        && z < high[2] + distance;
  }

  HalfOpenBox widened(double margin) {
    return new HalfOpenBox(
        Arrays.stream(low).map(at -> at - margin).toArray(),
        Arrays.stream(high).map(at -> at + margin).toArray());
  }

  double longestSide() {
    return high[longestAxis()] - low[longestAxis()];
  }

  /** The upper half, then the lower. */
  List<HalfOpenBox> halves() {
    int axis = longestAxis();
    double[] upperLow = low.clone();
    double[] lowerHigh = high.clone();
    upperLow[axis] = lowerHigh[axis] = (low[axis] + high[axis]) / 2;
    return List.of(new HalfOpenBox(upperLow, high), new HalfOpenBox(low, lowerHigh));
  }

  private int longestAxis() {
    int axis = high[0] - low[0] >= high[1] - low[1] ? 0 : 1;
    return high[axis] - low[axis] >= high[2] - low[2] ? axis : 2;
  }
}

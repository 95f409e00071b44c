package dev.arris.ring;

import dev.arris.shape.Angles;
import dev.arris.shape.ShapeModels;

/**
 * Every side that a closed ring of a fan could have, and the cost of the corner between each two
 * that meet. Sides are grouped by the neighbor they start at, by rank.
 */
final class RingSides {
  /** The most neighbors of a fan whose sides are listed. Their number grows with its square. */
  static final int MOST_NEIGHBORS = 64;

  /**
   * The most sides: at most half of the ordered pairs of neighbors are less than the boundary angle
   * apart.
   */
  static final int MOST = MOST_NEIGHBORS * MOST_NEIGHBORS / 2;

  /** Per side: the entries that it joins, its angle at the point and the nearest entry it skips. */
  final int[] from = new int[MOST];

  final int[] to = new int[MOST];
  final double[] angle = new double[MOST];
  final int[] skips = new int[MOST];

  /**
   * Per side: whether it ends at or passes the nearest neighbor's direction, as one side of each
   * ring does.
   */
  final boolean[] wraps = new boolean[MOST];

  /** Per entry: its place in the fan, counted from the nearest neighbor. */
  final int[] rank;

  /** Per entry: the range of the sides that start at it. */
  final int[] first;

  final int[] end;

  /** The corner between a side and a following one costs {@code corners[row[side] + next]}. */
  final int[] row = new int[MOST];

  double[] corners = new double[0];
  int count;

  private final double[] heading = new double[MOST];

  /** Makes room for the sides of a fan whose entries are below {@code capacity}. */
  RingSides(int capacity) {
    rank = new int[capacity];
    first = new int[capacity];
    end = new int[capacity];
  }

  void build(NeighborFan fan) {
    count = 0;
    int origin = fan.first;
    for (int i = 0, entry = origin; i < fan.size(); i++, entry = fan.after(entry)) {
      rank[entry] = i;
    }
    for (int i = 0, entry = origin; i < fan.size(); i++, entry = fan.after(entry)) {
      addFrom(fan, entry);
    }
    int cells = 0;
    for (int side = 0; side < count; side++) {
      row[side] = cells - first[to[side]];
      cells += end[to[side]] - first[to[side]];
    }
    if (corners.length < cells) {
      corners = new double[2 * cells];
    }
    for (int side = 0; side < count; side++) {
      double before = fan.radius[from[side]];
      double length = fan.radius[to[side]];
      for (int next = first[to[side]]; next < end[to[side]]; next++) {
        double excess =
            Evenness.lengthExcess(before, length, fan.radius[to[next]], angle[side], angle[next]);
        corners[row[side] + next] = Evenness.corner(excess, rightTurn(side, next));
      }
    }
  }

  private void addFrom(NeighborFan fan, int start) {
    first[start] = count;
    for (int stop = fan.after(start);
        fan.sweep(start, stop) <= ShapeModels.BOUNDARY_ANGLE;
        stop = fan.after(stop)) {
      int farther = Math.max(start, stop);
      skips[count] = fan.skipped(start, stop, farther);
      if (skips[count] > farther) {
        from[count] = start;
        to[count] = stop;
        angle[count] = fan.sweep(start, stop);
        wraps[count] = rank[stop] < rank[start];
        // Measured from the spoke that it starts at, a side heads between 0 and π.
        double u = fan.u[stop] - fan.u[start];
        double v = fan.v[stop] - fan.v[start];
        double outward = fan.u[start] * u + fan.v[start] * v;
        heading[count++] = Angles.of(outward, Math.abs(fan.u[start] * v - fan.v[start] * u));
      }
    }
    end[start] = count;
  }

  /** How far the ring turns right from one side to the next, or 0. Free of branches. */
  private double rightTurn(int side, int next) {
    double turn = heading[side] - angle[side] - heading[next];
    return (turn + Math.abs(turn)) / 2;
  }
}

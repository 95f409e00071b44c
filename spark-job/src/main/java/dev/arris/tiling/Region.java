package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A node of a k-d tree over the census leaves. The top levels split by weight (point count), and
 * the nodes where that stops are the tiles. The whole tree serves to find the leaves near a box.
 */
final class Region {
  final Box box;
  final long points;

  /** A lower bound on the number of distinct positions. */
  final long distinct;

  /** The two halves, or none where the region is one leaf. */
  final List<Region> halves;

  /** Whether the region is split by point count because it is too large for one tile. */
  final boolean isCutByWeight;

  /** The tree's leaves in order; this region holds those from {@code from} up to {@code to}. */
  private final Voxel[] leaves;

  private final int from;
  private final int to;

  /**
   * Builds a tree that splits the leaves into at least {@code tiles} parts of similar point count,
   * each with at most {@code tilePoints} points unless it is a single leaf.
   */
  static Region of(List<Voxel> leaves, long tiles, long tilePoints) {
    return new Region(leaves.toArray(new Voxel[0]), 0, leaves.size(), tiles, tilePoints);
  }

  private Region(Voxel[] leaves, int from, int to, long tiles, long tilePoints) {
    this.leaves = leaves;
    this.from = from;
    this.to = to;
    Box bounds = leaves[from].box;
    long weight = leaves[from].points;
    for (int i = from + 1; i < to; i++) {
      bounds = bounds.union(leaves[i].box);
      weight += leaves[i].points;
    }
    box = bounds;
    points = weight;
    long parts = Math.max(tiles, (points + tilePoints - 1) / tilePoints);
    isCutByWeight = parts > 1 && to - from > 1;
    if (to - from == 1) {
      halves = List.of();
      distinct = leaves[from].distinct;
      return;
    }
    int middle;
    long lowParts = 1;
    if (isCutByWeight) {
      long fewerParts = parts / 2;
      middle = cutByWeight((double) fewerParts / parts);
      // A stack of duplicate points can force an uneven cut, so share out the parts in proportion
      // to each side's point count.
      double share = (double) pointsIn(from, middle) / points;
      lowParts = Math.max(1, Math.min(parts - 1, Math.round(share * parts)));
    } else {
      middle = cutInSpace();
    }
    halves =
        List.of(
            new Region(leaves, from, middle, lowParts, tilePoints),
            new Region(leaves, middle, to, Math.max(1, parts - lowParts), tilePoints));
    distinct = halves.get(0).distinct + halves.get(1).distinct;
  }

  List<Voxel> leaves() {
    return Arrays.asList(leaves).subList(from, to);
  }

  /** The only leaf of a region that has no halves. */
  Voxel leaf() {
    return leaves[from];
  }

  /** Visits the leaves within {@code distance} of a box, except those of {@code skipped}. */
  void visitNear(Box source, double distance, Region skipped, Consumer<Voxel> visitor) {
    if (isOutOfReach(source, distance, skipped)) {
      return;
    }
    if (halves.isEmpty()) {
      visitor.accept(leaf());
    }
    for (Region half : halves) {
      half.visitNear(source, distance, skipped, visitor);
    }
  }

  /** Whether {@link #visitNear} would visit anything. */
  boolean hasNear(Box source, double distance, Region skipped) {
    return !isOutOfReach(source, distance, skipped)
        && (halves.isEmpty()
            || halves.get(0).hasNear(source, distance, skipped)
            || halves.get(1).hasNear(source, distance, skipped));
  }

  private boolean isOutOfReach(Box source, double distance, Region skipped) {
    return (from >= skipped.from && to <= skipped.to)
        || box.squaredGap(source) > distance * distance;
  }

  /**
   * Partitions the leaves at the middle of the longest side, and returns the split index. If one
   * long leaf puts all centers on one side, it halves the list instead.
   */
  private int cutInSpace() {
    int axis = box.longestAxis();
    int middle = from;
    for (int i = from; i < to; i++) {
      Voxel leaf = leaves[i];
      if (leaf.box.center(axis) < box.center(axis)) {
        leaves[i] = leaves[middle];
        leaves[middle++] = leaf;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
  }

  /**
   * Splits off the fraction {@code share} of the points, and returns the split index. It picks the
   * axis with the fewest points near the cutting plane.
   */
  private int cutByWeight(double share) {
    int bestAxis = 0;
    long fewest = Long.MAX_VALUE;
    for (int axis = 0; axis < 3; axis++) {
      double plane = leaves[sortAndCut(axis, share)].corner(axis);
      long near = 0;
      for (int i = from; i < to; i++) {
        Box leaf = leaves[i].box;
        if (Math.abs(leaf.center(axis) - plane) <= 2 * leaf.extent()) {
          near += leaves[i].points;
        }
      }
      if (near < fewest || (near == fewest && box.side(axis) > box.side(bestAxis))) {
        fewest = near;
        bestAxis = axis;
      }
    }
    return sortAndCut(bestAxis, share);
  }

  private int sortAndCut(int axis, double share) {
    Arrays.parallelSort(leaves, from, to, (a, b) -> compareCorners(a, b, axis));
    int middle = from + 1;
    long below = leaves[from].points;
    while (middle < to - 1 && below + 0.5 * leaves[middle].points < share * points) {
      below += leaves[middle++].points;
    }
    return middle;
  }

  private static int compareCorners(Voxel a, Voxel b, int axis) {
    int order = Double.compare(a.corner(axis), b.corner(axis));
    for (int other = 0; other < 3 && order == 0; other++) {
      order = Double.compare(a.corner(other), b.corner(other));
    }
    return order;
  }

  private long pointsIn(int first, int end) {
    return Arrays.stream(leaves, first, end).mapToLong(leaf -> leaf.points).sum();
  }
}

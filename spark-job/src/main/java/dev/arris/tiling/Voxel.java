package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A counted part of space. It is a leaf of the census until it is cut; then each of its children is
 * a run of cells along its grid's curve.
 */
final class Voxel {
  /** Tight around the points. */
  final Box box;

  final long points;

  /** A lower bound on the number of distinct positions. */
  final long distinct;

  /** Where this voxel's run starts in its parent's grid. */
  final long firstCode;

  private final double cornerX;
  private final double cornerY;
  private final double cornerZ;

  @Nullable MortonGrid grid;
  List<Voxel> children = List.of();

  /** The voxel of a whole cloud. */
  Voxel(Box box, long points) {
    this(box, points, 1, 0, null);
  }

  Voxel(Box box, long points, long distinct, long firstCode, @Nullable MortonGrid parent) {
    this.box = box;
    this.points = points;
    this.distinct = distinct;
    this.firstCode = firstCode;
    cornerX = parent == null ? box.min(0) : parent.corner(firstCode, 0);
    cornerY = parent == null ? box.min(1) : parent.corner(firstCode, 1);
    cornerZ = parent == null ? box.min(2) : parent.corner(firstCode, 2);
  }

  /** The least corner of the first cell. Unlike tight boxes, these line up along a straight cut. */
  double corner(int axis) {
    return axis == 0 ? cornerX : axis == 1 ? cornerY : cornerZ;
  }

  /** What this voxel adds to a halo at most. A stack of copies travels as one point. */
  long haloPoints() {
    return box.isPoint() ? 1 : points;
  }
}

package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box of space with its point count. It is a leaf of the census until it is cut; then each of its
 * children is a range of Morton codes in its grid.
 */
final class Voxel {
  /** The tight box around the voxel's points. */
  final Box box;

  final long points;

  /** A lower bound on the number of distinct positions. */
  final long distinct;

  /** The first Morton code of this voxel's range in its parent's grid. */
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

  /**
   * One coordinate of the minimum corner of the voxel's first cell. Unlike tight boxes, these
   * corners line up along a straight cut.
   */
  double corner(int axis) {
    return axis == 0 ? cornerX : axis == 1 ? cornerY : cornerZ;
  }

  /** The most points that this voxel adds to a halo. A stack of duplicates is sent as one point. */
  long haloPoints() {
    return box.isPoint() ? 1 : points;
  }
}

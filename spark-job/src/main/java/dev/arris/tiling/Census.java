package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Counts a cloud into a tree of voxels, in rounds of one pass over the points each. A round lays a
 * fine, sparse grid over the tight box of each voxel to be cut, then merges cells that are
 * consecutive in Morton order into leaves of about the wanted point count. A distant outlier
 * therefore costs one more round, and no memory.
 */
final class Census {
  /** Grid cells per wanted leaf. A surface occupies few of a box's cells, and unevenly. */
  private static final int CELLS_PER_LEAF = 32;

  /** The fewest grid cells over a voxel that is cut. */
  private static final int FEWEST_CELLS = 8;

  private final TalliedCloud cloud;
  private final Voxel root;
  private final long mostCells;
  private int rounds;

  /** A census in which no round counts many more than {@code mostCells} cells. */
  Census(TalliedCloud cloud, Box bounds, long points, long mostCells) {
    this.cloud = cloud;
    this.mostCells = mostCells;
    root = new Voxel(bounds, points);
  }

  Voxel root() {
    return root;
  }

  int rounds() {
    return rounds;
  }

  List<Voxel> leaves() {
    List<Voxel> leaves = new ArrayList<>();
    collectLeaves(root, leaves);
    return leaves;
  }

  /**
   * Runs one round, which subdivides the given leaves.
   *
   * @param voxels leaves whose box is not a single point
   * @param wantedPoints gives, for each of them, the target point count of its children
   */
  void cut(List<Voxel> voxels, ToLongFunction<Voxel> wantedPoints) {
    double points = voxels.stream().mapToLong(voxel -> voxel.points).sum();
    IdentityHashMap<Voxel, Integer> numbers = new IdentityHashMap<>();
    MortonGrid[] grids = new MortonGrid[voxels.size()];
    long occupied = 0;
    for (Voxel voxel : voxels) {
      long wanted = CELLS_PER_LEAF * voxel.points / wantedPoints.applyAsLong(voxel);
      long allowed = (long) (mostCells * (voxel.points / points));
      long cells = Math.max(FEWEST_CELLS, Math.min(wanted, allowed));
      grids[numbers.size()] = new MortonGrid(voxel.box, cells);
      occupied += Math.min(cells, voxel.points);
      numbers.put(voxel, numbers.size());
    }
    VoxelIndex index = new VoxelIndex(root, leaf -> numbers.getOrDefault(leaf, CellCounts.UNCUT));
    long mostOccupied = occupied;
    CellCounts counts = cloud.tally(() -> new CellCounts(index, grids, mostOccupied));
    rounds++;

    long[] keys = counts.keys();
    int to = 0;
    for (int number = 0; number < grids.length; number++) {
      int from = to;
      long found = 0;
      for (; to < keys.length && keys[to] >>> MortonGrid.CODE_BITS == number; to++) {
        found += counts.points(keys[to]);
      }
      Voxel voxel = voxels.get(number);
      if (found != voxel.points) {
        throw new IllegalStateException(
            "a voxel of " + voxel.points + " points held " + found + " when it was counted again");
      }
      voxel.grid = grids[number];
      voxel.children = new ArrayList<>();
      join(counts, keys, from, to, wantedPoints.applyAsLong(voxel), voxel);
    }
  }

  /**
   * Makes one leaf of the cells in {@code keys[from, to)}. If they hold more than {@code wanted}
   * points, splits them at the highest differing bit of their Morton codes and recurses.
   */
  private static void join(
      CellCounts counts, long[] keys, int from, int to, long wanted, Voxel parent) {
    long points = 0;
    for (int i = from; i < to && points <= wanted; i++) {
      points += counts.points(keys[i]);
    }
    long halvingBit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
    if (points > wanted && halvingBit != 0) {
      int middle = from;
      while ((keys[middle] & halvingBit) == 0) {
        middle++;
      }
      join(counts, keys, from, middle, wanted, parent);
      join(counts, keys, middle, to, wanted, parent);
      return;
    }
    Box box = Box.EMPTY;
    long distinct = 0;
    for (int i = from; i < to; i++) {
      box = box.union(counts.box(keys[i]));
      distinct += counts.distinct(keys[i]);
    }
    long firstKey = halvingBit == 0 ? keys[from] : keys[from] & -(2 * halvingBit);
    long firstCode = firstKey & ((1L << MortonGrid.CODE_BITS) - 1);
    parent.children.add(new Voxel(box, points, distinct, firstCode, parent.grid));
  }

  private static void collectLeaves(Voxel voxel, List<Voxel> leaves) {
    if (voxel.children.isEmpty()) {
      leaves.add(voxel);
    }
    for (Voxel child : voxel.children) {
      collectLeaves(child, leaves);
    }
  }
}

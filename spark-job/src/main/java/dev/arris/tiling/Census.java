package dev.arris.tiling;

import dev.arris.cloud.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Counts a cloud into a tree of voxels, one pass over the points a round. A round lays a fine,
 * sparse grid over the tight box of each voxel to be cut, then joins the cells along the grid's
 * curve into leaves of about the wanted weight. A far stray therefore costs one round, and no
 * memory.
 */
final class Census {
  /** Cells per wanted leaf: a surface fills few of a box's cells, and fills them unevenly. */
  private static final int CELLS_PER_LEAF = 32;

  private static final int FEWEST_CELLS = 8;

  private final TalliedCloud cloud;
  private final Voxel root;
  private final long mostCells;
  private int rounds;

  /** A census in which no round counts much more than {@code mostCells}. */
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

  /** Cuts leaves, none of them a single place, toward a wanted weight for their children. */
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

  /** Makes a leaf of a run of cells, or halves the run in space if it is too heavy. */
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

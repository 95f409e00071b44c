package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.cloud.Positions;
import dev.arris.cloud.Scramble;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of one census round. For each occupied grid cell of the voxels being cut, it holds the
 * tight box, the point count and a bitmap of position hashes. Different bits come from different
 * positions, so the number of set bits is a rigorous lower bound on the number of distinct
 * positions.
 */
final class CellCounts implements Tally<CellCounts> {
  private static final long serialVersionUID = 1;

  /** The label of a voxel that is not cut in this round. */
  static final int UNCUT = -1;

  /** The size of a cell's bitmap of hashes, in 64-bit words. */
  private static final int BITMAP_WORDS = 4;

  /** The target number of cells in one shard, which then takes about 6 MB. */
  private static final int CELLS_PER_SHARD = 50_000;

  // Only add() needs the index and the grids, so they are not serialized with the counts.
  private final transient VoxelIndex index;
  private final transient MortonGrid[] grids;

  private final int shardCount;
  private final LongIndex cells = new LongIndex();
  private double[] boxes = new double[0];
  private long[] counts = new long[0];
  private long[] bitmaps = new long[0];

  /**
   * Makes empty counts.
   *
   * @param index labels each voxel with its index in {@code grids}, or with {@link #UNCUT}
   * @param mostCells an upper bound on the number of occupied cells
   */
  CellCounts(VoxelIndex index, MortonGrid[] grids, long mostCells) {
    shardCount = Math.toIntExact(mostCells / CELLS_PER_SHARD + 1);
    this.index = index;
    this.grids = grids;
  }

  @Override
  public void add(Positions block) {
    for (int i = 0; i < block.size(); i++) {
      double x = block.x[i] + 0.0;
      double y = block.y[i] + 0.0;
      double z = block.z[i] + 0.0;
      int voxel = index.labelAt(x, y, z);
      if (voxel != UNCUT) {
        int slot = slotOf((long) voxel << MortonGrid.CODE_BITS | grids[voxel].code(x, y, z));
        counts[slot]++;
        widen(6 * slot, x, x);
        widen(6 * slot + 1, y, y);
        widen(6 * slot + 2, z, z);
        int bit = (int) block.hash(i) & (Long.SIZE * BITMAP_WORDS - 1);
        bitmaps[BITMAP_WORDS * slot + bit / Long.SIZE] |= 1L << bit;
      }
    }
  }

  @Override
  public CellCounts merge(CellCounts other) {
    if (other.cells.size() > cells.size()) {
      return other.merge(this);
    }
    for (int theirs = 0; theirs < other.cells.size(); theirs++) {
      addCell(other, theirs);
    }
    return this;
  }

  @Override
  public List<CellCounts> shards() {
    List<CellCounts> shards =
        Stream.generate(() -> new CellCounts(index, grids, 0))
            .limit(shardCount)
            .collect(Collectors.toList());
    for (int slot = 0; slot < cells.size(); slot++) {
      // Shard by the high bits of the hash, since a shard's own hash table uses the low ones.
      shards
          .get((int) ((Scramble.mix(cells.key(slot)) >>> Integer.SIZE) % shardCount))
          .addCell(this, slot);
    }
    return shards;
  }

  /** The sorted keys of the occupied cells. A key is the grid's index, then the Morton code. */
  long[] keys() {
    return cells.sortedKeys();
  }

  long points(long key) {
    return counts[cells.slotOf(key)];
  }

  int distinct(long key) {
    int at = BITMAP_WORDS * cells.slotOf(key);
    int bits = 0;
    for (int word = 0; word < BITMAP_WORDS; word++) {
      bits += Long.bitCount(bitmaps[at + word]);
    }
    return bits;
  }

  Box box(long key) {
    int at = 6 * cells.slotOf(key);
    return new Box(
        boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
  }

  private void addCell(CellCounts other, int theirs) {
    int slot = slotOf(other.cells.key(theirs));
    counts[slot] += other.counts[theirs];
    for (int axis = 0; axis < 3; axis++) {
      widen(6 * slot + axis, other.boxes[6 * theirs + axis], other.boxes[6 * theirs + axis + 3]);
    }
    for (int word = 0; word < BITMAP_WORDS; word++) {
      bitmaps[BITMAP_WORDS * slot + word] |= other.bitmaps[BITMAP_WORDS * theirs + word];
    }
  }

  private void widen(int at, double least, double greatest) {
    if (least < boxes[at]) {
      boxes[at] = least;
    }
    if (greatest > boxes[at + 3]) {
      boxes[at + 3] = greatest;
    }
  }

  private int slotOf(long key) {
    int slot = cells.slotOf(key);
    if (slot == counts.length) {
      int capacity = slot + slot / 2 + 16;
      counts = Arrays.copyOf(counts, capacity);
      bitmaps = Arrays.copyOf(bitmaps, BITMAP_WORDS * capacity);
      boxes = Arrays.copyOf(boxes, 6 * capacity);
      for (int at = 6 * slot; at < boxes.length; at++) {
        boxes[at] = at % 6 < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      }
    }
    return slot;
  }
}

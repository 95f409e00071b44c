package dev.arris.tiling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the label of the census leaf that holds a point. Leaves that are consecutive in Morton
 * order and share a label are stored as one run, so the index grows with the borders between labels
 * and not with the number of leaves.
 */
final class VoxelIndex implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable MortonGrid grid;
  private final long[] firstCodes;
  private final int[] labels;
  private final @Nullable VoxelIndex[] inner;

  VoxelIndex(Voxel voxel, ToIntFunction<Voxel> labelOfLeaf) {
    int most = Math.max(1, voxel.children.size());
    long[] codes = new long[most];
    int[] runLabels = new int[most];
    @Nullable VoxelIndex[] runInner = new VoxelIndex[most];
    int runs = 0;
    if (voxel.children.isEmpty()) {
      runLabels[runs++] = labelOfLeaf.applyAsInt(voxel);
    }
    for (Voxel child : voxel.children) {
      VoxelIndex index = new VoxelIndex(child, labelOfLeaf);
      if (index.grid != null) {
        codes[runs] = child.firstCode;
        runInner[runs++] = index;
      } else if (runs == 0
          || runInner[runs - 1] != null
          || runLabels[runs - 1] != index.labels[0]) {
        codes[runs] = child.firstCode;
        runLabels[runs++] = index.labels[0];
      }
    }
    grid = runs == 1 && runInner[0] == null ? null : voxel.grid;
    firstCodes = Arrays.copyOf(codes, runs);
    labels = Arrays.copyOf(runLabels, runs);
    inner = Arrays.copyOf(runInner, runs);
  }

  int labelAt(double x, double y, double z) {
    if (grid == null) {
      return labels[0];
    }
    long code = grid.code(x, y, z);
    int run = 0;
    for (int left = firstCodes.length; left > 1; left -= left / 2) {
      int middle = run + left / 2;
      run = firstCodes[middle] <= code ? middle : run;
    }
    VoxelIndex index = inner[run];
    return index == null ? labels[run] : index.labelAt(x, y, z);
  }
}

package dev.arris.pipeline;

import dev.arris.cloud.Box;
import dev.arris.cloud.Positions;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the first pass learns from the blocks that it decodes. */
final class ReadStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  final Map<Integer, Long> pointsOfSplit = new HashMap<>();

  /** The boxes of the positions as they are read. */
  final Map<Integer, Box> boxOfSource = new HashMap<>();

  /** Why a split cannot be read in full, for those that cannot. */
  final SortedMap<Integer, String> problemOfSplit = new TreeMap<>();

  /** Of the positions as the geometry sees them. */
  BoundsAndSample extent = new BoundsAndSample();

  ReadStatistics(SourceIndex index, Iterator<RecordBlock> blocks) {
    while (blocks.hasNext()) {
      RecordBlock block = blocks.next();
      if (block.problem != null) {
        problemOfSplit.put(block.split, block.problem);
        continue;
      }
      Positions positions = index.positionsAsRead(block);
      pointsOfSplit.merge(block.split, (long) positions.size(), Long::sum);
      boxOfSource.merge(index.sourceOf(block.split), positions.bounds(), Box::union);
      index.enter(positions, positions.size());
      extent.add(positions);
    }
  }

  /** Takes in the statistics of other splits. */
  ReadStatistics merge(ReadStatistics other) {
    pointsOfSplit.putAll(other.pointsOfSplit);
    other.boxOfSource.forEach((source, box) -> boxOfSource.merge(source, box, Box::union));
    problemOfSplit.putAll(other.problemOfSplit);
    extent = extent.merge(other.extent);
    return this;
  }
}

package dev.arris.pipeline;

import dev.arris.cloud.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The number and the box of each source's points. A source with any damage has none. Immutable. */
public final class SourceTotals {
  /** For each split, how many records its source gave before it. */
  final long[] firstIndexOfSplit;

  private final long[] points;
  private final Box[] boxes;
  private final Map<Integer, String> problems = new HashMap<>();

  SourceTotals(SourceIndex index, ReadStatistics read) {
    read.problemOfSplit.forEach(
        (split, problem) -> problems.putIfAbsent(index.sourceOf(split), problem));
    firstIndexOfSplit = new long[index.splits()];
    points = new long[index.sources()];
    for (int split = 0; split < index.splits(); split++) {
      int source = index.sourceOf(split);
      firstIndexOfSplit[split] = points[source];
      points[source] +=
          problems.containsKey(source) ? 0 : read.pointsOfSplit.getOrDefault(split, 0L);
    }
    boxes = new Box[index.sources()];
    Arrays.setAll(
        boxes,
        source ->
            problems.containsKey(source)
                ? Box.EMPTY
                : read.boxOfSource.getOrDefault(source, Box.EMPTY));
  }

  /** The points of all sources. */
  public long points() {
    return LongStream.of(points).sum();
  }

  public long points(int source) {
    return points[source];
  }

  /** The box of all points, in the input's coordinates. */
  public Box bounds() {
    return Stream.of(boxes).reduce(Box.EMPTY, Box::union);
  }

  public Box bounds(int source) {
    return boxes[source];
  }

  /** Why a source cannot be read in full, if it cannot. */
  public Optional<String> problem(int source) {
    return Optional.ofNullable(problems.get(source));
  }

  BitSet damagedSources() {
    BitSet damaged = new BitSet();
    problems.keySet().forEach(damaged::set);
    return damaged;
  }
}

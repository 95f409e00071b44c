package dev.arris.pipeline;

import dev.arris.cloud.DecimalSnap;
import dev.arris.cloud.Frame;
import dev.arris.cloud.Positions;
import dev.arris.io.schema.RecordLayout;
import java.io.Serializable;
import java.util.List;

/**
 * Tells an executor what the records of each {@link RecordBlock} mean. A <em>source</em> is a file,
 * or a whole table; a <em>split</em> is a part of a source that one task reads.
 */
public final class SourceIndex implements Serializable {
  private static final long serialVersionUID = 1;

  /** The coordinates in which the points are tiled and analyzed. */
  final Frame frame;

  private final List<String> names;
  private final List<RecordLayout> layouts;
  private final int[] sourceOfSplit;

  /**
   * Describes sources whose points are used in their own coordinates.
   *
   * @param names each source's value of {@code source_file}
   * @param sourceOfSplit for each split, in the order of the sources and their records
   */
  public SourceIndex(List<String> names, List<RecordLayout> layouts, int[] sourceOfSplit) {
    this(names, layouts, sourceOfSplit.clone(), Frame.PLAIN);
  }

  private SourceIndex(
      List<String> names, List<RecordLayout> layouts, int[] sourceOfSplit, Frame frame) {
    this.names = List.copyOf(names);
    this.layouts = List.copyOf(layouts);
    this.sourceOfSplit = sourceOfSplit;
    this.frame = frame;
  }

  SourceIndex in(Frame other) {
    return new SourceIndex(names, layouts, sourceOfSplit, other);
  }

  int sources() {
    return names.size();
  }

  int splits() {
    return sourceOfSplit.length;
  }

  int sourceOf(int split) {
    return sourceOfSplit[split];
  }

  String name(int source) {
    return names.get(source);
  }

  RecordLayout layout(int source) {
    return layouts.get(source);
  }

  /** The positions of a block as the geometry sees them. */
  Positions positions(RecordBlock block) {
    Positions positions = positionsAsRead(block);
    enter(positions, positions.size());
    return positions;
  }

  /** The positions of a block, with the bits that its records give. */
  Positions positionsAsRead(RecordBlock block) {
    return block.positions(layout(sourceOf(block.split)));
  }

  /** Makes the first positions those that the geometry sees: snapped, and in the frame. */
  void enter(Positions asRead, int count) {
    DecimalSnap.apply(asRead, count);
    frame.enter(asRead.x, asRead.y, asRead.z, count);
  }
}

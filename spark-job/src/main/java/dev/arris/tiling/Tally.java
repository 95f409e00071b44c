package dev.arris.tiling;

import dev.arris.cloud.Positions;
import java.io.Serializable;
import java.util.List;

/**
 * A mergeable aggregate over some of the points. The merged tally must not depend on which tally
 * saw which block, nor on the order.
 */
public interface Tally<T extends Tally<T>> extends Serializable {
  /** Takes in a block of points. */
  void add(Positions block);

  /** Returns the sum of two tallies. It may reuse either of them, so neither may be used again. */
  T merge(T other);

  /**
   * Cuts a large tally into a fixed number of shards whose sum it is. Shards of the same index are
   * merged on the executors, so the driver receives each entry once and in small pieces.
   */
  List<T> shards();
}

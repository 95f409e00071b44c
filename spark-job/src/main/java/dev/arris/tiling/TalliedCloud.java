package dev.arris.tiling;

import java.io.Serializable;

/** A cloud that supports repeated passes over its points, wherever they are stored. */
public interface TalliedCloud {
  /** Adds every point to one of any number of tallies, and returns their sum. */
  <T extends Tally<T>> T tally(TallyFactory<T> factory);

  /** Makes empty tallies. It is serialized and sent to wherever the points are. */
  interface TallyFactory<T> extends Serializable {
    T newTally();
  }
}

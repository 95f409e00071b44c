package dev.arris.tiling;

import java.io.Serializable;

/** Points that can be passed over many times, wherever they are kept. */
public interface TalliedCloud {
  /** Adds every point to one of any number of tallies, and returns their sum. */
  <T extends Tally<T>> T tally(TallyFactory<T> factory);

  /** Makes empty tallies. It is sent to wherever the points are. */
  interface TallyFactory<T> extends Serializable {
    T newTally();
  }
}

package dev.arris.operator;

import java.io.Serializable;
import java.util.stream.Stream;

/**
 * How tiles agree on something before they compute their rows. Every tile emits keyed values, the
 * values of each key are reduced in one place, and the tiles then read the answers through {@link
 * Tile#answers}.
 *
 * @param <V> what tiles emit
 * @param <A> what they read back
 */
public interface GlobalStep<V extends Serializable, A extends Serializable> extends Serializable {
  /** The address of an answer that every tile gets. */
  long EVERY_TILE = -1;

  /** Tells the step from the operator's others, and names its reduction in the timings. */
  String name();

  /** Names the step's pass over the tiles in the timings. */
  default String passName() {
    return name() + "_pass";
  }

  /** The points that can influence what a tile emits for a point that it owns. */
  Reach reach();

  /** Emits a tile's values. The tile already has the answers of the steps before this one. */
  void emit(Tile tile, Emitter<V> out);

  /**
   * Reduces all values of one key. To leave no seams, the result must not depend on how the points
   * were divided among the senders: add integers, take extremes, or sort first.
   *
   * @param answers takes at most one answer for each tile, addressed by a {@link Message#sender} or
   *     by {@link #EVERY_TILE}
   */
  void reduce(long key, Stream<Message<V>> values, Emitter<A> answers);
}

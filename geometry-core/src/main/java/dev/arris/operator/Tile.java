package dev.arris.operator;

import dev.arris.cloud.KdTree;
import java.io.Serializable;
import java.util.SortedMap;

/**
 * The part of a cloud that an {@link Operator} works on: the points that the tile owns, and a halo
 * of copies that serve only as neighbors. One instance serves one thread.
 */
public interface Tile {
  /** From 0. Rows must not depend on it, since it changes with the tile size. */
  int number();

  /** The owned points, numbered first, and then the halo. */
  KdTree tree();

  /** How many points the tile owns. Every input point has exactly one owner. */
  int owned();

  /**
   * The count to use in place of {@link #owned} for what must be made once for each position. The
   * two differ only where more copies lie at one position than fit a tile: several tiles then own
   * some of the copies, and this count includes the position in just one of them.
   */
  int ownedOnce();

  /** Whether this is the one tile that answers for a site of the {@link #tree}. */
  default boolean ownsSite(int site) {
    return tree().point(site, 0) < ownedOnce();
  }

  /** The answers that a finished step addressed to this tile, by the key that gave each. */
  <A extends Serializable> SortedMap<Long, A> answers(GlobalStep<?, A> step);

  /** Leaves a value for the command to collect after all tiles have written their rows. */
  <V extends Serializable> void emit(SideOutput<V> output, long key, V value);

  /** Moves the progress bar by some owned points. Only {@code NEW_POINTS} operators need to. */
  void advance(int points);
}

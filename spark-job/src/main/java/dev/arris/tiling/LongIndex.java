package dev.arris.tiling;

import dev.arris.cloud.Scramble;
import java.io.Serializable;
import java.util.Arrays;

/** Assigns consecutive slots from 0 to distinct long keys in insertion order, without boxing. */
final class LongIndex implements Serializable {
  private static final long serialVersionUID = 1;

  private long[] keys = new long[16];

  /** A linear-probing hash table, at most half full. An entry is a slot plus one, or 0 if free. */
  private int[] table = new int[32];

  private int size;

  int size() {
    return size;
  }

  long key(int slot) {
    return keys[slot];
  }

  long[] sortedKeys() {
    long[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    return sorted;
  }

  /** The slot of a key; a new key gets the slot {@code size()}. */
  int slotOf(long key) {
    int at = find(key);
    if (table[at] != 0) {
      return table[at] - 1;
    }
    keys[size++] = key;
    table[at] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      table = new int[4 * size];
      for (int slot = 0; slot < size; slot++) {
        table[find(keys[slot])] = slot + 1;
      }
    }
    return size - 1;
  }

  private int find(long key) {
    int mask = table.length - 1;
    int at = (int) Scramble.mix(key) & mask;
    while (table[at] != 0 && keys[table[at] - 1] != key) {
      at = (at + 1) & mask;
    }
    return at;
  }
}

package dev.arris.medial.delaunay;

/**
 * Joins the new tetrahedra of a cavity. Each edge of its walls is met twice, and waits in a hash
 * table in between. An entry counts only if it bears the current cavity's stamp.
 */
final class OpenEdges {
  /** The multiplier of Fibonacci hashing: 2^64 over the golden ratio. */
  static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private static final int LEAST_BITS = 10;

  private long[] edges = new long[0];
  private int[] links = new int[0];
  private int[] stamps = new int[0];
  private int stamp;
  private int bits;

  /** Empties the table for a cavity with the given number of walls. */
  void start(int walls) {
    bits = Math.max(LEAST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(4 * walls));
    if (edges.length < (1 << bits)) {
      edges = new long[1 << bits];
      links = new int[1 << bits];
      stamps = new int[1 << bits];
    }
    stamp++;
  }

  /** Stores the link of the face over edge (a, b), or joins it to the link stored for that edge. */
  void pair(int a, int b, int link, int[] cells) {
    long edge = ((long) Math.min(a, b) << Integer.SIZE) | Math.max(a, b);
    int slot = (int) ((edge * SCRAMBLE) >>> (Long.SIZE - bits));
    for (; stamps[slot] == stamp; slot = (slot + 1) & ((1 << bits) - 1)) {
      if (edges[slot] == edge) {
        cells[link] = links[slot];
        cells[links[slot]] = link;
        return;
      }
    }
    stamps[slot] = stamp;
    edges[slot] = edge;
    links[slot] = link;
  }
}

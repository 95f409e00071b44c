package dev.arris.cloud;

/** Random bits that depend on a position alone, so that every tile draws the same. */
public final class Scramble {
  private Scramble() {}

  /** The bits for a position; another seed gives unrelated ones. */
  public static long of(long seed, double x, double y, double z) {
    return mix(mix(mix(seed, x), y), z);
  }

  public static long of(long seed, Vector position) {
    return of(seed, position.x, position.y, position.z);
  }

  private static long mix(long hash, double coordinate) {
    return mix(hash + Double.doubleToLongBits(coordinate) + 0x9E3779B97F4A7C15L);
  }

  /** The finalizer of SplitMix64: every bit of the value affects every bit of the result. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}

package dev.arris.surface.resample;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Poisson-disk thinning: keeps samples that are at least a given distance apart, by Luby's maximal
 * independent set algorithm. In each round, a sample stays if it has a higher priority than all
 * undecided ones within that distance, and then rules those out. After the last round so few are
 * undecided that they are dropped.
 *
 * <p>Reach: {@link #REACH} times the distance. A spatial hash finds the nearby samples, and has no
 * part in the result.
 */
final class PoissonDiskThinning {
  private static final int ROUNDS = 5;

  static final int REACH = 2 * ROUNDS - 1;

  private final Samples samples;
  private final double squaredDistance;
  private final double perCell;
  private final int mask;

  /** The samples by bucket, and where each bucket starts among them. */
  private final int[] sorted;

  private final int[] starts;
  private final boolean[] isDecided;

  private PoissonDiskThinning(Samples samples, double distance) {
    this.samples = samples;
    squaredDistance = distance * distance;
    // A ball then lies within a cell and the next on each axis, whatever the rounding.
    perCell = 1 / (2.01 * distance);
    int size = samples.size();
    mask = Integer.highestOneBit(size | 1) - 1;
    sorted = new int[size];
    starts = new int[mask + 3];
    isDecided = new boolean[size];
    for (int sample = 0; sample < size; sample++) {
      starts[bucket(sample, 0) + 2]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int sample = 0; sample < size; sample++) {
      sorted[starts[bucket(sample, 0) + 1]++] = sample;
    }
  }

  /** The samples that stay. No two are nearer to each other than {@code distance}. */
  static BitSet of(Samples samples, double distance) {
    PoissonDiskThinning thinning = new PoissonDiskThinning(samples, distance);
    BitSet staying = new BitSet();
    for (int round = 0; round < ROUNDS; round++) {
      int[] winners =
          IntStream.range(0, samples.size())
              .filter(sample -> !thinning.isDecided[sample] && thinning.leads(sample, false))
              .toArray();
      for (int winner : winners) {
        staying.set(winner);
        thinning.leads(winner, true);
      }
    }
    return staying;
  }

  /**
   * Whether a sample has the highest priority among the undecided ones within the distance. With
   * {@code decide}, marks it and them as decided instead.
   */
  private boolean leads(int sample, boolean decide) {
    double[] places = samples.places;
    for (int cell = 0; cell < 8; cell++) {
      int bucket = bucket(sample, cell);
      for (int at = starts[bucket]; at < starts[bucket + 1]; at++) {
        int other = sorted[at];
        if (isDecided[other] || (!decide && samples.ranks[other] <= samples.ranks[sample])) {
          continue;
        }
        double x = places[3 * other] - places[3 * sample];
        double y = places[3 * other + 1] - places[3 * sample + 1];
        double z = places[3 * other + 2] - places[3 * sample + 2];
        if (x * x + y * y + z * z < squaredDistance) {
          if (!decide) {
            return false;
          }
          isDecided[other] = true;
        }
      }
    }
    return true;
  }

  /**
   * The hash bucket of a sample's grid cell. On each axis whose bit is set in {@code steps}, the
   * nearer adjacent cell is taken instead.
   */
  private int bucket(int sample, int steps) {
    long hash = 0;
    for (int axis = 0; axis < 3; axis++) {
      double at = (samples.place(sample, axis) - samples.place(0, axis)) * perCell;
      double cell = Math.floor(at);
      if ((steps >> axis & 1) != 0) {
        cell += at - cell < 0.5 ? -1 : 1;
      }
      hash = (hash + (long) cell) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> Integer.SIZE) & mask;
  }
}

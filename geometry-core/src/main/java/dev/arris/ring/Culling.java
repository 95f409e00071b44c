package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.Angles;

/**
 * Thins a dense ring, one neighbor at a time, until none may go (section 6.2). It removes either
 * the neighbor with the highest removal score, or one drawn with a probability in proportion to
 * that score (section 6.3).
 *
 * <p>The draws come from a fixed sequence that {@link #restartDraws} rewinds. A seed from the
 * point's coordinates would make the ring depend on the unit and the offset. A spoke is the segment
 * from the point to a neighbor. Equation 38 measures a short spoke against the ring's width, which
 * every removal may change; here a short one is measured like a long one.
 */
final class Culling {
  /**
   * The widest wedge that a removal may leave, in radians: ε_b, with a tolerance for a lattice's
   * right angles.
   */
  private static final double WIDEST = Math.PI / 2 + RingScorer.TIE;

  /** The weight of the length term for a spoke that is no longer than its neighbors suggest. */
  private static final double SHORT_SPOKE_COST = 0.1;

  /** The fewest neighbors that a closed ring is thinned to. */
  private static final int LEAST_CLOSED = 4;

  private final int[] entry = new int[Ring.MOST];
  private final int[] previous = new int[Ring.MOST];
  private final int[] next = new int[Ring.MOST];

  /** Per place: the wedge that its removal would leave, or infinity if it must stay. */
  private final double[] wedge = new double[Ring.MOST];

  private final double[] concavity = new double[Ring.MOST];

  /** Per place: S_l + S_b + S_s of equation 44. */
  private final double[] fault = new double[Ring.MOST];

  private final double[] removalScore = new double[Ring.MOST];
  private int head;
  private int size;
  private int tail;
  private long draws;

  void restartDraws() {
    draws = 0;
  }

  /** Thins {@code dense}, a ring of this fan, into {@code result}. */
  void thin(Neighborhood neighbors, NeighborFan fan, Ring dense, boolean drawn, Ring result) {
    size = dense.size;
    head = 0;
    tail = dense.open ? size - 1 : -1;
    for (int place = 0; place < size; place++) {
      entry[place] = dense.entries[place];
      previous[place] = place > 0 ? place - 1 : size - 1;
      next[place] = place + 1 < size ? place + 1 : 0;
    }
    for (int place = 0; place < size; place++) {
      assess(neighbors, fan, place);
    }
    double span = dense.open ? fan.sweep(entry[0], entry[tail]) : Angles.TURN;
    while (dense.open || size > LEAST_CLOSED) {
      int place = choose(span / (dense.open ? size - 1 : size), drawn);
      if (place < 0) {
        break;
      }
      next[previous[place]] = next[place];
      previous[next[place]] = previous[place];
      head = place == head ? next[place] : head;
      size--;
      assess(neighbors, fan, previous[place]);
      assess(neighbors, fan, next[place]);
    }
    result.size = size;
    result.open = dense.open;
    for (int i = 0, place = head; i < size; i++, place = next[place]) {
      result.entries[i] = entry[place];
    }
  }

  /**
   * Computes whether the neighbor at a place may be removed, and the terms of its removal score.
   */
  private void assess(Neighborhood neighbors, NeighborFan fan, int place) {
    wedge[place] = Double.POSITIVE_INFINITY;
    concavity[place] = 0;
    fault[place] = 0;
    if (tail >= 0 && (place == 0 || place == tail)) {
      return;
    }
    int a = entry[previous[place]];
    int b = entry[place];
    int c = entry[next[place]];
    concavity[place] = Evenness.concavity(Evenness.rightTurn(fan, a, b, c));
    double before = fan.sweep(a, b) + RingScorer.TIE / 4;
    double after = fan.sweep(b, c) + RingScorer.TIE / 4;
    if (before + after > WIDEST
        || RingNormal.dot(neighbors, a, c) < -RingScorer.TIE * neighbors.squaredDistance[a]
        || fan.skipped(a, c, NeighborFan.NONE) != NeighborFan.NONE) {
      return;
    }
    wedge[place] = before + after;
    double excess = Evenness.lengthExcess(fan, a, b, c);
    double length = excess > RingScorer.TIE ? excess : SHORT_SPOKE_COST * Math.max(1 + excess, 0);
    double imbalance = Math.abs(before - after) / (2 * wedge[place]);
    fault[place] = length + imbalance + 2 * (narrowness(before) + narrowness(after));
  }

  private static double narrowness(double angle) {
    return angle < NeighborFan.SMALL_ANGLE ? 1 - angle * (1 / NeighborFan.SMALL_ANGLE) : 0;
  }

  /** The place to remove, or -1. {@code even} is the angle between evenly spread neighbors. */
  private int choose(double even, boolean drawn) {
    double perEven = 1 / even;
    double total = 0;
    double highest = 0;
    int chosen = -1;
    for (int i = 0, place = head; i < size; i++, place = next[place]) {
      double room = 2 - wedge[place] * perEven;
      double score = 0;
      if (room > RingScorer.TIE) {
        double concave = concavity[previous[place]] + concavity[place] + concavity[next[place]];
        score = (room < 1 ? room : 1) * (fault[place] + concave * (1.0 / 3));
      }
      removalScore[place] = score;
      total += score;
      if (score > highest + RingScorer.TIE) {
        highest = score;
        chosen = place;
      }
    }
    if (drawn && chosen >= 0) {
      double left = draw() * total;
      for (int i = 0, place = head; i < size && left > 0; i++, place = next[place]) {
        left -= removalScore[place];
        chosen = removalScore[place] > 0 ? place : chosen;
      }
    }
    return chosen;
  }

  /** A pseudorandom number from 0 to 1, from Knuth's 64-bit linear congruential generator. */
  private double draw() {
    draws = draws * 6364136223846793005L + 1442695040888963407L;
    return (draws >>> 11) * 0x1p-53;
  }
}

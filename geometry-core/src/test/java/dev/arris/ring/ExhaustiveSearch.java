package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.Angles;
import dev.arris.shape.Planes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The oracle of Grimm and Smart's section 7: every subset of four or more neighbors, ordered from
 * each of twenty start normals, and scored as the heuristic scores its rings.
 */
public final class ExhaustiveSearch {
  private static final int ORDERING_ROUNDS = 4;
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

  /** The faces of an icosahedron; opposite ones order a subset alike, so ten stand for twenty. */
  private static final double[][] STARTS = {
    {1, 1, 1},
    {1, 1, -1},
    {1, -1, 1},
    {1, -1, -1},
    {0, 1 / GOLDEN, GOLDEN},
    {0, 1 / GOLDEN, -GOLDEN},
    {1 / GOLDEN, GOLDEN, 0},
    {1 / GOLDEN, -GOLDEN, 0},
    {GOLDEN, 0, 1 / GOLDEN},
    {GOLDEN, 0, -1 / GOLDEN}
  };

  private final Neighborhood neighbors;
  private final int count;
  private final double creaseAngle;
  private final RingScorer evaluate;
  private final RingNormal normal = new RingNormal();
  private final Ring ring = new Ring();
  private final NeighborFan[] startFans = new NeighborFan[STARTS.length];
  private final NeighborFan fan;

  /** Searches all the neighbors given, which takes time in proportion to two to their number. */
  public ExhaustiveSearch(Neighborhood neighbors, double creaseAngle) {
    this.neighbors = neighbors;
    this.creaseAngle = creaseAngle;
    count = neighbors.size();
    evaluate = new RingScorer(count, creaseAngle);
    fan = new NeighborFan(count);
    double unit = 1 / Math.sqrt(3);
    for (int i = 0; i < STARTS.length; i++) {
      double[] start = STARTS[i];
      startFans[i] = new NeighborFan(count);
      startFans[i].project(neighbors, count, 0, unit * start[0], unit * start[1], unit * start[2]);
    }
  }

  /** The least score of any closed ring with its best smooth model; infinite if none is valid. */
  public double optimum() {
    evaluate.clear();
    List<int[]> tried = new ArrayList<>();
    for (int subset = 0; subset < 1 << count; subset += 2) {
      if (Integer.bitCount(subset) >= 4) {
        tried.clear();
        for (NeighborFan start : startFans) {
          tryOrders(subset, start, tried);
        }
      }
    }
    return evaluate.best.score();
  }

  /** The score of the heuristic's ring by the same measure; infinite unless it is closed. */
  public double heuristic() {
    evaluate.clear();
    ring.set(new RingSearch(count, count, count, creaseAngle).find(neighbors, 0, new Planes()));
    if (ring.size > 0 && !ring.open) {
      evaluate.offer(neighbors, count, 0, ring);
    }
    return evaluate.best.score();
  }

  private void tryOrders(int subset, NeighborFan start, List<int[]> tried) {
    NeighborFan current = start;
    for (int round = 0; round < ORDERING_ROUNDS; round++) {
      ring.open = false;
      ring.size = 0;
      for (int place = 0; place < current.size(); place++) {
        if ((subset >> current.order[place] & 1) != 0) {
          ring.entries[ring.size++] = current.order[place];
        }
      }
      ring.startAtNearest();
      if (ring.entries[1] > ring.entries[ring.size - 1]) {
        ring.setNormal(0, 0, 1);
        ring.face(0, 0, -1);
      }
      int[] order = Arrays.copyOf(ring.entries, ring.size);
      if (tried.stream().anyMatch(old -> Arrays.equals(old, order))
          || !tried.add(order)
          || !normal.compute(neighbors, ring)) {
        return;
      }
      fan.project(neighbors, count, 0, ring.normalX, ring.normalY, ring.normalZ);
      if (goesRoundOnce()) {
        evaluate.offer(neighbors, count, 0, ring);
        return;
      }
      current = fan;
    }
  }

  private boolean goesRoundOnce() {
    double sum = 0;
    for (int place = 0; place < ring.size; place++) {
      sum += fan.sweep(ring.entries[place], ring.entryAfter(place));
    }
    return sum < 1.5 * Angles.TURN;
  }
}

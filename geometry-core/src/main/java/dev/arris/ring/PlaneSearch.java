package dev.arris.ring;

import dev.arris.cloud.Neighborhood;

/** Finds the best ring that can be found from one starting plane (sections 6.1 to 6.3). */
final class PlaneSearch {
  private static final int SETTLING_ROUNDS = 4;

  /** A normal has converged when the cosine between two rounds' normals is above this: ε_n. */
  private static final double SETTLED = 0.95;

  /**
   * The refinement is repeated in the best ring's own plane unless the cosine between that plane
   * and the fan's is above this.
   */
  private static final double SAME_PLANE = 0.98;

  /**
   * The least margin of unevenness within which rings other than the most even are kept. Such a
   * ring can still win, by its shape model or in its own tangent plane, so the margin grows with
   * the surface's relief.
   */
  private static final double LEAST_MARGIN = 0.01;

  /**
   * How many randomized cullings follow the greedy one, where the refinement is not exhaustive or
   * finds no valid ring.
   */
  private static final int DRAWN_CULLINGS = 4;

  /** The ring that greedy culling left, valid or not; its many triangles suit a crease search. */
  final Ring culled = new Ring();

  /** The dense ring that {@link #settle} ended with, and its normal. */
  final Ring dense = new Ring();

  private final Ring drawn = new Ring();
  private final RingNormal normal = new RingNormal();
  private final Culling culling = new Culling();
  private final NeighborFan fan;
  private final Refinement refinement;
  private final RingScorer scorer;

  PlaneSearch(int capacity, double creaseAngle) {
    fan = new NeighborFan(capacity);
    refinement = new Refinement(fan);
    scorer = new RingScorer(capacity, creaseAngle);
  }

  /** Alternates projection and normal from a start, and says whether that gives a dense ring. */
  boolean settle(Neighborhood neighbors, int count, double noise, double x, double y, double z) {
    fan.frame.set(x, y, z);
    dense.setNormal(fan.frame.normalX, fan.frame.normalY, fan.frame.normalZ);
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      fan.project(neighbors, count, noise, dense.normalX, dense.normalY, dense.normalZ);
      if (!DenseRing.build(fan, dense) || !normal.compute(neighbors, dense)) {
        return false;
      }
      if (isInFanPlane(dense, SETTLED)) {
        break;
      }
    }
    return true;
  }

  /**
   * The best valid ring derived from {@link #dense}; empty if there is none. Valid until the next
   * call.
   */
  Ring search(Neighborhood neighbors, int count, double noise) {
    scorer.clear();
    culling.thin(neighbors, fan, dense, false, culled);
    boolean complete = !dense.open && refine(neighbors, count, noise, Evenness.score(fan, culled));
    if (!complete || scorer.best.size == 0) {
      scorer.offer(neighbors, count, noise, culled);
      culling.restartDraws();
      for (int round = 0; round < DRAWN_CULLINGS; round++) {
        culling.thin(neighbors, fan, dense, true, drawn);
        if (Evenness.score(fan, drawn) < scorer.best.score()) {
          scorer.offer(neighbors, count, noise, drawn);
        }
      }
    }
    Ring best = scorer.best;
    if (complete && best.size > 0 && !isInFanPlane(best, SAME_PLANE)) {
      fan.project(neighbors, count, noise, best.normalX, best.normalY, best.normalZ);
      refine(neighbors, count, noise, best.unevenness);
    }
    return best;
  }

  private boolean refine(Neighborhood neighbors, int count, double noise, double known) {
    boolean complete = refinement.search(known, LEAST_MARGIN + fan.relief);
    double tiltGain = fan.relief * fan.relief;
    for (int rank = 0; rank < refinement.found; rank++) {
      if (refinement.rings[rank].unevenness - tiltGain < scorer.best.score() - RingScorer.TIE) {
        scorer.offer(neighbors, count, noise, refinement.rings[rank]);
      }
    }
    return complete;
  }

  /** Where the fan's plane fits within the noise, no ring's normal is a reason to leave it. */
  private boolean isInFanPlane(Ring ring, double cosine) {
    return fan.relief == 0
        || Math.abs(fan.frame.height(ring.normalX, ring.normalY, ring.normalZ)) > cosine;
  }
}

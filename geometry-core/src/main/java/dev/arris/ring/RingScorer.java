package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.shape.SmoothModels;

/** Validates rings in their own tangent planes (section 4.1), scores them, and keeps the best. */
final class RingScorer {
  /**
   * The tolerance within which unitless values are equal. Rounding error changes with the
   * coordinates' offset, and must not decide a comparison.
   */
  static final double TIE = 1e-5;

  /**
   * The factor by which the noise in heights over a ring's plane exceeds the points' noise, since
   * the ring's normal tilts with the noise too.
   */
  private static final double NOISE_WITH_TILT = 1.7;

  final Ring best = new Ring();

  private final RingNormal normal = new RingNormal();
  private final NeighborFan fan;
  private final SmoothModels models;

  RingScorer(int capacity, double creaseAngle) {
    fan = new NeighborFan(capacity);
    models = new SmoothModels(creaseAngle);
  }

  /** Forgets the best ring. */
  void clear() {
    best.size = 0;
  }

  /** Takes a ring's entries and openness, and keeps it if it is valid and the best so far. */
  void offer(Neighborhood neighbors, int count, double noise, Ring ring) {
    if (!normal.compute(neighbors, ring)) {
      return;
    }
    fan.project(neighbors, count, noise, ring.normalX, ring.normalY, ring.normalZ);
    if (!fan.isValid(ring)) {
      return;
    }
    ring.unevenness = Evenness.score(fan, ring);
    if (ring.unevenness >= best.score() - TIE) {
      return;
    }
    double sigma = NOISE_WITH_TILT * noise;
    ring.shapeFit.set(
        models.evaluate(neighbors, count, ring.normalX, ring.normalY, ring.normalZ, sigma));
    if (ring.score() < best.score() - TIE) {
      best.set(ring);
    }
  }
}

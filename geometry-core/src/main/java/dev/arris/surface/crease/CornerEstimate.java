package dev.arris.surface.crease;

import dev.arris.cloud.Vector;

/** The point where three faces meet, as estimated by one site's fit. */
final class CornerEstimate {
  final Vector place;

  /**
   * The weight in a mean of estimates: inversely proportional to the summed error variances of the
   * faces' fits.
   */
  final double weight;

  CornerEstimate(Vector place, double weight) {
    this.place = place;
    this.weight = weight;
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.Vector;

/** Where three faces meet, as one site's fit has it. */
final class CornerEstimate {
  final Vector place;

  /** The greater, the better the faces are known. */
  final double weight;

  CornerEstimate(Vector place, double weight) {
    this.place = place;
    this.weight = weight;
  }
}

package dev.arris.mls;

import dev.arris.fit.Quadric;

/** The result of a fit at one point, in offsets from that point. Mutable and reused. */
final class LocalSurface {
  /** The point's surface, with the point projected onto it. */
  final Quadric quadric = new Quadric();

  Regime regime = Regime.ISOLATED;

  /** The signed distance of the point from its surface. */
  double residual;

  /** The standard deviation of the noise. */
  double noise;

  /** The typical distance between points. */
  double spacing;

  /** The radius at which the weights of the final fit end. */
  double reach;

  /** How many neighbors the surface was found among. */
  int count;

  /** Whether some of them were left out of the fit. */
  boolean hasOutliers;

  /** How many of the nearest points lie on the point's own scan line; 0 if they form no line. */
  int lineSize;

  /** The same among the points of its own surface alone. */
  int ownLineSize;

  /** Becomes a copy of another result. */
  void set(LocalSurface other) {
    quadric.set(other.quadric);
    regime = other.regime;
    residual = other.residual;
    noise = other.noise;
    spacing = other.spacing;
    reach = other.reach;
    count = other.count;
    hasOutliers = other.hasOutliers;
    lineSize = other.lineSize;
    ownLineSize = other.ownLineSize;
  }
}

package dev.arris.mls;

/** What a fit found around a point. The regime decides how the point's surface is fitted. */
enum Regime {
  /** Too few neighbors, or too far away. */
  ISOLATED(RobustFit.Support.ISOLATED),
  /** The neighbors lie along one curve. */
  LINE(RobustFit.Support.LINE),
  /** One quadric explains all the neighbors, to within the noise. */
  SMOOTH(RobustFit.Support.SURFACE),
  /** The neighbors are up to three smooth pieces, and the point lies on one. */
  PIECE(RobustFit.Support.SURFACE),
  /** Neither one quadric nor the pieces explain the point, so a small fit follows the detail. */
  DETAIL(RobustFit.Support.SURFACE),
  /** A surface under noise that is as deep as its points are apart, or deeper. */
  SLAB(RobustFit.Support.SURFACE),
  /** The point is alone, above or below a piece. */
  STRAY(RobustFit.Support.SCATTER),
  /** The neighbors fill a volume. */
  FOLIAGE(RobustFit.Support.SCATTER);

  final RobustFit.Support support;

  Regime(RobustFit.Support support) {
    this.support = support;
  }
}

package dev.arris.mls;

import dev.arris.fit.Quadric;
import org.jspecify.annotations.Nullable;

/** What one anchor says of a point near it. Mutable and reused. */
final class Prediction {
  /** A point is on a piece within this many of the piece's standard deviations. */
  private static final double ON_PIECE = 3.6;

  /** A piece's plain fit is as good as a tapered fit that reaches this many times as far. */
  private static final double TAPER = 1.25;

  /** The anchor's own result. */
  LocalSurface source = new LocalSurface();

  /** The anchor's pieces if the point lies on one of them, and otherwise null. */
  @Nullable PieceModel pieces;

  /** That piece. */
  int piece;

  /** The point's regime, which need not be the anchor's. */
  Regime regime = Regime.STRAY;

  /** The point's surface, with the point projected onto it; in offsets from the anchor. */
  Quadric quadric = source.quadric;

  /** The point's offset from the anchor. */
  double x;

  double y;
  double z;

  /** The point's signed distance from the surface. */
  double residual;

  double noise;
  double reach;

  /** Falls from 1 at the anchor toward 0 at the edge of the point's neighborhood. */
  double nearness;

  /** Whether the surface is a slab or foliage, and so has no faces. */
  boolean isThick() {
    return regime == Regime.SLAB || regime == Regime.FOLIAGE;
  }

  /** Asks an anchor about the point at this offset from it; false if it cannot explain it. */
  boolean ask(Anchor anchor, double offsetX, double offsetY, double offsetZ) {
    x = offsetX;
    y = offsetY;
    z = offsetZ;
    source = anchor.surface;
    regime = source.regime;
    quadric = source.quadric;
    noise = source.noise;
    reach = source.reach;
    pieces = null;
    PieceModel model = anchor.pieces;
    if (model != null) {
      piece = model.place(x, y, z);
      if (model.squaredDeviations(piece) <= ON_PIECE * ON_PIECE) {
        pieces = model;
      }
    }
    if (pieces != null) {
      regime = Regime.PIECE;
      if (piece != anchor.ownPiece) {
        quadric = pieces.surfaces[piece];
        noise = pieces.noise(piece);
        reach = TAPER * pieces.reach(piece);
      }
    } else if (regime != Regime.SMOOTH && regime != Regime.DETAIL && !isThick()) {
      return false;
    }
    residual = quadric.project(x, y, z);
    return true;
  }
}

package dev.arris.mls;

import org.jspecify.annotations.Nullable;

/** The direct fit of one site, kept so that the sites around it can share it. */
final class Anchor {
  final LocalSurface surface = new LocalSurface();

  /** The pieces of its neighborhood; null if that is not made of pieces. */
  final @Nullable PieceModel pieces;

  /** The piece on which it lies, or {@link Segmentation#NONE}. */
  final int ownPiece;

  /** Keeps the last result of a fit. */
  Anchor(DirectFit fit) {
    surface.set(fit.result);
    pieces = fit.pieces();
    ownPiece = surface.regime == Regime.PIECE ? fit.ownPiece() : Segmentation.NONE;
  }
}

package dev.arris.mls;

import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.fit.Members;
import dev.arris.fit.Sheet;
import dev.arris.fit.SizeLadder;

/**
 * Fits a point to its own nearest neighbors, where the surface has detail too fine to be predicted
 * from an anchor a few points away. One instance serves one thread.
 */
final class DetailFit {
  /** With fewer neighbors on the point's piece, the anchors' prediction is the better one. */
  private static final int LEAST_MEMBERS = 10;

  private final Members members = new Members(NearestCache.SIZE);

  private final Sheet sheet = new Sheet();
  private final SizeLadder ladder;
  private final LevinProjection levin;

  /** {@code least} is the fewest points that a fit may have. */
  DetailFit(int least) {
    ladder = new SizeLadder(least);
    levin = new LevinProjection(least, NearestCache.SIZE);
  }

  /** Replaces the surface in {@code result}, if enough neighbors lie on the predicted one. */
  void refit(Neighborhood neighbors, int count, Prediction predicted, LocalSurface result) {
    if (predicted.pieces != null) {
      collectPiece(neighbors, count, predicted, predicted.pieces);
    } else if (predicted.regime == Regime.SMOOTH) {
      collectNear(neighbors, count, result);
    } else {
      members.setAll(count);
    }
    if (members.size < LEAST_MEMBERS) {
      return;
    }
    double variance = result.noise * result.noise;
    sheet.find(neighbors, members, variance, result.noise / result.spacing);
    if (2 * sheet.lineSize >= members.size) {
      return;
    }
    ladder.climb(neighbors, members, sheet, variance);
    levin.project(neighbors, members, ladder.best, ladder.reach, variance);
    result.quadric.set(levin.surface);
    result.residual = result.quadric.project(0, 0, 0);
  }

  /** The point may have a neighbor on another face that was out of the anchor's sight. */
  private void collectNear(Neighborhood neighbors, int count, LocalSurface predicted) {
    double tolerance = Math.abs(predicted.residual) + Piece.TOLERANCE * predicted.noise;
    members.size = 0;
    for (int i = 0; i < count; i++) {
      double height = predicted.quadric.height(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      if (Math.abs(height)
          <= tolerance + OwnPiece.GENTLE_SLOPE * Math.sqrt(neighbors.squaredDistance[i])) {
        members.add(i);
      }
    }
  }

  /** Chooses the neighbors as {@link OwnPiece#collect} does. */
  private void collectPiece(
      Neighborhood neighbors, int count, Prediction predicted, PieceModel pieces) {
    int own = predicted.piece;
    double squaredSlope = OwnPiece.squaredSlope(pieces.extents, own);
    members.size = 0;
    members.add(0);
    for (int i = 1; i < count; i++) {
      int piece =
          pieces.place(
              predicted.x + neighbors.x[i],
              predicted.y + neighbors.y[i],
              predicted.z + neighbors.z[i]);
      double height = pieces.heights[own];
      if ((piece == own && pieces.isWithinTolerance(own))
          || height * height < squaredSlope * neighbors.squaredDistance[i]) {
        members.add(i);
      }
    }
  }
}

package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;

/** Finds the piece on which the query point lies, in a neighborhood that is not smooth. */
final class OwnPiece {
  /** How the search ended. */
  enum Outcome {
    /** The point lies on a piece, or is a stray above one. */
    FOUND,
    /** There are pieces, but neither the point nor its nearest neighbors lie on them. */
    APART,
    /** The neighborhood is not made of pieces. */
    NO_PIECES
  }

  /** A stray is alone if all but one of this many nearest points lie on pieces. */
  private static final int NEAR_POINTS = 8;

  /** A point this many tolerances from a piece still takes it for its surface. */
  private static final double NEAR = 1.8;

  /** Pieces at less than this squared sine, 10 degrees, may be one bending surface. */
  private static final double ASKEW = 0.03;

  /** Seen from the query point, a neighbor below this slope is no outlier. */
  static final double GENTLE_SLOPE = 0.1;

  final Segmentation segmentation;
  final PiecewiseEvidence evidence;

  /** The piece, if one was found. */
  int index;

  OwnPiece(Patches patches, LocalScale scale, int capacity) {
    segmentation = new Segmentation(patches, scale, capacity);
    evidence = new PiecewiseEvidence(segmentation, scale);
  }

  Piece piece() {
    return segmentation.pieces[index];
  }

  /** Segments {@code count} neighbors, on which one quadric leaves {@code smoothVariance}. */
  Outcome find(Neighborhood neighbors, int count, int patched, double smoothVariance) {
    segmentation.split(neighbors, count, patched);
    if (!evidence.holds(neighbors, count, smoothVariance)) {
      return Outcome.NO_PIECES;
    }
    index = segmentation.labels[0];
    if (index == Segmentation.NONE) {
      index = segmentation.likeliest(0);
      double tolerance = NEAR * piece().tolerance();
      if (segmentation.squaredDistance(index, 0) > tolerance * tolerance && !isAlone(count)) {
        return Outcome.APART;
      }
    }
    return piece().members.size >= ForwardSearch.LEAST_MEMBERS ? Outcome.FOUND : Outcome.NO_PIECES;
  }

  /** The squared slope below which neighbors count toward a piece that they are not members of. */
  static double squaredSlope(Extents extents, int own) {
    for (int p = 0; p < extents.size(); p++) {
      if (p != own && extents.squaredSine(own, p) > ASKEW) {
        return 0;
      }
    }
    return GENTLE_SLOPE * GENTLE_SLOPE;
  }

  /** Whether nearly all the point's nearest neighbors lie on pieces. */
  private boolean isAlone(int count) {
    int off = 0;
    for (int i = 1; i < Math.min(count, NEAR_POINTS); i++) {
      off += segmentation.labels[i] == Segmentation.NONE ? 1 : 0;
    }
    return off <= 1;
  }

  /**
   * Lists the neighbors that the point's surface is to be fitted to. Beside a crease those are the
   * piece's members. Otherwise they include the points that bend away gently, or the fit would take
   * the edge of the tolerance for the end of the surface.
   */
  void collect(Neighborhood neighbors, int count, Members into) {
    double squaredSlope = squaredSlope(segmentation.extents, index);
    double[] heights = piece().heights;
    into.size = 0;
    for (int i = 0; i < count; i++) {
      if (segmentation.labels[i] == index
          || heights[i] * heights[i] < squaredSlope * neighbors.squaredDistance[i]) {
        into.add(i);
      }
    }
  }
}

package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;

/**
 * Splits a neighborhood into up to three smooth pieces and outliers, by forward search and
 * refitting (Fleishman et al., section 4.2).
 *
 * <p>The piece found first also takes the points that it shares with later ones, so all points are
 * then dealt anew, each to the piece on which it is most likely. One instance serves one thread.
 */
final class Segmentation {
  static final int MOST_PIECES = 3;
  static final int NONE = -1;

  /** Once the pieces stand, a wider tolerance takes in the tails of their noise. */
  static final double SLACK = 1.25;

  final Piece[] pieces = new Piece[MOST_PIECES];
  final Extents extents = new Extents();

  /** Each neighbor's piece, or {@link #NONE}. */
  final int[] labels;

  int size;

  /** How many neighbors lie on no piece. */
  int outliers;

  /** Twice the negative log of the density of points on each piece, at its middle. */
  final double[] handicaps = new double[MOST_PIECES];

  private final ForwardSearch search;
  private final Members free;
  private final double[] tolerances = new double[MOST_PIECES];
  private final double[] heights = new double[MOST_PIECES];

  Segmentation(Patches patches, LocalScale scale, int capacity) {
    search = new ForwardSearch(patches, scale, capacity);
    free = new Members(capacity);
    labels = new int[capacity];
    for (int p = 0; p < MOST_PIECES; p++) {
      pieces[p] = new Piece(capacity);
    }
  }

  /** Splits the first {@code count} neighbors, of which {@code patched} have their patch. */
  void split(Neighborhood neighbors, int count, int patched) {
    free.setAll(count);
    size = 0;
    while (size < MOST_PIECES
        && free.size >= ForwardSearch.LEAST_MEMBERS
        && search.grow(neighbors, count, patched, free, pieces[size])) {
      size++;
    }
    // Three pieces share more points, and take a second round to settle.
    for (int round = 0, rounds = size == MOST_PIECES ? 2 : 1; round < rounds && size > 0; round++) {
      deal(count);
      int kept = 0;
      for (int p = 0; p < size; p++) {
        Piece piece = pieces[p];
        if (piece.members.size >= ForwardSearch.LEAST_MEMBERS) {
          piece.refit(neighbors, count);
          piece.variance = search.settled(piece);
          if (search.isFace(piece)) {
            pieces[p] = pieces[kept];
            pieces[kept++] = piece;
          }
        }
      }
      size = kept;
    }
    deal(count);
  }

  /** Gives each neighbor to its most likely piece, in order. */
  private void deal(int count) {
    extents.survey(pieces, size);
    for (int p = 0; p < size; p++) {
      Piece piece = pieces[p];
      tolerances[p] = SLACK * piece.tolerance();
      double area = piece.areaPerMember();
      handicaps[p] = size > 1 ? StrictMath.log(piece.variance * area * area) : 0;
      piece.members.size = 0;
    }
    outliers = 0;

    for (int i = 0; i < count; i++) {
      int claims = 0;
      for (int p = 0; p < size; p++) {
        claims |=
            (int)
                    (Double.doubleToRawLongBits(Math.abs(pieces[p].heights[i]) - tolerances[p])
                        >>> 63)
                << p;
      }
      int label =
          claims == 0 ? NONE : (claims & (claims - 1)) == 0 ? claims >> 1 : likeliest(i, claims);

      labels[i] = label;
      if (label == NONE) {
        outliers++;
      } else {
        pieces[label].members.add(i);
      }
    }
  }

  /** The squared distance of a neighbor from the part of a piece that exists. */
  double squaredDistance(int piece, int neighbor) {
    for (int p = 0; p < size; p++) {
      heights[p] = pieces[p].heights[neighbor];
    }
    return heights[piece] * heights[piece] + extents.outside(piece, heights);
  }

  /** The most likely piece for a neighbor. */
  int likeliest(int neighbor) {
    return likeliest(neighbor, ~0);
  }

  /** The same among the pieces whose bit is set. */
  private int likeliest(int neighbor, int claims) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < size; p++) {
      if ((claims >> p & 1) != 0) {
        double cost = squaredDistance(p, neighbor) / pieces[p].variance + handicaps[p];
        if (best == NONE || cost < least) {
          least = cost;
          best = p;
        }
      }
    }
    return best;
  }
}

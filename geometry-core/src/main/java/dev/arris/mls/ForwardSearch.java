package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;

/**
 * Grows one smooth piece from a seed (Fleishman et al., section 4.2): fit the members, take in the
 * points that the fit now explains, and repeat until none is left.
 *
 * <p>A round takes all such points at once. The tolerance follows the piece's own noise, within
 * bounds set by the neighborhood's, since a lawn and the wall beside it differ.
 */
final class ForwardSearch {
  /** The paper's L_s: twice what a plane needs. */
  static final int LEAST_MEMBERS = 6;

  /** A piece nearly always stops growing within this many rounds. */
  private static final int ROUNDS = 6;

  /** A piece may have this many times the neighborhood's variance. */
  private static final double ROUGHEST = 1.5;

  /** Even on clean data a piece may stray from its quadric by this share of the spacing. */
  private static final double FINE_DETAIL = 0.02;

  /** No piece is credited with less noise than this share of the spacing. */
  private static final double FINEST_DETAIL = 0.002;

  /**
   * The least standard deviation of a face's points across its width, in spacings. A narrower piece
   * is one scan line, in the plane that its own noise happens to span.
   */
  private static final double NARROWEST = 0.2;

  /** The tolerance cuts the tails off the noise, which has this many times the variance left. */
  private static final double CUT_TAILS = 1.1;

  /** A few members say little, so the neighborhood's roughness counts as this many more. */
  private static final double PRIOR_POINTS = 6;

  /** The first round takes the points up to just past the k-th residual of the seed. */
  private static final double PAST_GRADE = 1.001;

  /** It takes those within this share of the tolerance too: a seed is not yet to be trusted. */
  private static final double FIRST_TOLERANCE = 0.6;

  /** Growth ends with a round that adds less than one point for so many members. */
  private static final int SETTLED = 16;

  /** A piece that leaves more than this many times the largest variance allowed is dropped. */
  private static final double ROUGHEST_LEFT = 1.5;

  private final Seeds seeds;
  private final LocalScale scale;

  ForwardSearch(Patches patches, LocalScale scale, int capacity) {
    seeds = new Seeds(patches, capacity);
    this.scale = scale;
  }

  /** The largest variance that a piece may have. */
  double roughest() {
    double detail = FINE_DETAIL * scale.spacing;
    return scale.isGiven() ? scale.floor : Math.max(ROUGHEST * scale.roughness, detail * detail);
  }

  /** Whether a piece is wide enough for a face. */
  boolean isFace(Piece piece) {
    return piece.isSheet(NARROWEST * scale.spacing);
  }

  /** The variance to credit a piece with, given what its fit left. */
  double settled(Piece piece) {
    double least = FINEST_DETAIL * scale.spacing;

    double freedom = piece.members.size - piece.terms;
    double mean =
        (CUT_TAILS * freedom * piece.leftVariance() + PRIOR_POINTS * scale.roughness)
            / (freedom + PRIOR_POINTS);
    return Math.max(Math.min(mean, roughest()), Math.max(scale.floor, least * least));
  }

  /**
   * Grows a piece out of the {@code free} neighbors and takes its members from them.
   *
   * @return whether that made a piece; if not, {@code free} is no longer of use
   */
  boolean grow(Neighborhood neighbors, int count, int patched, Members free, Piece piece) {
    double roughest = roughest();
    if (!seeds.choose(neighbors, free, patched, roughest, scale.roughness)) {
      return false;
    }
    piece.surface.set(seeds.best);
    piece.surface.heights(neighbors.x, neighbors.y, neighbors.z, count, piece.heights);
    piece.members.size = 0;
    piece.variance = Math.max(scale.roughness, scale.floor);
    piece.restart();
    take(free, piece, Math.max(PAST_GRADE * seeds.grade, FIRST_TOLERANCE * piece.tolerance()));
    for (int round = 0; round < ROUNDS; round++) {
      piece.update(neighbors, count);
      if (round > 0) {
        piece.variance = settled(piece);
      } else {
        piece.variance = Math.max(piece.variance, settled(piece));
      }
      if (take(free, piece, piece.tolerance()) <= piece.members.size / SETTLED) {
        break;
      }
    }
    return piece.members.size >= LEAST_MEMBERS
        && isFace(piece)
        && piece.leftVariance() <= ROUGHEST_LEFT * roughest;
  }

  /** Moves the free points within the tolerance to the piece, and returns how many they are. */
  private static int take(Members free, Piece piece, double tolerance) {
    int[] members = piece.members.entry;
    int taken = piece.members.size;
    int left = 0;
    for (int m = 0; m < free.size; m++) {
      int i = free.entry[m];
      int inside =
          (int) (Double.doubleToRawLongBits(Math.abs(piece.heights[i]) - tolerance) >>> 63);
      members[taken] = i;
      free.entry[left] = i;
      taken += inside;
      left += 1 - inside;
    }
    int moved = free.size - left;
    piece.members.size = taken;
    free.size = left;
    return moved;
  }
}

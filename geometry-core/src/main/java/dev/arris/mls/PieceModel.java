package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Members;
import dev.arris.fit.Quadric;
import java.util.Arrays;

/**
 * A finished {@link Segmentation} without its points: the pieces, where each exists and which of
 * them touch. It can place any point nearby on a piece. Positions are offsets from the point whose
 * neighbors were segmented. One instance serves one thread.
 */
final class PieceModel {
  /** Two pieces touch only if each has points within this many of its spacings of the other. */
  private static final double WIDEST_GAP = 2.5;

  /**
   * The points of a face lie this many spacings from the face beside it, as a root mean square.
   * Those of a scan line or a rut in level ground do not.
   */
  private static final double LEAST_RISE = 0.3;

  final int size;
  final Quadric[] surfaces;
  final Extents extents;

  /** The radius of the segmented neighborhood. */
  final double radius;

  /** After {@link #place}: the point's height above each piece. */
  final double[] heights;

  private final double[] variances;
  private final double[] noises;
  private final double[] handicaps;
  private final double[] reaches;
  private final Vector[] centroids;

  /** Bit {@code a * size + b} is set if piece a rises from piece b and has points near it. */
  private int approaches;

  /** Takes the pieces of the first {@code count} neighbors. */
  PieceModel(Segmentation segmentation, LocalScale scale, Neighborhood neighbors, int count) {
    size = segmentation.size;
    extents = segmentation.extents.copy();
    radius = Math.sqrt(neighbors.squaredDistance[count - 1]);
    surfaces = new Quadric[size];
    heights = new double[size];
    variances = new double[size];
    noises = new double[size];
    reaches = new double[size];
    centroids = new Vector[size];
    handicaps = Arrays.copyOf(segmentation.handicaps, size);
    for (int a = 0; a < size; a++) {
      Piece piece = segmentation.pieces[a];
      surfaces[a] = new Quadric();
      surfaces[a].set(piece.surface);
      variances[a] = piece.variance;
      centroids[a] = centroid(neighbors, piece.members);
      noises[a] = Math.sqrt(piece.noise(scale));
      reaches[a] = Math.sqrt(piece.areaPerMember() * piece.members.size / Math.PI);
      for (int b = 0; b < size; b++) {
        if (a != b
            && approaches(piece, segmentation.pieces[b], extents.squaredSine(a, b))
            && risesFrom(piece, segmentation.pieces[b], scale.spacing)) {
          approaches |= 1 << (a * size + b);
        }
      }
    }
  }

  /** The most likely piece for a point. The methods that speak of "the point" then mean it. */
  int place(double x, double y, double z) {
    for (int p = 0; p < size; p++) {
      heights[p] = surfaces[p].height(x, y, z);
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < size && size > 1; p++) {
      double cost = squaredDeviations(p) + handicaps[p];
      if (cost < least) {
        least = cost;
        best = p;
      }
    }
    return best;
  }

  /** The squared distance of the point from where a piece exists, in variances of that piece. */
  double squaredDeviations(int piece) {
    return (heights[piece] * heights[piece] + extents.outside(piece, heights)) / variances[piece];
  }

  /** Whether the point is near enough to a piece's surface to be one of its members. */
  boolean isWithinTolerance(int piece) {
    double deviations = Segmentation.SLACK * Piece.TOLERANCE;
    return heights[piece] * heights[piece] < deviations * deviations * variances[piece];
  }

  /** The standard deviation of a piece's noise. */
  double noise(int piece) {
    return noises[piece];
  }

  /** Whether the middle of a piece would lie in the neighborhood of a point. */
  boolean isInSight(int piece, double x, double y, double z) {
    double dx = centroids[piece].x - x;
    double dy = centroids[piece].y - y;
    double dz = centroids[piece].z - z;
    return dx * dx + dy * dy + dz * dz < radius * radius;
  }

  /** Whether another piece cuts piece {@code own} within a distance of a point on it. */
  boolean hasOtherNear(int own, double x, double y, double z, double distance) {
    for (int other = 0; other < size; other++) {
      if (other != own) {
        double height = surfaces[other].height(x, y, z);
        if (height * height < distance * distance * extents.squaredSine(own, other)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The radius of a disk that is as large as a piece. */
  double reach(int piece) {
    return reaches[piece];
  }

  /** Whether piece {@code a} rises from piece {@code b}, and has points near it. */
  boolean approaches(int a, int b) {
    return (approaches >> (a * size + b) & 1) != 0;
  }

  private static Vector centroid(Neighborhood neighbors, Members members) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int m = 0; m < members.size; m++) {
      int i = members.entry[m];
      x += neighbors.x[i];
      y += neighbors.y[i];
      z += neighbors.z[i];
    }
    return new Vector(x, y, z).times(1.0 / members.size);
  }

  /** Whether a piece's points stand clear of another piece, as those of a face do. */
  private static boolean risesFrom(Piece piece, Piece other, double spacing) {
    double squares = 0;
    for (int m = 0; m < piece.members.size; m++) {
      double height = other.heights[piece.members.entry[m]];
      squares += height * height;
    }
    double least = Math.max(other.tolerance(), LEAST_RISE * spacing);
    return squares > least * least * piece.members.size;
  }

  private static boolean approaches(Piece piece, Piece other, double squaredSine) {
    double limit = WIDEST_GAP * WIDEST_GAP * piece.areaPerMember() * squaredSine;
    for (int m = 0; m < piece.members.size; m++) {
      double height = other.heights[piece.members.entry[m]];
      if (height * height <= limit) {
        return true;
      }
    }
    return false;
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.fit.Members;
import dev.arris.fit.Quadric;
import dev.arris.mls.Intersection;
import dev.arris.mls.Pieces;
import dev.arris.surface.SiteFit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Intersects the pieces of a site's fit (Fleishman et al., section 4.3), and keeps the edges and
 * the corner that the points support.
 */
final class CreaseDetector {
  /** The widest gap between an edge and a face's points, in point spacings. */
  private static final double WIDEST_GAP = 3.6;

  /**
   * The widest gap between a corner and a face's points, in point spacings. With a gap along each
   * edge, the points of a pointed face end far from its tip.
   */
  private static final double WIDEST_CORNER_GAP = 9;

  /**
   * A site reports a crease only if it is at most this much farther from it than its face's nearest
   * points are, in point spacings.
   */
  private static final double FRONT = 2;

  /**
   * The cap on the spacing of a sparse face, such as a wall in an airborne scan, as a multiple of
   * the densest face's spacing.
   */
  private static final double SPARSEST = 2.5;

  /**
   * A point within this distance of a face's surface lies on it, as a ridge tile or a gutter does;
   * in point spacings.
   */
  private static final double SLACK = 0.3;

  private final SiteFit fit;
  private final Neighborhood neighbors;
  private final Pieces pieces;
  private final Intersection intersection = new Intersection();
  private final double flattestCosine;

  CreaseDetector(SiteFit fit) {
    this.fit = fit;
    neighbors = fit.search.neighbors;
    pieces = fit.robust.pieces;
    flattestCosine = StrictMath.cos(StrictMath.toRadians(fit.creaseAngle));
  }

  /** The creases beside the site that was fitted last; null if there are none. */
  @Nullable CreaseCandidate detect(int site) {
    fit.robust.findPiecesWithin((WIDEST_GAP + FRONT) * fit.robust.spacing());
    if (pieces.size() < 2) {
      return null;
    }
    Vector origin = Vector.of(fit.tree, site);
    double radius = Math.sqrt(neighbors.squaredDistance[fit.robust.count() - 1]);
    double spacing = pieces.spacing(0);
    List<EdgeEstimate> edges = new ArrayList<>(2);
    EdgeEstimate vote = null;
    for (int other = 1; other < pieces.size(); other++) {
      spacing = Math.min(spacing, pieces.spacing(other));
      EdgeEstimate edge = edge(origin, other, radius);
      if (edge != null) {
        edges.add(edge);
        boolean isNearer =
            vote == null || edge.place.distance(origin) < vote.place.distance(origin);
        vote = isNearer && edge.own.supportsEdge && edge.other.supportsEdge ? edge : vote;
      }
    }
    CornerEstimate corner = pieces.size() == 3 ? corner(origin, spacing, radius) : null;
    if (edges.isEmpty() && corner == null) {
      return null;
    }
    Vector normal = normal(fit.robust.surface);
    return new CreaseCandidate(site, edges, vote, corner, normal, spacing);
  }

  private @Nullable EdgeEstimate edge(Vector origin, int other, double radius) {
    if (!intersection.edge(pieces.surface(0), pieces.surface(other), radius)) {
      return null;
    }
    Vector place = found();
    double spacing = Math.min(pieces.spacing(0), pieces.spacing(other));
    if (place.length() > (WIDEST_GAP + FRONT) * spacing(0, spacing)) {
      return null;
    }
    Vector along = normal(pieces.surface(0)).cross(normal(pieces.surface(other))).unit();
    FaceSupport own = support(0, spacing, place, along);
    if (own.gap > WIDEST_GAP * spacing(0, spacing)
        || Math.abs(own.intoFace.dot(place)) > own.gap + FRONT * spacing(0, spacing)) {
      return null;
    }
    FaceSupport far = support(other, spacing, place, along);
    // Where a face runs on, the faces make two angles, and the flatter counts.
    double cosine =
        own.ends && far.ends
            ? -own.intoFace.dot(far.intoFace)
            : Math.abs(own.intoFace.dot(far.intoFace));
    if (far.gap > WIDEST_GAP * spacing(other, spacing) || cosine > flattestCosine) {
      return null;
    }
    // Something else in the edge's place, such as a fillet or a third face, means there is none.
    int nearest = nearestNeighbor(place);
    return isOn(0, nearest, spacing) || isOn(other, nearest, spacing)
        ? new EdgeEstimate(
            origin.plus(place),
            along,
            own,
            far,
            spacing,
            1 / (pieces.doubt(0) + pieces.doubt(other)))
        : null;
  }

  private @Nullable CornerEstimate corner(Vector origin, double spacing, double radius) {
    if (!intersection.corner(
        pieces.surface(0), pieces.surface(1), pieces.surface(2), 1.5 * radius)) {
      return null;
    }
    Vector place = found();
    if (place.length() > gap(0, place) + FRONT * spacing(0, spacing)) {
      return null;
    }
    int nearest = nearestNeighbor(place);
    boolean isClear = false;
    for (int piece = 0; piece < 3; piece++) {
      double cosine = pieces.surface(piece).cosine(pieces.surface((piece + 1) % 3));
      if (Math.abs(cosine) > flattestCosine
          || gap(piece, place) > WIDEST_CORNER_GAP * spacing(piece, spacing)) {
        return null;
      }
      isClear |= isOn(piece, nearest, spacing);
    }
    double doubt = pieces.doubt(0) + pieces.doubt(1) + pieces.doubt(2);
    return isClear ? new CornerEstimate(origin.plus(place), 1 / doubt) : null;
  }

  private FaceSupport support(int piece, double densest, Vector place, Vector along) {
    Vector normal = normal(pieces.surface(piece));
    return new FaceSupport(
        neighbors, pieces.members(piece), spacing(piece, densest), place, along, normal);
  }

  private double spacing(int piece, double densest) {
    return Math.min(pieces.spacing(piece), SPARSEST * densest);
  }

  private boolean isOn(int piece, int neighbor, double spacing) {
    return pieces.isNear(piece, neighbor, SLACK * spacing);
  }

  /** The distance from a place to the nearest member of a piece. */
  private double gap(int piece, Vector place) {
    Members members = pieces.members(piece);
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < members.size; m++) {
      least = Math.min(least, squaredDistance(members.entry[m], place));
    }
    return Math.sqrt(least);
  }

  private int nearestNeighbor(Vector place) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < fit.robust.count(); i++) {
      double squared = squaredDistance(i, place);
      if (squared < least) {
        least = squared;
        nearest = i;
      }
    }
    return nearest;
  }

  private double squaredDistance(int neighbor, Vector place) {
    double x = neighbors.x[neighbor] - place.x;
    double y = neighbors.y[neighbor] - place.y;
    double z = neighbors.z[neighbor] - place.z;
    return x * x + y * y + z * z;
  }

  private Vector found() {
    return new Vector(intersection.point.a1, intersection.point.a2, intersection.point.a3);
  }

  private static Vector normal(Quadric projected) {
    return new Vector(projected.normalX, projected.normalY, projected.normalZ);
  }
}

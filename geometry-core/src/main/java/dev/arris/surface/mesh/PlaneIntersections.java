package dev.arris.surface.mesh;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vertex at which the tangent planes of a triangle's three sites meet: equation 3 of Zhou et
 * al. It is computed from the sites in the order of their positions, so all three find the same
 * bits.
 *
 * <p>Where two of the planes are one face, the equation leaves a line, and the vertex is the middle
 * of the stretch of it that the triangle spans. That keeps the vertices in order along a crease.
 * The planes are taken anew beside the vertex, from each site's quadric, so that the rim of a
 * curved face does not stick out of it. One instance serves one thread.
 */
final class PlaneIntersections {
  /** How many times the tangent planes are intersected and taken anew. */
  private static final int STEPS = 3;

  /**
   * Faces whose normals' cosine is below this, within 10 degrees of opposite, are the two sides of
   * a sheet.
   */
  private static final double FOLDED = -0.985;

  /**
   * The least determinant of three unit normals that place a corner. Below it they are nearly
   * coplanar.
   */
  private static final double LEAST_DETERMINANT = 0.02;

  /** A site nearer to a crease than this share of a chord is on it, and needs no new vertex. */
  private static final double ON_CREASE = 0.01;

  /**
   * The greatest distance from a site to a crease, as a multiple of the chord between the two
   * sites. It admits a wedge of 20 degrees.
   */
  private static final double FARTHEST = 3;

  /**
   * The greatest distance from a site to a crease, as a multiple of {@link
   * TangentPlanes#widestBall}. It is above 1 since a ball that touches the crease need not be
   * centered on it.
   */
  private static final double BALLS = 1.5;

  /** Whether a crease runs between the first site of the triangle and the second. */
  boolean partsSecond;

  /** Whether a crease runs between the first site of the triangle and the third. */
  boolean partsThird;

  private final TangentPlanes tangents;
  private final double flattest;
  private final ExtrapolatedSurface[] surfaces = new ExtrapolatedSurface[3];

  PlaneIntersections(TangentPlanes tangents, double creaseAngle) {
    this.tangents = tangents;
    flattest = StrictMath.cos(StrictMath.toRadians(creaseAngle));
    Arrays.setAll(surfaces, corner -> new ExtrapolatedSurface(tangents));
  }

  /** The position of a triangle's vertex, or null if no crease runs through the triangle. */
  @Nullable Vector of(int first, int second, int third) {
    Vector ofSecond = crossing(first, second);
    Vector ofThird = crossing(first, third);
    partsSecond = ofSecond != null;
    partsThird = ofThird != null;
    if (!partsSecond && !partsThird && !differ(second, third)) {
      return null;
    }
    Integer[] sites = {first, second, third};
    Arrays.sort(sites, tangents.tree::comparePositions);
    return meet(sites[0], sites[1], sites[2]);
  }

  private @Nullable Vector meet(int first, int second, int third) {
    Vector origin = Vector.of(tangents.tree, first);
    Vector sum = Vector.ZERO;
    int crossings = 0;
    int[] parted = {};
    for (int[] pair : new int[][] {{first, second}, {first, third}, {second, third}}) {
      Vector crossing = crossing(pair[0], pair[1]);
      if (crossing != null) {
        sum = sum.plus(crossing).plus(Vector.of(tangents.tree, pair[0]).minus(origin));
        crossings++;
        parted = pair;
      }
    }
    if (crossings == 0) {
      return null;
    }
    Vector middle = sum.times(1.0 / crossings);
    Vector vertex = crossings > 1 ? corner(first, second, third, middle) : null;
    if (vertex == null && crossings < 3) {
      surfaces[0].moveTo(parted[0], first);
      surfaces[1].moveTo(parted[1], first);
      vertex = projectOntoCrease(middle);
    }
    return origin.plus(vertex == null ? middle : vertex);
  }

  private boolean differ(int a, int b) {
    return tangents.normal(a).dot(tangents.normal(b)) < flattest;
  }

  /**
   * Where the shortest way between two sites' projections crosses a crease, as an offset from the
   * site that comes first by position; null if it crosses none.
   */
  private @Nullable Vector crossing(int a, int b) {
    if (!differ(a, b)) {
      return null;
    }
    int origin = tangents.tree.comparePositions(a, b) < 0 ? a : b;
    ExtrapolatedSurface near = surfaces[0];
    ExtrapolatedSurface far = surfaces[1];
    near.moveTo(origin, origin);
    far.moveTo(origin == a ? b : a, origin);
    Vector onCrease = projectOntoCrease(near.foot.plus(far.foot).times(0.5));
    if (onCrease == null) {
      return null;
    }
    Vector along = near.normal.cross(far.normal).unit();
    Vector toNear = near.foot.minus(onCrease);
    Vector toFar = far.foot.minus(onCrease);
    double nearWay = toNear.across(along).length();
    double farWay = toFar.across(along).length();
    double chord = near.foot.distance(far.foot);
    // Both faces end at the crease if each lies below the other, or each above.
    boolean endsBoth = toNear.dot(far.normal) * toFar.dot(near.normal) > 0;
    if (!endsBoth
        || Math.min(nearWay, farWay) < ON_CREASE * chord
        || Math.max(nearWay, farWay) > Math.min(FARTHEST * chord, BALLS * widestBall(2))) {
      return null;
    }
    double shift = (toNear.dot(along) * farWay + toFar.dot(along) * nearWay) / (nearWay + farWay);
    return onCrease.plus(shift, along);
  }

  /** The nearest place on both of the first two surfaces; null if they meet at no crease. */
  private @Nullable Vector projectOntoCrease(Vector start) {
    ExtrapolatedSurface one = surfaces[0];
    ExtrapolatedSurface two = surfaces[1];
    Vector place = start;
    for (int step = 0; step < STEPS; step++) {
      one.project(place);
      two.project(place);
      double cosine = one.normal.dot(two.normal);
      if (!(cosine < flattest && cosine > FOLDED)) {
        return null;
      }
      double squaredSine = 1 - cosine * cosine;
      place =
          place
              .plus((cosine * two.height - one.height) / squaredSine, one.normal)
              .plus((cosine * one.height - two.height) / squaredSine, two.normal);
    }
    return place.distance(start) <= BALLS * widestBall(2) ? place : null;
  }

  /** The place on all three surfaces, as an offset from the first site; null if none is near. */
  private @Nullable Vector corner(int first, int second, int third, Vector start) {
    surfaces[0].moveTo(first, first);
    surfaces[1].moveTo(second, first);
    surfaces[2].moveTo(third, first);
    Vector place = start;
    for (int step = 0; step < STEPS; step++) {
      for (ExtrapolatedSurface surface : surfaces) {
        surface.project(place);
      }
      double determinant = surfaces[0].normal.dot(surfaces[1].normal.cross(surfaces[2].normal));
      for (int i = 0; i < 3; i++) {
        Vector next = surfaces[(i + 1) % 3].normal;
        Vector last = surfaces[(i + 2) % 3].normal;
        if (!(next.dot(last) < flattest && Math.abs(determinant) > LEAST_DETERMINANT)) {
          return null;
        }
        place = place.plus(-surfaces[i].height / determinant, next.cross(last));
      }
    }
    return place.distance(start) <= widestBall(3) ? place : null;
  }

  /**
   * The largest {@link TangentPlanes#widestBall} among the sites of the first {@code count}
   * surfaces.
   */
  private double widestBall(int count) {
    double widest = 0;
    for (int i = 0; i < count; i++) {
      widest = Math.max(widest, tangents.widestBall(surfaces[i].site));
    }
    return widest;
  }
}

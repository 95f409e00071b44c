package dev.arris.mls;

import dev.arris.fit.Quadric;
import dev.arris.shape.Angles;
import dev.arris.shape.Planes;
import java.util.Arrays;

/**
 * Where the query point's own piece meets the others, and the projection onto that edge or corner
 * of a point whose foot lies beyond it (Fleishman et al., section 4.3).
 */
public final class Creases {
  /**
   * Pieces within this many degrees of parallel are layers of one surface, such as two flight
   * strips. They never make a knife edge, whichever sides their points lie on.
   */
  private static final double LAYER_ANGLE = 20;

  /**
   * A crease beyond this share of the neighborhood's radius leaves no room for a face behind it.
   */
  private static final double FARTHEST = 0.75;

  /** The tangent planes of the own piece and of those that meet it; empty if none does. */
  public final Planes planes = new Planes();

  /** From the point's foot to the nearest crease; NaN if there is none. */
  public double distance;

  /** The angle between the two surfaces' normals there, in degrees; NaN if there is none. */
  public double angle;

  /** Whether the point projects onto a crease. If so, the offset of that projection follows. */
  public boolean onCrease;

  public double x;
  public double y;
  public double z;

  /** The pieces, in offsets from the query point. */
  private final Quadric[] surfaces = new Quadric[Segmentation.MOST_PIECES];

  private final Intersection intersection = new Intersection();
  private final double flattestCosine;
  private final double sharpestCosine;

  Creases(double creaseAngle) {
    flattestCosine = StrictMath.cos(StrictMath.toRadians(creaseAngle));
    sharpestCosine = -StrictMath.cos(StrictMath.toRadians(Math.min(creaseAngle, LAYER_ANGLE)));
    Arrays.setAll(surfaces, piece -> new Quadric());
  }

  void clear() {
    planes.clear();
    distance = angle = Double.NaN;
    onCrease = false;
  }

  /**
   * Finds the creases of piece {@code own}.
   *
   * @param atX with {@code atY} and {@code atZ}, the query point's offset in the model
   * @param local the point's own surface, with the point projected onto it
   */
  void find(PieceModel model, int own, double atX, double atY, double atZ, Quadric local) {
    model.place(atX, atY, atZ);
    model.extents.outside(own, model.heights);
    int crossed = model.extents.crossed;
    for (int piece = 0; piece < model.size; piece++) {
      surfaces[piece].set(model.surfaces[piece]);
      surfaces[piece].moveOrigin(atX, atY, atZ);
    }
    for (int other = 0; other < model.size; other++) {
      Quadric second = surfaces[other];
      if (!model.approaches(own, other)
          || !model.approaches(other, own)
          || !model.isInSight(other, atX, atY, atZ)
          || !intersection.edge(surfaces[own], second, FARTHEST * model.radius)) {
        continue;
      }
      double cosine = outwardCosine(model.extents, own, other);
      if (cosine > flattestCosine || cosine < sharpestCosine) {
        continue;
      }
      if (planes.size() == 0) {
        planes.add(local.normalX, local.normalY, local.normalZ, local.tangentOffset());
      }
      planes.add(second.normalX, second.normalY, second.normalZ, second.tangentOffset());
      boolean beyond = (crossed >> other & 1) != 0;
      double away = beyond ? 0 : intersection.distanceFrom(local.footX, local.footY, local.footZ);
      if (!(away >= distance)) {
        distance = away;
        angle = StrictMath.toDegrees(Angles.ofCosine(cosine));
      }
      if (beyond) {
        moveToIntersection();
        moveToCorner(model, own, other);
      }
    }
  }

  /** Moves on to the corner if the point on the edge lies beyond the third piece. */
  private void moveToCorner(PieceModel model, int own, int other) {
    if (model.size < Segmentation.MOST_PIECES) {
      return;
    }
    int third = Segmentation.MOST_PIECES - own - other;
    // The edge runs where both its pieces do; either may span both sides of the third.
    int side = model.extents.side(own, third) + model.extents.side(other, third);
    if (side * surfaces[third].height(x, y, z) < 0
        && model.approaches(third, own)
        && intersection.corner(surfaces[own], surfaces[other], surfaces[third], model.radius)) {
      moveToIntersection();
    }
  }

  private void moveToIntersection() {
    onCrease = true;
    x = intersection.point.a1;
    y = intersection.point.a2;
    z = intersection.point.a3;
  }

  /**
   * The cosine between the normals at the edge, both turned to the same side of the solid. Where
   * one piece runs on past the other, it is that of the smaller angle.
   */
  private double outwardCosine(Extents extents, int a, int b) {
    double cosine = surfaces[a].cosine(surfaces[b]);
    int sides = extents.side(a, b) * extents.side(b, a);
    return sides == 0 ? Math.abs(cosine) : sides * cosine;
  }
}

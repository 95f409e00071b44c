package dev.arris.medial;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NearestSite;
import java.util.BitSet;
import java.util.function.ToDoubleBiFunction;

/**
 * The medial axis, approximated by the poles that the sites choose. A site's distance to the
 * nearest of them is its local feature size (section 5.2).
 *
 * <p>Reach: two caps, to the site of a pole within the cap; the radius, to a site that may choose
 * it; that site's neighbors; and two caps for their poles. One instance serves one thread.
 */
public final class MedialAxis {
  /** Centers are merged if they agree to this many bits of the radius: about a millionth of it. */
  private static final int CENTER_BITS = 20;

  private final KdTree tree;
  private final Poles poles;
  private final int[] chosen;
  private final NearestSite nearest;

  /**
   * Lets each site choose among {@code least} to {@code most} neighbors within {@code radius}.
   *
   * @param noise the standard deviation of the noise, or NaN to estimate it at each site
   */
  public MedialAxis(KdTree tree, Poles poles, double radius, int least, int most, double noise) {
    this.tree = tree;
    this.poles = poles;
    PoleChoice choice = new PoleChoice(tree, poles, radius, least, most, noise);
    BitSet marks = new BitSet();
    for (int site = 0; site < tree.sites(); site++) {
      choice.choose(site, marks);
    }
    chosen = marks.stream().toArray();
    nearest = new NearestSite(index(poles::center));
  }

  /** The distance from a site to the nearest chosen pole, or {@code cap} if that is less. */
  public double featureSize(int site, double cap) {
    return nearest.distance(tree.x(site), tree.y(site), tree.z(site), cap);
  }

  /**
   * The chosen poles, in spatial order. Where several sites share a center, it is listed once, as
   * the pole of the site that is first by coordinates.
   */
  public int[] poles() {
    KdTree centers = index(this::roundedCenter);
    int[] distinct = new int[centers.sites()];
    for (int center = 0; center < distinct.length; center++) {
      int best = chosen[centers.point(center, 0)];
      for (int copy = 1; copy < centers.copies(center); copy++) {
        int pole = chosen[centers.point(center, copy)];
        best = tree.comparePositions(pole / 2, best / 2) < 0 ? pole : best;
      }
      distinct[center] = best;
    }
    return distinct;
  }

  /**
   * A coordinate of a center, rounded: cospherical tetrahedra give one center with different last
   * bits.
   */
  private double roundedCenter(int pole, int axis) {
    double step = Math.scalb(1.0, Math.getExponent((float) poles.radius(pole)) - CENTER_BITS);
    return Math.rint(poles.center(pole, axis) / step) * step;
  }

  private KdTree index(ToDoubleBiFunction<Integer, Integer> coordinate) {
    double[][] axes = new double[3][chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        axes[axis][i] = coordinate.applyAsDouble(chosen[i], axis);
      }
    }
    return new KdTree(axes[0], axes[1], axes[2], chosen.length);
  }
}

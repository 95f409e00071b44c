package dev.arris.medial;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;

/**
 * The direction to the center of a site's largest Delaunay ball, where that ball is big against the
 * local spacing (section 4.2). The paper gives the other sites no normal; here they borrow that of
 * the nearest neighbor with a big ball.
 *
 * <p>Reach: the given number of neighbors, then twice the cap. One instance serves one thread.
 */
public final class BallNormal {
  /** The paper's τ: a ball is big if its radius is over this multiple of {@link #meanDistance}. */
  public static final double BIG = 2.5;

  /** How many nearest neighbors {@link #meanDistance} averages over. */
  private static final int NEAREST = 5;

  /** The unit normal, of either sign. */
  public double x;

  public double y;
  public double z;

  private final Poles poles;
  private final NeighborSearch search;
  private final Neighborhood neighbors;

  /** Borrows from up to {@code count} neighbors within the radius. */
  public BallNormal(KdTree tree, Poles poles, double radius, int count) {
    this.poles = poles;
    search = new NeighborSearch(tree, radius);
    neighbors = new Neighborhood(count);
  }

  /**
   * Finds a site's normal. Returns false if neither the site nor a neighbor has a ball whose radius
   * is over {@code big} times {@link #meanDistance}.
   */
  public boolean fit(int site, double big) {
    search.find(site, neighbors.capacity(), neighbors);
    double least = big * meanDistance();
    for (int i = 0; i < neighbors.size(); i++) {
      int pole = 2 * neighbors.site[i];
      if (poles.radius(pole) > least) {
        x = poles.direction(pole, 0);
        y = poles.direction(pole, 1);
        z = poles.direction(pole, 2);
        double length = Math.sqrt(x * x + y * y + z * z);
        x /= length;
        y /= length;
        z /= length;
        return length > 0;
      }
    }
    return false;
  }

  /** The paper's λ for the site fitted last: the mean distance to its five nearest. */
  public double meanDistance() {
    int count = Math.min(NEAREST, neighbors.size() - 1);
    double sum = 0;
    for (int i = 1; i <= count; i++) {
      sum += Math.sqrt(neighbors.squaredDistance[i]);
    }
    return sum / Math.max(count, 1);
  }
}

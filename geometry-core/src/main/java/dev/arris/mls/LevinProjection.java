package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.Members;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.Quadric;
import dev.arris.fit.QuadricFit;

/**
 * Levin's moving least-squares surface at the query point: a reference plane, weighted by distance
 * from the point's foot and not from the point, and then a quadric over that plane.
 *
 * <p>The weights are (1 − t)² / (1 + t) with t = d²/h²: close to a Gaussian, but they end where the
 * neighborhood does. The foot is taken from a surface already fitted, which stands for the first
 * steps of Levin's iteration. One instance serves one thread.
 */
final class LevinProjection {
  /** A quadric with fewer points than this follows their noise. */
  private static final int LEAST_POINTS = 8;

  /** Weights leave the curvature terms fewer degrees of freedom for noise to fill. */
  private static final double WEIGHTED_NOISE = 0.35;

  /** The weights end at this many times the squared distance of the last point needed, or later. */
  private static final double PAST_LAST = 1.1;

  /** Where there are no more points than are needed, all of them must weigh enough. */
  private static final double PAST_ALL = 2;

  /** The result, with the query point projected. */
  final Quadric surface = new Quadric();

  private final PlaneFit plane = new PlaneFit();
  private final QuadricFit fit = new QuadricFit();
  private final double[] weights;
  private final int least;
  private int count;

  LevinProjection(int least, int capacity) {
    this.least = Math.max(least, LEAST_POINTS);
    weights = new double[capacity];
  }

  /**
   * Projects the query point onto the surface of {@code members}, which are ordered by distance.
   *
   * @param start a surface near the result
   * @param reach where the weights end
   * @param noise the variance of the noise
   */
  void project(Neighborhood neighbors, Members members, Quadric start, double reach, double noise) {
    double lift = Math.abs(start.project(0, 0, 0));
    double radius = atLeastEnough(neighbors, members, reach);
    // A foot that is far off may leave too few points with any weight.
    if (!weigh(neighbors, members, start.footX, start.footY, start.footZ, radius, lift)) {
      weigh(neighbors, members, 0, 0, 0, radius, 0);
    }
    fitWeighted(neighbors, members, noise);
  }

  /**
   * Projects with weights around the point itself. Under noise as deep as the spacing, the ball of
   * neighbors is lopsided about the foot, and this is the more accurate.
   */
  void projectFromPoint(Neighborhood neighbors, Members members, double reach, double noise) {
    weigh(neighbors, members, 0, 0, 0, atLeastEnough(neighbors, members, reach), 0);
    fitWeighted(neighbors, members, noise);
  }

  private double atLeastEnough(Neighborhood neighbors, Members members, double reach) {
    double enough = neighbors.squaredDistance[members.entry[Math.min(least, members.size) - 1]];
    return Math.max(reach, Math.sqrt((members.size > least ? PAST_LAST : PAST_ALL) * enough));
  }

  /** Weighs the members around a center, and returns whether enough of them count. */
  private boolean weigh(
      Neighborhood neighbors,
      Members members,
      double centerX,
      double centerY,
      double centerZ,
      double radius,
      double lift) {
    double end = (radius + lift) * (radius + lift);
    double perSquaredRadius = 1 / (radius * radius);
    plane.clear();
    int m = 0;
    for (; m < members.size && neighbors.squaredDistance[members.entry[m]] < end; m++) {
      int i = members.entry[m];
      double x = neighbors.x[i] - centerX;
      double y = neighbors.y[i] - centerY;
      double z = neighbors.z[i] - centerZ;
      double inside = 1 - (x * x + y * y + z * z) * perSquaredRadius;
      weights[m] = inside > 0 ? inside * inside / (2 - inside) : 0;
      plane.add(neighbors.x[i], neighbors.y[i], neighbors.z[i], weights[m]);
    }
    count = m;
    return plane.weight() > 1;
  }

  private void fitWeighted(Neighborhood neighbors, Members members, double noise) {
    plane.solve();
    surface.setPlane(plane);
    fit.start(surface);
    double squaredWeights = 0;
    for (int m = 0; m < count; m++) {

      squaredWeights += weights[m] * weights[m];
    }
    fit.addWeighted(neighbors, members.entry, weights, count);
    fit.solve();
    double share = fit.curvatureShare(WEIGHTED_NOISE * noise * squaredWeights / fit.weight());
    fit.get(count > QuadricFit.TERMS ? share : 0, surface);
    surface.project(0, 0, 0);
  }
}

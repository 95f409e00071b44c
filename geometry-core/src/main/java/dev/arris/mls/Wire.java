package dev.arris.mls;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.Members;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.PrincipalAxes;
import dev.arris.fit.Quadric;

/**
 * Tells a wire from a scan line. Both run straight through the nearest points, but a scan line
 * shares its surface with other lines, while a plane through a wire only grazes the ground.
 */
final class Wire {
  /** This many points give the direction of a line. */
  private static final int NEAREST = 8;

  /** A point within this squared sine of the line, 10 degrees, is on it, however it sags. */
  private static final double CONE = 0.03;

  /** A point is on a surface within this many variances of the noise: three deviations. */
  private static final double NOISE_VARIANCES = 9;

  /** Or below this squared slope, 3 degrees, as seen from the query point. */
  private static final double SQUARED_SLOPE = 0.0025;

  /** A plane through a wire holds no more than one in so many of the other points. */
  private static final int GRAZED = 5;

  private final PlaneFit fit = new PlaneFit();
  private final Members near;

  Wire(int capacity) {
    near = new Members(capacity);
  }

  /** A quick test that comes before {@link #runsThrough}: whether the first few are on one line. */
  static boolean startsStraight(Neighborhood neighbors) {
    int last = NEAREST - 1;
    for (int i = last - 2; i < last; i++) {
      double along =
          neighbors.x[i] * neighbors.x[last]
              + neighbors.y[i] * neighbors.y[last]
              + neighbors.z[i] * neighbors.z[last];
      if (along * along
          < (1 - CONE) * neighbors.squaredDistance[i] * neighbors.squaredDistance[last]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the query point and its nearest neighbors lie along a line. */
  boolean runsThrough(Neighborhood neighbors, int count) {
    fit.fit(neighbors, Math.min(count, NEAREST));
    return fit.axes.isLine();
  }

  /** The same as below, for the neighbors within the noise and 3 degrees of a surface. */
  boolean standsAlone(Neighborhood neighbors, int count, Quadric surface, double noise) {
    near.size = 0;
    for (int i = 0; i < count; i++) {
      double height = surface.height(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      if (height * height
          < NOISE_VARIANCES * noise + SQUARED_SLOPE * neighbors.squaredDistance[i]) {
        near.add(i);
      }
    }
    return standsAlone(neighbors, count, near);
  }

  /** Whether that line is most of {@code members}, which miss most other neighbors. */
  boolean standsAlone(Neighborhood neighbors, int count, Members members) {
    PrincipalAxes axes = fit.axes;
    int onLine = 0;
    for (int m = 0; m < members.size; m++) {
      int i = members.entry[m];
      double along =
          neighbors.x[i] * axes.majorX
              + neighbors.y[i] * axes.majorY
              + neighbors.z[i] * axes.majorZ;
      onLine += m < NEAREST || along * along >= (1 - CONE) * neighbors.squaredDistance[i] ? 1 : 0;
    }
    return onLine > NEAREST
        && 2 * onLine > members.size
        && GRAZED * (members.size - onLine) <= count - onLine;
  }
}

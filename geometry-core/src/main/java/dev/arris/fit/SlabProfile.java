package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * Tells a thick but flat surface from foliage, by how its points are spread across it. Thickness
 * alone cannot: the rim of a crown is as thick as a wall under noise of four spacings.
 *
 * <p>Noise is the same on both sides of a surface, has tails, and goes on sideways. A crown is
 * dense up to its rim, and lopsided. One instance serves one thread.
 */
public final class SlabProfile {
  /** Above this ratio of the variances across and along, the points do not fix a plane. */
  private static final double THICKEST = 0.5;

  /** A fold of 90 degrees raises that ratio to this. */
  private static final double THICKEST_FOLD = 0.7;

  /** A slab is bent if curvature explains this share of its variance across. */
  private static final double BENT = 0.15;

  /** The variance that then remains is less than this share of that along the slab. */
  private static final double THICKEST_BENT = 0.35;

  /** The neighbors of a point within a sheet lie in a disk: its two variances have this ratio. */
  private static final double LEAST_ROUNDNESS = 0.8;

  /** The point is over that disk's middle, to within this share of its variance. */
  private static final double MOST_OFF_CENTER = 0.02;

  /** The skewness of the heights that the ball of neighbors gives to symmetric noise. */
  private static final double MOST_SKEWNESS = 0.3;

  /** The heights have a kurtosis of 3 under Gaussian noise, and of 2.1 in a filled ball. */
  private static final double LEAST_NOISE_KURTOSIS = 2.5;

  /** They have a kurtosis of 1 on two clean layers, and of 1.8 if they fill the gap between. */
  private static final double MOST_LAYER_KURTOSIS = 1.55;

  /** Whether the neighbors are one flat surface under noise. */
  public boolean isNoisyPlane;

  /** Whether they are a bent or folded surface under noise. */
  public boolean isNoisyFold;

  /** Whether they are two parallel surfaces, such as the sides of a plate. */
  public boolean isTwoLayers;

  private final Quadric reference = new Quadric();
  private final QuadricFit fit = new QuadricFit();
  private final PlaneFit plane = new PlaneFit();

  /** The mean height of the neighbors on the query point's side of their plane. */
  private double ownLayer;

  /** Measures the first {@code count} neighbors. */
  public void measure(Neighborhood neighbors, int count) {
    plane.fit(neighbors, count);
    PrincipalAxes axes = plane.axes;
    isNoisyPlane = isNoisyFold = isTwoLayers = false;
    if (!(axes.least > 0 && axes.least < THICKEST_FOLD * axes.minor)) {
      return;
    }
    reference.setPlane(plane);
    fit.start(reference);
    fit.addRange(neighbors, 0, count);
    fit.solve();
    boolean isBent = fit.curvatureGain() > BENT * fit.planeError();
    fit.get(isBent ? 1 : 0, reference);
    double variance = (isBent ? fit.quadricError() : fit.planeError()) / count;
    double cubes = 0;
    double fourths = 0;
    double distances = 0;
    for (int i = 0; i < count; i++) {
      double height = reference.height(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      cubes += height * height * height;
      fourths += height * height * height * height;
      distances += Math.abs(height);
    }
    if (!(Math.abs(cubes) < MOST_SKEWNESS * count * variance * Math.sqrt(variance))) {
      return;
    }
    double own = plane.height(0, 0, 0);
    ownLayer = Math.copySign(distances / count, own);
    double kurtosis = fourths / (count * variance * variance);
    double offCenter =
        plane.centerX * plane.centerX
            + plane.centerY * plane.centerY
            + plane.centerZ * plane.centerZ
            - own * own;
    boolean isThin = variance < (isBent ? THICKEST_BENT : THICKEST) * axes.minor;
    boolean isNoise =
        isThin && kurtosis > LEAST_NOISE_KURTOSIS && offCenter < MOST_OFF_CENTER * axes.minor;
    isTwoLayers = isThin && !isBent && kurtosis < MOST_LAYER_KURTOSIS;
    isNoisyFold = isNoise && isBent;
    isNoisyPlane = isNoise && !isBent && axes.minor > LEAST_ROUNDNESS * axes.major;
  }

  /** Gives the plane of all the neighbors. Of two layers, it is moved to the query point's own. */
  public void surface(Quadric into) {
    into.setPlane(plane);
    into.c += isTwoLayers ? ownLayer : 0;
  }

  /** The variance of the points about that surface. */
  public double variance() {
    return Math.max(plane.axes.least - (isTwoLayers ? ownLayer * ownLayer : 0), 0);
  }
}

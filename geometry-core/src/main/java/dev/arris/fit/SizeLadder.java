package dev.arris.fit;

import dev.arris.cloud.Neighborhood;

/**
 * Chooses how far a fit should reach. It fits quadrics to ever more of the nearest points and
 * estimates the squared error of each one's normal: the noise's part falls with the size, while the
 * part from detail that a quadric cannot follow shows in residuals above the noise. The reach is
 * the mean of the rungs' radii, weighted steeply toward the least error.
 *
 * <p>One instance serves one thread.
 */
public final class SizeLadder {
  /** One point more than a quadric has terms. */
  private static final int FIRST_RUNG = 7;

  /** About as many points as a small bush holds. */
  private static final int THICKNESS_POINTS = 40;

  /** A rung's variance may exceed the noise by this over the root of its size, by chance. */
  private static final double CHANCE = 2.5;

  /** How much more a normal suffers from detail than from noise, per size to the power 5/4. */
  private static final double DETAIL_COST = 0.8;

  /** A tapered fit must reach this much farther to weigh as many points as a rung does. */
  private static final double TAPER = 1.2;

  /** The top rung also stands for the larger ones that were not tried. */
  private static final double TOP_TAPER = 1.7;

  /** The radius at which a tapered fit's weights should reach zero. */
  public double reach;

  /** The variance that one quadric leaves over all the points. */
  public double variance;

  /**
   * The residual variance of a quadric, as a share of the points' variance across its width. It is
   * measured on the last rung of up to 40 points, or on the first rung if that is larger.
   */
  public double thickness;

  /** Whether the top rung was the best, so that more points might be better still. */
  public boolean wantsMore;

  /** The quadric of the best rung. */
  public final Quadric best = new Quadric();

  private final QuadricFit fit = new QuadricFit();
  private final int least;

  /** A ladder whose lowest rung has at least {@code least} points. */
  public SizeLadder(int least) {
    this.least = Math.max(least, FIRST_RUNG);
  }

  /** The size of the rung above: about √2 times as many points. */
  static int above(int size) {
    return size + (size * 27 + 32) / 64;
  }

  /** The size of a rung, or all {@code count} points if that is less or hardly more. */
  static int clip(int size, int count) {
    return size + size / 6 >= count ? count : size;
  }

  /**
   * Climbs through {@code members}, which are ordered by distance.
   *
   * @param sheet the first of them that look like a surface
   * @param noise the variance of the noise, above 0
   */
  public void climb(Neighborhood neighbors, Members members, Sheet sheet, double noise) {
    best.setPlane(sheet.plane);
    fit.start(best);
    int first = sheet.lineSize > 0 ? Math.max(least, sheet.size) : least;
    double leastError = Double.POSITIVE_INFINITY;
    double weights = 0;
    double radii = 0;
    for (int size = 0; size < members.size; ) {
      boolean isFirstRung = size == 0;
      int end = clip(isFirstRung ? first : above(size), members.size);
      fit.add(neighbors, members.entry, size, end);
      fit.solve();
      size = end;
      double squaredRadius = neighbors.squaredDistance[members.entry[size - 1]];
      variance = fit.variance();
      // A ball cuts the tails off the noise.
      double whole = variance * (1 + 2 * variance / squaredRadius);
      double excess = Math.max(whole - noise * (1 + CHANCE / Math.sqrt(size)), 0);
      double share = fit.curvatureShare(noise);
      // Noise averages out over the points; detail does not.
      double error =
          fit.slopeVariance(share)
                  * (noise + DETAIL_COST * excess * size * Math.sqrt(Math.sqrt(size)))
              + 1e-30;
      double weight = 1 / (error * error * error);
      weights += weight;
      radii += weight * Math.sqrt(squaredRadius) * (size == members.size ? TOP_TAPER : 1);
      if (isFirstRung || size <= THICKNESS_POINTS) {
        thickness = variance / fit.narrowVariance();
      }
      wantsMore = error < leastError;
      if (error < leastError) {
        leastError = error;
        fit.get(share, best);
      }
    }
    reach = TAPER * radii / weights;
  }
}

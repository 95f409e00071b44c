package dev.arris.shape;

/**
 * The curve {@code height = level + slope * x} through weighted height samples, where x is a
 * squared distance. The bowl, ridge and saddle models all rest on it (equations 20 to 23).
 */
final class Parabola {
  /** The weight of the penalty for being nearly flat: W_c in the paper. */
  private static final double FLATNESS_WEIGHT = 0.1;

  /** A bend counts once it is this many standard errors. */
  private static final double SIGNIFICANCE = 3;

  /**
   * Added to the weighted sum of squares of x, which is unitless. Points with less spread than this
   * say nothing about a bend.
   */
  private static final double LEAST_SPREAD = 1e-4;

  private final double fullBend;
  private double level;
  private double slope;
  private double bend;
  private double penalty;

  /** {@code fullBend} is ε_C, in radians: a curve that bends less pays a penalty. */
  Parabola(double fullBend) {
    this.fullBend = fullBend;
  }

  /** Fits the first {@code size} points. */
  void fit(double[] x, double[] height, double[] weight, int size, double noise) {
    double total = 0;
    double sumX = 0;
    double sumH = 0;
    double sumXx = 0;
    double sumXh = 0;
    for (int i = 0; i < size; i++) {
      double weighted = weight[i] * x[i];
      total += weight[i];
      sumX += weighted;
      sumH += weight[i] * height[i];
      sumXx += weighted * x[i];
      sumXh += weighted * height[i];
    }
    double spread = sumXx - sumX * sumX / total + LEAST_SPREAD;
    slope = (sumXh - sumX * sumH / total) / spread;
    level = (sumH - slope * sumX) / total;
    bend = Angles.of(1, Math.abs(slope));
    double doubt = Angles.of(Math.sqrt(spread), SIGNIFICANCE * noise);
    double shortfall = Math.sqrt(fullBend * fullBend + doubt * doubt) - bend;
    penalty = shortfall > 0 ? FLATNESS_WEIGHT * shortfall / (fullBend / 2) : 0;
  }

  /**
   * The angle by which the curve has left the tangent plane at the neighborhood's rim, in radians:
   * α.
   */
  double bend() {
    return bend;
  }

  /** The penalty for being nearly flat: W_c max(E_c, 0). */
  double penalty() {
    return penalty;
  }

  /** The mean distance of the fitted points from the curve: E_f. */
  double error(double[] x, double[] height, double[] weight, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weight[i] * Math.abs(height[i] - level - slope * x[i]);
    }
    return HeightSamples.PER_WIDTH * sum / size;
  }
}

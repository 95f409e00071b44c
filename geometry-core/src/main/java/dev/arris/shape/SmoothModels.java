package dev.arris.shape;

import dev.arris.cloud.Neighborhood;

/**
 * The flat, bowl, ridge and saddle models around a given normal (sections 5.1 to 5.4). No model may
 * tilt, so the score also judges the normal. One instance serves one thread.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The least bend ε_C and the on-plane tolerance ε_p are in proportion to the least crease
 *       angle, and have the paper's values at its 60 degrees. Fixed, they would call a pipe flat
 *       that turns three times as far as a roof's crease.
 *   <li>Both grow with the noise, which the paper takes to be small, so that a noisy plane is flat.
 *   <li>The ridge runs along the axis of a least-squares quadratic form, since the paper's three
 *       trial axes need samples on the crest or two fitted planes. Points on the crest are measured
 *       like all others, which merges E_l into E_f.
 *   <li>That form is tried as a second saddle model. The paper's two bowls see only the mean bend
 *       of half the points each, and alone they lose most gentle or noisy saddles to the ridge.
 * </ul>
 */
public final class SmoothModels {
  /** The least bend ε_C, as a share of the least crease angle. */
  private static final double BEND_PER_CREASE_ANGLE = 3.0 / 8;

  /**
   * The ratio of the principal curvatures below which a saddle is tried: halfway between a ridge
   * (0) and a symmetric saddle (-1).
   */
  private static final double SADDLE_RATIO = -0.5;

  /**
   * Tikhonov damping, unitless, that keeps the quadratic form solvable when the points lie on a few
   * lines.
   */
  private static final double DAMPING = 1e-4;

  /** Noise alone gives the usual neighbors a relief of this many deviations, at the least. */
  private static final double NOISE_RELIEF = 2.5;

  private final HeightSamples samples = new HeightSamples();
  private final ShapeFit shapeFit = new ShapeFit();
  private final double leastBend;
  private final Parabola parabola;
  private final SaddleModel saddle;
  private double[] abscissa = new double[0];
  private double axisCosine;
  private double axisSine;
  private double bendRatio;

  /** {@code creaseAngle} is the least angle between two surfaces that is a crease, in degrees. */
  public SmoothModels(double creaseAngle) {
    leastBend = BEND_PER_CREASE_ANGLE * creaseAngle * (Math.PI / 180);
    parabola = new Parabola(leastBend);
    saddle = new SaddleModel(parabola, creaseAngle);
  }

  /** The best model of two or more neighbors around a unit normal; valid until the next call. */
  public ShapeFit evaluate(
      Neighborhood neighbors, int count, double nx, double ny, double nz, double noise) {
    samples.load(neighbors, count, nx, ny, nz, noise);
    return evaluate(samples);
  }

  ShapeFit evaluate(HeightSamples points) {
    int size = points.size;
    if (abscissa.length < size) {
      abscissa = new double[points.u.length];
    }
    shapeFit.set(Shape.FLAT, flatError(points), 0);
    // A bowl with the least bend has that much relief. With half of it, only noise could make one
    // win.
    if (points.relief > leastBend / 2) {
      for (int i = 0; i < size; i++) {
        abscissa[i] = points.distance[i] * points.distance[i];
      }
      tryCurve(Shape.BOWL, points);
    }
    findAxis(points);
    tryForm(Shape.RIDGE, points, 0);
    if (bendRatio < SADDLE_RATIO) {
      tryForm(Shape.SADDLE, points, bendRatio);
    }
    if (shapeFit.shape() == Shape.FLAT) {
      shapeFit.set(Shape.FLAT, shapeFit.score(), parabola.bend());
    }
    // A saddle rises by as much on one side, and falls on the other.
    if (points.relief > leastBend + NOISE_RELIEF * points.noise) {
      saddle.tryToImprove(points, shapeFit);
    }
    return shapeFit;
  }

  private static double flatError(HeightSamples points) {
    double total = 0;
    double sum = 0;
    for (int i = 0; i < points.size; i++) {
      total += points.weight[i];
      sum += points.weight[i] * points.height[i];
    }
    double level = sum / total;
    double error = 0;
    for (int i = 0; i < points.size; i++) {
      error += points.weight[i] * Math.abs(points.height[i] - level);
    }
    return HeightSamples.PER_WIDTH * error / points.size;
  }

  /** Tries the surface that bends along the axis, and {@code ratio} times as much across it. */
  private void tryForm(Shape shape, HeightSamples points, double ratio) {
    for (int i = 0; i < points.size; i++) {
      double u = points.u[i];
      double v = points.v[i];
      double along = (u * u + v * v + axisCosine * (u * u - v * v)) / 2 + axisSine * u * v;
      abscissa[i] = along + ratio * (u * u + v * v - along);
    }
    tryCurve(shape, points);
  }

  private void tryCurve(Shape shape, HeightSamples points) {
    parabola.fit(abscissa, points.height, points.weight, points.size, points.noise);
    if (parabola.penalty() < shapeFit.score()) {
      double score =
          parabola.penalty() + parabola.error(abscissa, points.height, points.weight, points.size);
      if (score < shapeFit.score()) {
        shapeFit.set(shape, score, parabola.bend());
      }
    }
  }

  /**
   * Fits height = level + m r + p c + q s, with r = u² + v², c = u² − v² and s = 2uv, and keeps the
   * cosine and sine of twice the direction in which that bends most, and the ratio of its two
   * bends.
   */
  private void findAxis(HeightSamples points) {
    double meanR = 0;
    double meanC = 0;
    double meanS = 0;
    for (int i = 0; i < points.size; i++) {
      double u = points.u[i];
      double v = points.v[i];
      meanR += u * u + v * v;
      meanC += u * u - v * v;
      meanS += 2 * u * v;
    }
    meanR /= points.size;
    meanC /= points.size;
    meanS /= points.size;
    double rr = DAMPING;
    double cc = DAMPING;
    double ss = DAMPING;
    double rc = 0;
    double rs = 0;
    double cs = 0;
    double rh = 0;
    double ch = 0;
    double sh = 0;
    for (int i = 0; i < points.size; i++) {
      double u = points.u[i];
      double v = points.v[i];
      double r = u * u + v * v - meanR;
      double c = u * u - v * v - meanC;
      double s = 2 * u * v - meanS;
      rr += r * r;
      cc += c * c;
      ss += s * s;
      rc += r * c;
      rs += r * s;
      cs += c * s;
      rh += r * points.height[i];
      ch += c * points.height[i];
      sh += s * points.height[i];
    }
    // Cramer's rule; the determinant is positive, and only signs and ratios matter.
    double m = rh * (cc * ss - cs * cs) + ch * (rs * cs - rc * ss) + sh * (rc * cs - rs * cc);
    double p = rh * (rs * cs - rc * ss) + ch * (rr * ss - rs * rs) + sh * (rc * rs - rr * cs);
    double q = rh * (rc * cs - rs * cc) + ch * (rc * rs - rr * cs) + sh * (rr * cc - rc * rc);
    double length = Math.copySign(Math.sqrt(p * p + q * q), m);
    axisCosine = length != 0 ? p / length : 1;
    axisSine = length != 0 ? q / length : 0;
    bendRatio = length != 0 ? (m - length) / (m + length) : 1;
  }
}

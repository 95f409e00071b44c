package dev.arris.shape;

import dev.arris.cloud.Neighborhood;
import java.util.Arrays;

/**
 * The edge model of two planes and the corner model of three (sections 5.5 and 5.6), with the
 * normal that bisects them (section 4.3). One instance serves one thread.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The angle term E_d does not penalize angles from 1.5 times the least crease angle up to a
 *       right angle. With a crease angle of 60 degrees that is the paper's term, which would rule
 *       out most roofs.
 *   <li>Distances within the noise do not count against E_i and E_t, and the noise costs this model
 *       as much as it costs the smooth ones. Weighted by W_e alone, it would favor creases.
 * </ul>
 */
public final class CreaseModel {
  /** The weight of the planes' fit error in the score: W_e in the paper. */
  private static final double FIT_WEIGHT = 0.25;

  /** Distances of up to this many standard deviations count as noise. */
  private static final double NOISE_SIGMAS = 2;

  private static final int MOST = Planes.MOST;

  /** The unit bisector of the planes last judged, with either sign. */
  public double normalX;

  public double normalY;
  public double normalZ;

  private final ShapeFit shapeFit = new ShapeFit();
  private final double sharpAngle;

  /** At {@code a * MOST + b}: how far plane a's members stand above and below plane b, summed. */
  private final double[] over = new double[MOST * MOST];

  private final double[] under = new double[MOST * MOST];

  /** Per plane: 1 or -1, whichever turns its normal to the same side of the surface. */
  private final double[] sign = new double[MOST];

  /** {@code creaseAngle} is the least angle between two surfaces that is a crease, in degrees. */
  public CreaseModel(double creaseAngle) {
    sharpAngle = Math.min(1.5 * creaseAngle, 90) * (Math.PI / 180);
  }

  /** Scores two planes as an edge or three as a corner; valid until the next call. */
  public ShapeFit evaluate(Neighborhood neighbors, int count, double noise, Planes planes) {
    double radius = Math.sqrt(neighbors.squaredDistance[count - 1]);
    double meanDistance = 0;
    for (int i = 1; i < count; i++) {
      meanDistance += Math.sqrt(neighbors.squaredDistance[i]);
    }
    meanDistance /= count - 1;
    double slack = NOISE_SIGMAS * noise;
    double misfit = measure(neighbors, count, planes, slack, radius, meanDistance / radius);
    double bend = bisect(planes);

    int size = planes.size();
    double angleError = 0;
    double offCrease = 0;
    double overhang = 0;
    for (int a = 0; a < size; a++) {
      offCrease += Math.max(Math.abs(planes.offset[a]) - slack, 0);
      for (int b = 0; b < size; b++) {
        overhang += Math.min(over[a * MOST + b], under[a * MOST + b]);
        angleError += a < b ? angleError(sign[a] * sign[b] * planes.cosine(a, b)) : 0;
      }
    }
    double pairs = size * (size - 1) / 2.0;
    double form = angleError / pairs + (offCrease / size + overhang / (2 * pairs)) / meanDistance;
    double noiseError = HeightSamples.PER_WIDTH * HeightSamples.MEAN_NOISE * noise / radius;
    double score = FIT_WEIGHT * misfit + (1 - FIT_WEIGHT) * (form / 3 + noiseError);
    shapeFit.set(size == 2 ? Shape.EDGE : Shape.CORNER, score, bend);
    return shapeFit;
  }

  /** Gives each neighbor to its nearest plane, sums its heights over the others, returns E_p. */
  private double measure(
      Neighborhood neighbors, int count, Planes planes, double slack, double radius, double mean) {
    Arrays.fill(over, 0);
    Arrays.fill(under, 0);
    double misfit = 0;
    for (int i = 0; i < count; i++) {
      double x = neighbors.x[i];
      double y = neighbors.y[i];
      double z = neighbors.z[i];
      int own = planes.nearest(x, y, z);
      for (int plane = 0; plane < planes.size(); plane++) {
        double height = planes.height(plane, x, y, z);
        if (plane == own) {
          double distance = Math.sqrt(neighbors.squaredDistance[i]) / radius;
          misfit += HeightSamples.fallOff(distance, mean) * Math.abs(height);
        } else if (Math.abs(height) > slack) {
          (height > 0 ? over : under)[own * MOST + plane] += Math.abs(height) - slack;
        }
      }
    }
    return HeightSamples.PER_WIDTH * misfit / (count * radius);
  }

  /**
   * Averages the normals, and returns their mean angle to the average. Two normals face the same
   * side of the surface when each plane's members lie on the same side of the other plane.
   */
  private double bisect(Planes planes) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int plane = 0; plane < planes.size(); plane++) {
      double sides = (over[plane] - under[plane]) * (over[plane * MOST] - under[plane * MOST]);
      sign[plane] = (sides != 0 ? sides : planes.cosine(0, plane)) < 0 ? -1 : 1;
      x += sign[plane] * planes.normalX[plane];
      y += sign[plane] * planes.normalY[plane];
      z += sign[plane] * planes.normalZ[plane];
    }
    double length = Math.sqrt(x * x + y * y + z * z);
    normalX = length > 0 ? x / length : planes.normalX[0];
    normalY = length > 0 ? y / length : planes.normalY[0];
    normalZ = length > 0 ? z / length : planes.normalZ[0];
    double bend = 0;
    for (int plane = 0; plane < planes.size(); plane++) {
      double cosine =
          normalX * planes.normalX[plane]
              + normalY * planes.normalY[plane]
              + normalZ * planes.normalZ[plane];
      bend += Angles.ofCosine(Math.abs(cosine));
    }
    return bend / planes.size();
  }

  private double angleError(double cosine) {
    double angle = Angles.ofCosine(cosine);
    double miss = Math.max(Math.max(1 - angle / sharpAngle, angle / (Math.PI / 2) - 1), 0);
    return miss * miss;
  }
}

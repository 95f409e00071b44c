package dev.arris.frontier;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.PlaneFit;
import dev.arris.shape.TangentFrame;

/**
 * A cluster of neighbors with similar normals, on one side of a crease. It estimates the query
 * point's normal, and its height above the cluster's surface (section 4.2).
 *
 * <p>Departures from the paper. Equation 1 is fitted in two tangent coordinates, since points on a
 * surface leave the third undetermined. Less ambiguous members weigh more. A change of normal that
 * the members' own errors could explain is not extrapolated, or noise would grow at each round.
 */
final class NormalCluster {
  /**
   * Tikhonov damping that keeps the fit solvable for collinear members, as a share of the
   * neighborhood's squared radius.
   */
  private static final double DAMPING = 1e-3;

  /**
   * A trend in the normals is extrapolated only if the variance that it explains is over this
   * multiple of their error variance.
   */
  private static final double SIGNIFICANCE = 4;

  /** The members as neighborhood entries, nearest first. */
  final int[] members;

  int size;

  /** The unit normal at the query point. */
  double normalX;

  double normalY;
  double normalZ;

  /** The query point's height over the members' surface, along the normal at the query point. */
  double height;

  /** The members' weighted mean ambiguity. */
  double ambiguity;

  private final int fitCount;
  private final TangentFrame frame = new TangentFrame();
  private final PlaneFit plane = new PlaneFit();

  /** Per member: its weight, its coordinates in the frame, and its normal's u and v components. */
  private final double[] weight;

  private final double[] u;
  private final double[] v;
  private final double[][] parts;
  private final double[] atQuery = new double[2];
  private final double[] slopeU = new double[2];
  private final double[] slopeV = new double[2];

  /** {@code fitCount} is the number of points behind each member's normal. */
  NormalCluster(int capacity, int fitCount) {
    this.fitCount = fitCount;
    members = new int[capacity];
    weight = new double[capacity];
    u = new double[capacity];
    v = new double[capacity];
    parts = new double[2][capacity];
  }

  /** Extrapolates the members' normals linearly to the query point. */
  void extrapolate(Neighborhood neighbors, SiteNormals normals) {
    load(neighbors, normals);
    double meanU = mean(u);
    double meanV = mean(v);
    double damping = DAMPING * neighbors.squaredDistance[neighbors.size() - 1] + Double.MIN_NORMAL;
    double uu = meanProduct(u, u) - meanU * meanU + damping;
    double vv = meanProduct(v, v) - meanV * meanV + damping;
    double uv = meanProduct(u, v) - meanU * meanV;
    double explained = 0;
    for (int part = 0; part < 2; part++) {
      atQuery[part] = mean(parts[part]);
      double withU = meanProduct(parts[part], u) - atQuery[part] * meanU;
      double withV = meanProduct(parts[part], v) - atQuery[part] * meanV;
      slopeV[part] = (withV - withU * uv / uu) / (vv - uv * uv / uu);
      slopeU[part] = (withU - uv * slopeV[part]) / uu;
      explained += slopeU[part] * withU + slopeV[part] * withV;
    }
    double doubt = SIGNIFICANCE * ambiguity / fitCount;
    double trust = explained > doubt ? 1 - doubt * doubt / (explained * explained) : 0;
    for (int part = 0; part < 2; part++) {
      slopeU[part] *= trust;
      slopeV[part] *= trust;
      atQuery[part] -= slopeU[part] * meanU + slopeV[part] * meanV;
    }
    finish(neighbors);
  }

  /** Replaces the normal by that of a plane through the members and the query, if they span one. */
  void fitPlane(Neighborhood neighbors) {
    plane.clear();
    plane.add(0, 0, 0, members[0] == 0 ? 0 : 1);
    for (int i = 0; i < size; i++) {
      plane.add(neighbors.x[members[i]], neighbors.y[members[i]], neighbors.z[members[i]], 1);
    }
    plane.solve();
    if (plane.axes.minor > DAMPING * plane.axes.major) {
      normalX = plane.axes.normalX;
      normalY = plane.axes.normalY;
      normalZ = plane.axes.normalZ;
    }
  }

  /** The height of a point over the tangent plane at the query's foot on the members' surface. */
  double heightOf(Neighborhood neighbors, int entry) {
    return height + along(neighbors.x[entry], neighbors.y[entry], neighbors.z[entry]);
  }

  double along(double x, double y, double z) {
    return x * normalX + y * normalY + z * normalZ;
  }

  /**
   * Expresses the members in the nearest member's tangent frame, flipping normals to agree with it.
   */
  private void load(Neighborhood neighbors, SiteNormals normals) {
    int first = neighbors.site[members[0]];
    frame.set(normals.x[first], normals.y[first], normals.z[first]);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, normals.ambiguity[neighbors.site[members[i]]]);
    }
    double total = 0;
    ambiguity = 0;
    for (int i = 0; i < size; i++) {
      int site = neighbors.site[members[i]];
      double x = neighbors.x[members[i]] + normals.shiftX[site];
      double y = neighbors.y[members[i]] + normals.shiftY[site];
      double z = neighbors.z[members[i]] + normals.shiftZ[site];
      u[i] = frame.u(x, y, z);
      v[i] = frame.v(x, y, z);
      double side = frame.height(normals.x[site], normals.y[site], normals.z[site]) < 0 ? -1 : 1;
      parts[0][i] = side * frame.u(normals.x[site], normals.y[site], normals.z[site]);
      parts[1][i] = side * frame.v(normals.x[site], normals.y[site], normals.z[site]);
      weight[i] = 1 / (least + normals.ambiguity[site]);
      total += weight[i];
      ambiguity += weight[i] * normals.ambiguity[site];
    }
    ambiguity /= total;
    for (int i = 0; i < size; i++) {
      weight[i] /= total;
    }
  }

  /**
   * Sets the normal and the height. The height uses that a chord of a smooth surface is
   * perpendicular to the normal at its midpoint.
   */
  private void finish(Neighborhood neighbors) {
    height = 0;
    for (int i = 0; i < size; i++) {
      double x = neighbors.x[members[i]];
      double y = neighbors.y[members[i]];
      double z = neighbors.z[members[i]];
      double memberU = frame.u(x, y, z);
      double memberV = frame.v(x, y, z);
      double a = atQuery[0] + (slopeU[0] * memberU + slopeV[0] * memberV) / 2;
      double b = atQuery[1] + (slopeU[1] * memberU + slopeV[1] * memberV) / 2;
      height -= weight[i] * (a * memberU + b * memberV + upright(a, b) * frame.height(x, y, z));
    }
    double a = atQuery[0];
    double b = atQuery[1];
    double c = upright(a, b);
    double x = a * frame.u(1, 0, 0) + b * frame.v(1, 0, 0) + c * frame.normalX;
    double y = a * frame.u(0, 1, 0) + b * frame.v(0, 1, 0) + c * frame.normalY;
    double z = a * frame.u(0, 0, 1) + b * frame.v(0, 0, 1) + c * frame.normalZ;
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    normalX = x * scale;
    normalY = y * scale;
    normalZ = z * scale;
  }

  /** The third component of a unit vector, given the other two. */
  private static double upright(double a, double b) {
    return Math.sqrt(Math.max(1 - a * a - b * b, 0));
  }

  private double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weight[i] * values[i];
    }
    return sum;
  }

  private double meanProduct(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weight[i] * a[i] * b[i];
    }
    return sum;
  }
}

package dev.arris.fit;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NearestCache;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Scramble;
import java.util.Arrays;

/**
 * A small quadric fit around each site, made on first use and kept. Larger neighborhoods pool these
 * for their noise, and take their planes as seeds.
 *
 * <p>Reach: {@link #SIZE} neighbors. Costs 32 bytes a site. One instance serves one thread.
 */
public final class Patches {
  /**
   * Enough points to leave a quadric 14 degrees of freedom, and few enough to miss most creases.
   */
  public static final int SIZE = 20;

  /** About half of the points, with five degrees of freedom left. */
  private static final int INNER_SIZE = 11;

  private static final int FIELDS = 7;
  private static final int SPACING = 0;
  private static final int VARIANCE = 1;
  private static final int INNER_VARIANCE = 2;
  private static final int OFFSET = 3;
  private static final int NORMAL = 4;

  /** A key tells squared distances apart by this many steps up to that of the last neighbor. */
  private static final double KEY_STEPS = 64;

  /** Keeps the borders between those steps off the simple ratios that a lattice has. */
  private static final double KEY_PHASE = 0.3819660112501051;

  /** The neighbors that the patches were fitted to, and some more. */
  public final NearestCache nearest;

  private final KdTree tree;
  private final int[] keys;
  private final Neighborhood neighbors;
  private final PlaneFit plane = new PlaneFit();
  private final QuadricFit fit = new QuadricFit();
  private final Quadric quadric = new Quadric();
  private final float[] values;

  /** Patches of up to {@link #SIZE} points, or {@code most} if that is less, within the radius. */
  public Patches(KdTree tree, double radius, int most) {
    this.tree = tree;
    nearest = new NearestCache(tree, radius, most);
    neighbors = new Neighborhood(nearest.capacity());
    keys = new int[tree.sites()];
    values = new float[Math.multiplyExact(FIELDS, tree.sites())];
    Arrays.fill(values, -1);
  }

  /** Fits a site's patch unless that is done. The other methods read the result. */
  public void prepare(int site) {
    if (values[FIELDS * site + SPACING] < 0) {
      // Its whole block will be wanted, and is searched faster in one go.
      for (int next = tree.blockStart(site), end = tree.blockEnd(site); next < end; next++) {
        nearest.find(next, neighbors);
        neighbors.setSize(Math.min(neighbors.size(), SIZE));
        keys[next] = hashDistances();
        measure(FIELDS * next);
      }
    }
  }

  /** The side of the square that each point would have to itself on a surface. */
  public double spacing(int site) {
    return values[FIELDS * site + SPACING];
  }

  /** The standard deviation that the quadric leaves, in spacings. */
  public double depth(int site) {
    return Math.sqrt(values[FIELDS * site + VARIANCE]);
  }

  /**
   * Random bits that depend on the shape of a patch alone, and not on its place, its size or the
   * last bits of its coordinates.
   */
  public int key(int site) {
    return keys[site];
  }

  /** The variance that the quadric leaves. */
  public double variance(int site) {
    double spacing = spacing(site);
    return values[FIELDS * site + VARIANCE] * spacing * spacing;
  }

  /** The same for the inner half: as large where it is noise, and smaller where it is detail. */
  public double innerVariance(int site) {
    double spacing = spacing(site);
    return values[FIELDS * site + INNER_VARIANCE] * spacing * spacing;
  }

  /** Whether the patch lies along one curve, and so has no plane. */
  public boolean isLine(int site) {
    return Float.isNaN(values[FIELDS * site + OFFSET]);
  }

  /** Gives the tangent plane of a neighbor's patch, relative to the query point. */
  public void tangentPlane(Neighborhood around, int neighbor, Quadric into) {
    int at = FIELDS * around.site[neighbor];
    double x = values[at + NORMAL];
    double y = values[at + NORMAL + 1];
    double z = values[at + NORMAL + 2];
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    double along = x * around.x[neighbor] + y * around.y[neighbor] + z * around.z[neighbor];
    into.setPlane(x * scale, y * scale, z * scale, along * scale + values[at + OFFSET]);
  }

  private int hashDistances() {
    int last = neighbors.size() - 1;
    double scale = last > 0 ? KEY_STEPS / neighbors.squaredDistance[last] : 0;
    long hash = 0;
    for (int i = 1; i < last; i++) {
      hash = 67 * hash + (int) (neighbors.squaredDistance[i] * scale + KEY_PHASE);
    }
    return (int) Scramble.mix(hash);
  }

  private void measure(int at) {
    int size = neighbors.size();
    double area = size > 1 ? Math.PI * neighbors.squaredDistance[size - 1] / (size - 1) : 0;
    // Variances are kept as shares of the area, so that a float holds them in any unit.
    double perArea = area > 0 ? 1 / area : 0;
    values[at + SPACING] = (float) Math.sqrt(area);
    plane.fit(neighbors, size);
    if (plane.axes.isLine()) {
      values[at + VARIANCE] = (float) (varianceAboutCurve() * perArea);
      values[at + INNER_VARIANCE] = values[at + VARIANCE];
      values[at + OFFSET] = Float.NaN;
      return;
    }
    quadric.setPlane(plane);
    fit.start(quadric);
    int inner = Math.min(INNER_SIZE, size);
    fit.addRange(neighbors, 0, inner);
    fit.solve();
    values[at + INNER_VARIANCE] = (float) (fit.variance() * perArea);
    fit.addRange(neighbors, inner, size);
    fit.solve();
    values[at + VARIANCE] = (float) (fit.variance() * perArea);
    fit.get(fit.curvatureShare(fit.variance()), quadric);
    values[at + OFFSET] = (float) -quadric.project(0, 0, 0);
    values[at + NORMAL] = (float) quadric.normalX;
    values[at + NORMAL + 1] = (float) quadric.normalY;
    values[at + NORMAL + 2] = (float) quadric.normalZ;
  }

  /** The variance about a parabola, in the direction in which a line of points wanders most. */
  private double varianceAboutCurve() {
    PrincipalAxes axes = plane.axes;
    quadric.setFrame(axes.majorX, axes.majorY, axes.majorZ, axes.minorX, axes.minorY, axes.minorZ);
    fit.start(quadric);
    for (int i = 0; i < neighbors.size(); i++) {
      // Flattening the points leaves the fit no term across the line to explain noise with.
      double lift = plane.height(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
      fit.add(
          neighbors.x[i] - lift * axes.normalX,
          neighbors.y[i] - lift * axes.normalY,
          neighbors.z[i] - lift * axes.normalZ,
          1);
    }
    fit.solve();
    return Math.max(fit.variance(), axes.least);
  }
}

package dev.arris.surface.mesh;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Quadric;
import dev.arris.mls.RobustFit;
import dev.arris.surface.SiteFit;
import java.util.BitSet;

/**
 * Each site's <em>foot</em>, its projection onto its own surface, with the outward tangent plane
 * there; made on first use and kept.
 *
 * <p>Reach: that of the fit and of the facing. Costs 84 bytes a site. One instance serves one
 * thread.
 */
final class TangentPlanes {
  /**
   * The radius of the widest empty ball that is no hole, in point spacings. A uniform random sample
   * leaves a larger circle empty once in 10^10 triangles.
   */
  private static final double WIDEST_BALL = 3;

  /**
   * The radius of the widest ball beside a crease, in point spacings. It must also span the strip
   * along the crease that a scanner misses.
   */
  private static final double WIDEST_BALL_AT_CREASE = 4;

  /**
   * The least radius of the widest ball, in standard deviations of the noise. Under heavy noise, no
   * surface fits the points in a strip along a crease.
   */
  private static final double BALL_IN_DEVIATIONS = 12;

  /**
   * The least radius of the widest ball among scan lines, as a share of the distance between the
   * lines. It leaves room for uneven lines.
   */
  private static final double BALL_BETWEEN_LINES = 1;

  /** A site within this distance of a crease may belong to either side, in point spacings. */
  private static final double CREASE_SPACINGS = 0.15;

  /**
   * A site within this distance of a crease may belong to either side, in standard deviations of
   * the noise.
   */
  private static final double CREASE_DEVIATIONS = 1;

  /**
   * A surface rounds off a crease if it misses its site by more than this many point spacings, and
   * by more than {@link #OFF_DEVIATIONS}.
   */
  private static final double OFF_SPACINGS = 0.1;

  /** The residual that noise may explain, in standard deviations. */
  private static final double OFF_DEVIATIONS = 4;

  private static final int NORMAL = 3;
  private static final int SPACING = 6;
  private static final int BALL = 7;
  private static final int RELATIVE_NOISE = 8;
  private static final int SURFACE = 9;
  private static final int FIELDS = SURFACE + Quadric.STORED;

  final KdTree tree;

  private final SiteFit fit;
  private final Facing facing;
  private final float[] values;
  private final BitSet fitted = new BitSet();
  private final BitSet onSurface = new BitSet();
  private final BitSet doubtful = new BitSet();

  TangentPlanes(SiteFit fit, Facing facing) {
    this.fit = fit;
    this.facing = facing;
    tree = fit.tree;
    values = new float[Math.multiplyExact(FIELDS, tree.sites())];
  }

  /** Whether a site lies on a surface. The other methods may be asked only once this holds. */
  boolean has(int site) {
    if (!fitted.get(site)) {
      fitted.set(site);
      if (fit.fit(site)) {
        keep(site, fit.robust);
      }
    }
    return onSurface.get(site);
  }

  /**
   * Whether a site is so near a crease that it may belong to either side, or lies far off its
   * surface.
   */
  boolean isDoubtful(int site) {
    return doubtful.get(site);
  }

  /** A component of the offset from a site to its foot. */
  double lift(int site, int axis) {
    return values[FIELDS * site + axis];
  }

  Vector lift(int site) {
    return new Vector(lift(site, 0), lift(site, 1), lift(site, 2));
  }

  Vector foot(int site) {
    return Vector.of(tree, site).plus(lift(site));
  }

  /** From the foot of one site to that of another, without the rounding of large coordinates. */
  Vector chord(int from, int to) {
    return Vector.of(tree, to).minus(Vector.of(tree, from)).plus(lift(to).minus(lift(from)));
  }

  double normal(int site, int axis) {
    return values[FIELDS * site + NORMAL + axis];
  }

  Vector normal(int site) {
    return new Vector(normal(site, 0), normal(site, 1), normal(site, 2));
  }

  double spacing(int site) {
    return values[FIELDS * site + SPACING];
  }

  /** The standard deviation of the noise, in spacings. */
  double relativeNoise(int site) {
    return values[FIELDS * site + RELATIVE_NOISE];
  }

  /** The radius of the widest empty ball that is still a gap between samples, and not a hole. */
  double widestBall(int site) {
    return values[FIELDS * site + BALL];
  }

  /** Gives the site's surface, in offsets from the site. Its normal may have either sign. */
  void surface(int site, Quadric into) {
    into.load(values, FIELDS * site + SURFACE);
  }

  private void keep(int site, RobustFit robust) {
    Quadric surface = robust.surface;
    Vector normal =
        facing.outward(site, new Vector(surface.normalX, surface.normalY, surface.normalZ));
    int at = FIELDS * site;
    values[at] = (float) surface.footX;
    values[at + 1] = (float) surface.footY;
    values[at + 2] = (float) surface.footZ;
    values[at + NORMAL] = (float) normal.x;
    values[at + NORMAL + 1] = (float) normal.y;
    values[at + NORMAL + 2] = (float) normal.z;
    values[at + SPACING] = (float) robust.spacing();
    values[at + RELATIVE_NOISE] = (float) (robust.noise() / robust.spacing());
    values[at + BALL] = (float) widestBall(robust, fit.search);
    surface.store(values, at + SURFACE);
    onSurface.set(site);
    double doubt = Math.max(CREASE_SPACINGS * robust.spacing(), CREASE_DEVIATIONS * robust.noise());
    double off = Math.max(OFF_SPACINGS * robust.spacing(), OFF_DEVIATIONS * robust.noise());
    doubtful.set(site, robust.creases.distance < doubt || Math.abs(robust.residual()) > off);
  }

  private static double widestBall(RobustFit robust, WideningSearch search) {
    double spacings = robust.creases.planes.size() > 0 ? WIDEST_BALL_AT_CREASE : WIDEST_BALL;
    int lastInLine = Math.max(search.widen(robust.ownLineSize()) - 1, 0);
    return Math.max(
        Math.max(spacings * robust.spacing(), BALL_IN_DEVIATIONS * robust.noise()),
        BALL_BETWEEN_LINES * Math.sqrt(search.neighbors.squaredDistance[lastInLine]));
  }
}

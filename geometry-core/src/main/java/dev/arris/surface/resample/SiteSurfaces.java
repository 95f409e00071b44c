package dev.arris.surface.resample;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.fit.Quadric;
import dev.arris.mls.RobustFit;
import dev.arris.surface.SiteFit;

/** Keeps the surface of each fitted site, and how densely it is sampled. Costs 72 bytes a site. */
final class SiteSurfaces {
  private static final int SPACING = Quadric.STORED;
  private static final int NOISE = SPACING + 1;
  private static final int COUNT = NOISE + 1;
  private static final int NORMAL = COUNT + 1;
  private static final int FIELDS = NORMAL + 3;

  /**
   * Among scan lines, the spacing is this share of the radius of a neighborhood that includes the
   * next line.
   */
  private static final double LINE_SHARE = 0.55;

  private final SiteFit fit;
  private final float[] values;

  SiteSurfaces(SiteFit fit) {
    this.fit = fit;
    values = new float[Math.multiplyExact(FIELDS, fit.tree.sites())];
  }

  /** Keeps the results of the site that was fitted last. */
  void keep(int site) {
    RobustFit robust = fit.robust;
    Neighborhood neighbors = fit.search.neighbors;
    int pastLine = fit.search.widen(Math.min(2 * robust.ownLineSize() + 1, robust.count())) - 1;
    double betweenLines = LINE_SHARE * Math.sqrt(neighbors.squaredDistance[pastLine]);
    int at = FIELDS * site;
    robust.surface.store(values, at);
    values[at + SPACING] = (float) Math.max(robust.spacing(), betweenLines);
    values[at + NOISE] = (float) robust.noise();
    values[at + COUNT] = robust.count();
    values[at + NORMAL] = (float) robust.surface.normalX;
    values[at + NORMAL + 1] = (float) robust.surface.normalY;
    values[at + NORMAL + 2] = (float) robust.surface.normalZ;
  }

  /** Whether a site was kept, and so lies on a surface. */
  boolean has(int site) {
    return count(site) > 0;
  }

  /** Gives a site's surface, in offsets from the site. */
  void load(int site, Quadric into) {
    into.load(values, FIELDS * site);
  }

  /** The distance between points, in the direction in which it is greatest. */
  double spacing(int site) {
    return values[FIELDS * site + SPACING];
  }

  /** The cosine between a site's normal and a direction, without its sign; 0 on no surface. */
  double cosine(int site, Vector direction) {
    int at = FIELDS * site + NORMAL;
    return Math.abs(direction.dot(values[at], values[at + 1], values[at + 2]));
  }

  double noise(int site) {
    return values[FIELDS * site + NOISE];
  }

  /** How many neighbors the fit had. */
  int count(int site) {
    return (int) values[FIELDS * site + COUNT];
  }
}

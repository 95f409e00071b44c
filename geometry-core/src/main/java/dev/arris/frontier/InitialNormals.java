package dev.arris.frontier;

import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.PrincipalAxes;
import java.util.Arrays;

/**
 * Stage 1 of section 3.1: a plane fit at each site, made on demand, and the test that tells
 * reliable points from ambiguous ones.
 *
 * <p>The paper gives no threshold for that test. Here it follows the lower quartile of the
 * ambiguities nearby, so that a noisy or curved surface has reliable points too.
 */
final class InitialNormals {
  /**
   * The floor of an ambiguity. It is above rounding error, so that all exact planes compare equal.
   */
  private static final double LEAST_AMBIGUITY = 1e-9;

  /** A fit with at most this ambiguity is reliable, even beside an exact plane. */
  private static final double ALWAYS_RELIABLE = 0.005;

  /** A reliable fit has at most this multiple of the lower quartile of the ambiguities nearby. */
  private static final double QUARTILE_FACTOR = 2.5;

  /**
   * A reliable fit has at most this multiple of the least ambiguity nearby. This limit matters near
   * a corner, where even the fits of the lower quartile are bent.
   */
  private static final double FLATTEST_FACTOR = 100;

  /** A fit whose minor variance is below this share of its major one may be a scan line. */
  private static final double NARROW = 0.05;

  final SiteNormals normals;

  private final NeighborSearch search;
  private final int count;
  private final Neighborhood neighbors;
  private final PlaneFit plane = new PlaneFit();
  private final float[] ambiguities;

  /** Fits planes to {@code count} neighbors, or to {@code wideCount} where those form a line. */
  InitialNormals(NeighborSearch search, int sites, int count, int wideCount) {
    this.search = search;
    this.count = count;
    normals = new SiteNormals(sites);
    neighbors = new Neighborhood(wideCount);
    ambiguities = new float[wideCount];
  }

  /** Fits all the sites of a neighborhood, and gives the greatest reliable ambiguity among them. */
  double fitAll(Neighborhood sites) {
    for (int i = 0; i < sites.size(); i++) {
      if (normals.ambiguity[sites.site[i]] == 0) {
        fit(sites.site[i]);
      }
      ambiguities[i] = normals.ambiguity[sites.site[i]];
    }
    Arrays.sort(ambiguities, 0, sites.size());
    double usual = QUARTILE_FACTOR * ambiguities[sites.size() / 4];
    return Math.max(ALWAYS_RELIABLE, Math.min(usual, FLATTEST_FACTOR * ambiguities[0]));
  }

  private void fit(int site) {
    PrincipalAxes axes = plane.axes;
    search.find(site, count, neighbors);
    plane.fit(neighbors, neighbors.size());
    if (axes.minor < NARROW * axes.major) {
      search.find(site, neighbors.capacity(), neighbors);
      plane.fit(neighbors, neighbors.size());
    }
    boolean spansPlane = axes.minor > NARROW * NARROW * axes.major;
    double ambiguity = spansPlane ? Math.max(axes.least / axes.minor, LEAST_AMBIGUITY) : 1;
    normals.set(site, axes.normalX, axes.normalY, axes.normalZ, ambiguity);
    // On a curved surface a fitted plane is tangent at its centroid, not at the site.
    normals.shiftX[site] = (float) plane.centerX;
    normals.shiftY[site] = (float) plane.centerY;
    normals.shiftZ[site] = (float) plane.centerZ;
  }
}

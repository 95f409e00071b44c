package dev.arris.surface.mesh;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Scramble;
import dev.arris.cloud.Vector;
import dev.arris.cloud.WideningSearch;
import java.util.BitSet;

/**
 * Chooses the sites whose projections onto their surfaces become mesh vertices: those that lie
 * clearly on one surface, whose neighbors support their tangent plane, and that are not too close
 * to another.
 *
 * <p>Reach: {@link #NEIGHBORS}, then that of their {@link TangentPlanes}. One instance serves one
 * thread.
 */
final class VertexSites {
  /** How many neighbors are checked for lying on a surface, where the noise is high. */
  static final int NEIGHBORS = 256;

  /** How many neighbors are checked where the noise is below {@link #LOW_NOISE}. */
  private static final int USUAL_NEIGHBORS = 64;

  /** The standard deviation below which noise is low, in point spacings. */
  private static final double LOW_NOISE = 0.15;

  /** How many of the nearest sites, the site included, may support it or be too close to it. */
  private static final int NEAREST = 13;

  /**
   * The least share of the neighbors that must lie on surfaces too, without noise. Here and there a
   * surface fits foliage by chance, with much noise, so the share grows with the noise.
   */
  private static final double LEAST_SHARE = 0.4;

  /** How much the required share of neighbors on surfaces grows per point spacing of noise. */
  private static final double SHARE_PER_NOISE = 3;

  /** The cap on the required share of neighbors on surfaces. */
  private static final double MOST_SHARE = 0.7;

  /**
   * The fewest neighbors that must support a site's tangent plane. At a corner, only a third of the
   * neighbors share a face on average, and often fewer.
   */
  private static final int LEAST_SUPPORTERS = 3;

  /** The least cosine between the normals of a site and of a neighbor that supports it. */
  private static final double SAME_SIDE = 0.5;

  /**
   * The steepest slope of the chord to a supporting neighbor, against the mean of the two tangent
   * planes. On a sphere that slope is 0.
   */
  private static final double SAME_SHEET = 0.2;

  /**
   * The least distance between two vertices, in point spacings. Between closer ones, any error
   * would make a needle triangle.
   */
  private static final double CROWDED = 0.25;

  private final TangentPlanes tangents;
  private final WideningSearch search;
  private final Neighborhood neighbors;
  private final BitSet judged = new BitSet();
  private final BitSet chosen = new BitSet();

  VertexSites(TangentPlanes tangents, double radius) {
    this.tangents = tangents;
    search = new WideningSearch(tangents.tree, radius, NEIGHBORS);
    neighbors = search.neighbors;
  }

  boolean has(int site) {
    if (!judged.get(site)) {
      judged.set(site);
      chosen.set(site, tangents.has(site) && !tangents.isDoubtful(site) && judge(site));
    }
    return chosen.get(site);
  }

  /**
   * A pseudorandom number from 0 to 1, hashed from a site's position. Of two sites that are too
   * close, the one with the lower number is kept.
   */
  double priority(int site) {
    KdTree tree = tangents.tree;
    return (Scramble.of(0, tree.x(site), tree.y(site), tree.z(site)) >>> 11) * 0x1p-53;
  }

  private boolean judge(int site) {
    search.moveTo(site);
    search.widen(tangents.relativeNoise(site) < LOW_NOISE ? USUAL_NEIGHBORS : NEIGHBORS);
    return isAmongSurfaces(site) && isSupported(site);
  }

  private boolean isAmongSurfaces(int site) {
    int onSurface = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      onSurface += tangents.has(neighbors.site[i]) ? 1 : 0;
    }
    double share =
        Math.min(LEAST_SHARE + SHARE_PER_NOISE * tangents.relativeNoise(site), MOST_SHARE);
    return onSurface >= share * neighbors.size();
  }

  private boolean isSupported(int site) {
    Vector normal = tangents.normal(site);
    double crowded = CROWDED * tangents.spacing(site);
    int supporters = 0;
    for (int i = 1; i < Math.min(NEAREST, neighbors.size()); i++) {
      int other = neighbors.site[i];
      if (!tangents.has(other)) {
        continue;
      }
      Vector chord = tangents.chord(site, other);
      Vector otherNormal = tangents.normal(other);
      double length = chord.length();
      if (length < crowded && !tangents.isDoubtful(other) && priority(other) < priority(site)) {
        return false;
      }
      double rise = Math.abs(chord.dot(normal) + chord.dot(otherNormal)) / 2;
      supporters += normal.dot(otherNormal) > SAME_SIDE && rise < SAME_SHEET * length ? 1 : 0;
    }
    return supporters >= Math.min(LEAST_SUPPORTERS, neighbors.size() - 1);
  }
}

package dev.arris.surface.mesh;

import dev.arris.cloud.Vector;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import dev.arris.surface.SiteFit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Each site's one-ring as a list of sites; made on first use and kept.
 *
 * <p>Reach: that of the fit and of the facing. One instance serves one thread.
 */
public final class OneRings {
  private static final int[] NO_RING = {};

  private final SiteFit fit;
  private final Facing facing;
  private final RingSearch search;
  private final IntConsumer widen;
  private final int[][] rings;
  private final BitSet searched = new BitSet();
  private final BitSet onSurface = new BitSet();
  private final BitSet open = new BitSet();

  /** Rings that run counterclockwise around the normal that {@code facing} gives. */
  public OneRings(SiteFit fit, Facing facing) {
    this.fit = fit;
    this.facing = facing;
    search = new RingSearch(fit.least, fit.usual, fit.most, fit.creaseAngle);
    widen = fit.search::widen;
    rings = new int[fit.tree.sites()][];
    Arrays.fill(rings, NO_RING);
  }

  /** A site's ring, which must not be changed; empty if it has none. */
  public int[] of(int site) {
    if (!searched.get(site)) {
      searched.set(site);
      if (fit.fit(site)) {
        onSurface.set(site);
        keep(
            site,
            search.find(
                fit.search.neighbors, fit.robust.noise(), fit.robust.creases.planes, widen));
      }
    }
    return rings[site];
  }

  /** Whether a site lies on a surface, with or without a ring. */
  public boolean isOnSurface(int site) {
    return of(site).length > 0 || onSurface.get(site);
  }

  /** The number of triangles that a site makes with its ring; an open ring lacks the last. */
  public int wedges(int site) {
    return of(site).length - (open.get(site) ? 1 : 0);
  }

  private void keep(int site, Ring ring) {
    if (ring.size() > 0) {
      Vector out = facing.outward(site, new Vector(ring.normalX, ring.normalY, ring.normalZ));
      ring.face(out.x, out.y, out.z);
      rings[site] = new int[ring.size()];
      Arrays.setAll(rings[site], place -> fit.search.neighbors.site[ring.entry(place)]);
      open.set(site, ring.isOpen());
    }
  }
}

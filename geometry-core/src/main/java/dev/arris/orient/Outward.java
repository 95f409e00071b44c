package dev.arris.orient;

import dev.arris.cloud.KdTree;

/**
 * Tells whether a normal at a site that the tile owns points out, by a vote of the facets around
 * it, each with the sign of its oriented patch.
 *
 * <p>Reach: that of {@link PatchGraph}. One instance serves one thread.
 */
public final class Outward {
  /** A site's own facet counts as this many links. */
  private static final double OWN_WEIGHT = 3;

  private final Facets facets;
  private final OrientedPatches patchwork;
  private final PatchSigns signs;

  /** Takes the same tree and radius as the tile's graph did. */
  public Outward(KdTree tree, double radius, PatchSigns signs) {
    facets = new Facets(tree, radius);
    patchwork = new OrientedPatches(tree, facets, signs.grid);
    this.signs = signs;
  }

  /** Positive if the normal points out, negative if it points in, and 0 if undecided. */
  public double facing(int site, double x, double y, double z) {
    double facing = OWN_WEIGHT * say(site, x, y, z, site);
    for (int link = 0; link < Facets.LINKS; link++) {
      facing += say(site, x, y, z, facets.link(site, link));
    }
    return facing;
  }

  private double say(int site, double x, double y, double z, int voter) {
    int patch = patchwork.patch(voter);
    if (patch == OrientedPatches.NONE) {
      return 0;
    }
    int sign = signs.of(patchwork.names.get(patch)) * patchwork.sign(voter);
    return sign * facets.trust(voter) * facets.agreement(site, x, y, z, voter);
  }
}

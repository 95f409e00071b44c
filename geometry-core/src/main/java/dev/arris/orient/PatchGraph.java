package dev.arris.orient;

import dev.arris.cloud.KdTree;
import java.io.Serializable;

/**
 * A tile's part of the global graph of oriented patches ({@link OrientedPatches}): the votes of the
 * sites that it owns, and the patches that those votes touch. A patch that several tiles report is
 * the same in each.
 *
 * <p>Reach: {@link PatchGrid#NEIGHBORS} neighbors, a cell's diagonal, and two more such hops.
 */
public final class PatchGraph implements Serializable {
  private static final long serialVersionUID = 1;

  final long[] names;
  final SurfaceIntegrals[] extents;
  final SignVotes ballots;

  /** Builds the graph of a tile, which owns the first {@code owned} points of the tree. */
  public PatchGraph(KdTree tree, int owned, double radius, PatchGrid grid) {
    Facets facets = new Facets(tree, radius);
    OrientedPatches patchwork = new OrientedPatches(tree, facets, grid);
    SignVotes votes = new SignVotes();
    for (int site = 0; site < tree.sites(); site++) {
      int patch = tree.point(site, 0) < owned ? patchwork.patch(site) : OrientedPatches.NONE;
      for (int link = 0; patch != OrientedPatches.NONE && link <= Facets.LINKS; link++) {
        boolean isBridge = link == Facets.LINKS;
        int other = isBridge ? facets.bridge(site) : facets.link(site, link);
        int across = patchwork.patch(other);
        if (across != OrientedPatches.NONE
            && across != patch
            && (!isBridge || facets.meet(site, other))) {
          int sign = patchwork.sign(site) * patchwork.sign(other);
          votes.add(patch, across, (long) sign * facets.vote(site, other), 1);
        }
      }
    }
    names = patchwork.names.stream().mapToLong(Long::longValue).toArray();
    extents = patchwork.extents.toArray(new SurfaceIntegrals[0]);
    ballots = votes.tallied(names.length);
    ballots.resize(ballots.size);
  }
}

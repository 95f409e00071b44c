package dev.arris.orient;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Scramble;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Divides the sites of each grid cell into <em>oriented patches</em>: connected sets whose facets
 * are oriented alike by a clear majority. The side that they then face is the patch's front. A cell
 * is solved on first use, from its own sites in the order of their coordinates, so every tile that
 * sees all of it finds the same patches. One instance serves one thread.
 */
final class OrientedPatches {
  /** The patch of a site that lies on no surface, or on too small a piece. */
  static final int NONE = -1;

  /**
   * The majority that joins two clusters within a cell, as a share of a unanimous vote. Weaker
   * joins are left to the global graph, which sees their whole border.
   */
  private static final double SURE_MAJORITY = 0.5;

  /** A cluster of fewer sites than this is joined within its cell by a weaker majority too. */
  private static final int SMALL_CLUSTER = 8;

  private static final int UNSOLVED = -2;

  /** For each patch so far, a hash of its root's position. */
  final List<Long> names = new ArrayList<>();

  final List<SurfaceIntegrals> extents = new ArrayList<>();

  private final KdTree tree;
  private final Facets facets;
  private final PatchGrid grid;

  /** Links the sites of each cell into a circular list. */
  private final int[] nextInCell;

  private final int[] rankInCell;
  private final int[] patches;
  private final byte[] signs;

  OrientedPatches(KdTree tree, Facets facets, PatchGrid grid) {
    this.tree = tree;
    this.facets = facets;
    this.grid = grid;
    nextInCell = new int[tree.sites()];
    rankInCell = new int[tree.sites()];
    patches = new int[tree.sites()];
    signs = new byte[tree.sites()];
    Arrays.fill(patches, UNSOLVED);
    Map<List<Double>, Integer> firstInCell = new HashMap<>();
    for (int site = 0; site < tree.sites(); site++) {
      List<Double> cell = List.of(cell(tree.x(site)), cell(tree.y(site)), cell(tree.z(site)));
      Integer known = firstInCell.putIfAbsent(cell, site);
      int first = known == null ? site : known;
      nextInCell[site] = nextInCell[first];
      nextInCell[first] = site;
    }
  }

  /** The number of a site's patch, or {@link #NONE}. Prepares the site's facet. */
  int patch(int site) {
    if (patches[site] == UNSOLVED) {
      solve(sitesOfCell(site));
    }
    return patches[site];
  }

  /** 1 if the facet of a site with a patch points to the patch's front, else -1. */
  int sign(int site) {
    return signs[site];
  }

  private double cell(double coordinate) {
    return Math.floor(coordinate / grid.side);
  }

  private int[] sitesOfCell(int member) {
    List<Integer> sites = new ArrayList<>(List.of(member));
    for (int site = nextInCell[member]; site != member; site = nextInCell[site]) {
      sites.add(site);
    }
    sites.sort(tree::comparePositions);
    return sites.stream().mapToInt(Integer::intValue).toArray();
  }

  private void solve(int[] sites) {
    long[] sizes = new long[sites.length];
    Arrays.fill(sizes, 1);
    SignedUnionFind clusters = new SignedUnionFind(sizes, innerVotes(sites));
    clusters.join(SURE_MAJORITY, Math.max(SMALL_CLUSTER, grid.leastPatch));
    for (int rank = 0; rank < sites.length; rank++) {
      boolean isPatch =
          clusters.root(rank) == rank
              && clusters.size(rank) >= grid.leastPatch
              && facets.trust(sites[rank]) > 0;
      patches[sites[rank]] = isPatch ? open(sites[rank]) : NONE;
    }
    for (int rank = 0; rank < sites.length; rank++) {
      int site = sites[rank];
      int sign = clusters.sign(rank);
      patches[site] = patches[sites[clusters.root(rank)]];
      signs[site] = (byte) sign;
      if (patches[site] != NONE) {
        extents
            .get(patches[site])
            .add(
                tree.x(site),
                tree.y(site),
                tree.z(site),
                facets.area(site),
                sign * facets.normal(site, 0),
                sign * facets.normal(site, 1),
                sign * facets.normal(site, 2));
      }
    }
  }

  private SignVotes innerVotes(int[] sites) {
    for (int rank = 0; rank < sites.length; rank++) {
      facets.prepare(sites[rank]);
      rankInCell[sites[rank]] = rank;
    }
    SignVotes votes = new SignVotes();
    votes.resize(Facets.LINKS * sites.length);
    for (int rank = 0; rank < sites.length; rank++) {
      int site = sites[rank];
      for (int link = 0; facets.trust(site) > 0 && link < Facets.LINKS; link++) {
        int other = facets.link(site, link);
        int otherRank = rankInCell[other];
        if (otherRank < sites.length && sites[otherRank] == other && facets.trust(other) > 0) {
          votes.add(rank, otherRank, facets.vote(site, other), 1);
        }
      }
    }
    return votes;
  }

  private int open(int root) {
    names.add(Scramble.of(0, tree.x(root), tree.y(root), tree.z(root)));
    extents.add(new SurfaceIntegrals(tree.x(root), tree.y(root), tree.z(root)));
    return names.size() - 1;
  }
}

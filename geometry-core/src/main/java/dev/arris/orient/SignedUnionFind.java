package dev.arris.orient;

import java.util.Arrays;

/**
 * A union-find forest in which each node has a sign relative to its root. It merges nodes into
 * consistently oriented clusters, the clearest majorities first. Unlike in a spanning tree, a join
 * weighs all the votes between two clusters, so that no single bad link can flip a region. The
 * result depends on the nodes' numbers, but not on the order of the edges.
 */
final class SignedUnionFind {
  /** The majority that each round requires, as a share of a unanimous vote. */
  private static final double[] MAJORITIES = {0.85, 0.7, 0.5, 0.35, 0.2, 0.1};

  /**
   * A border between clusters counts as having at least this many votes per square root of the
   * smaller cluster's points, so that a narrow border has a weaker majority.
   */
  private static final double NARROW = 2;

  private final int[] parent;
  private final byte[] signToParent;
  private final long[] sizes;
  private SignVotes votes;

  /** Starts with each node alone. Takes over {@code sizes}, the nodes' numbers of points. */
  SignedUnionFind(long[] sizes, SignVotes initialVotes) {
    this.sizes = sizes;
    parent = new int[sizes.length];
    signToParent = new byte[sizes.length];
    Arrays.setAll(parent, node -> node);
    Arrays.fill(signToParent, (byte) 1);
    votes = initialVotes.tallied(sizes.length);
  }

  /**
   * Merges clusters until no more can be. A cluster of {@code small} points or more joins a larger
   * one only by at least {@code majority}.
   */
  void join(double majority, long small) {
    for (double asked : MAJORITIES) {
      while (joinOnce(asked, asked >= majority ? Long.MAX_VALUE : small)) {
        retally();
      }
    }
  }

  /** The root of a node's cluster. */
  int root(int node) {
    return parent[node];
  }

  /** 1 if a node agrees with its root, and -1 if it must be flipped. */
  int sign(int node) {
    return signToParent[node];
  }

  long size(int root) {
    return sizes[root];
  }

  /**
   * One round of merging. Each cluster joins only the larger one with which it has the clearest
   * majority, so none can bridge two others.
   */
  private boolean joinOnce(double majority, long below) {
    double[] surest = new double[parent.length];
    boolean joined = false;
    for (int edge = 0; edge < votes.size; edge++) {
      boolean isLowSmaller = sizes[votes.low[edge]] < sizes[votes.high[edge]];
      int smaller = isLowSmaller ? votes.low[edge] : votes.high[edge];
      int larger = isLowSmaller ? votes.high[edge] : votes.low[edge];
      double voters =
          Math.max((double) votes.count[edge], NARROW * Math.sqrt((double) sizes[smaller]));
      double share = Math.abs(votes.sum[edge]) / (voters * Facets.FULL_VOTE);
      if (share >= majority
          && sizes[smaller] < below
          && (share > surest[smaller] || (share == surest[smaller] && larger < parent[smaller]))) {
        surest[smaller] = share;
        parent[smaller] = larger;
        signToParent[smaller] = (byte) Long.signum(votes.sum[edge]);
        joined = true;
      }
    }
    flatten();
    for (int node = 0; node < parent.length; node++) {
      sizes[parent[node]] += surest[node] > 0 ? sizes[node] : 0;
    }
    return joined;
  }

  /** Points every node at its root, by halving the paths. */
  private void flatten() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int node = 0; node < parent.length; node++) {
        int above = parent[node];
        if (parent[above] != above) {
          signToParent[node] = (byte) (signToParent[node] * signToParent[above]);
          parent[node] = parent[above];
          moved = true;
        }
      }
    }
  }

  private void retally() {
    int edges = votes.size;
    votes.size = 0;
    for (int edge = 0; edge < edges; edge++) {
      int a = votes.low[edge];
      int b = votes.high[edge];
      votes.add(root(a), root(b), votes.sum[edge] * sign(a) * sign(b), votes.count[edge]);
    }
    votes = votes.tallied(parent.length);
  }
}

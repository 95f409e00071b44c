package dev.arris.orient;

import dev.arris.cloud.Frame;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;

/** For each oriented patch of a whole cloud, whether its front is the outside. Immutable. */
public final class PatchSigns implements Serializable {
  private static final long serialVersionUID = 1;

  final PatchGrid grid;

  private final long[] names;
  private final byte[] signs;

  /**
   * Joins and solves the graphs of all tiles, in any order. Each site must have voted in exactly
   * one.
   */
  public PatchSigns(PatchGrid grid, Collection<PatchGraph> graphs) {
    this(grid, graphs, Frame.PLAIN);
  }

  /** Joins and solves the graphs of all tiles, for points in a frame that tells where up is. */
  public PatchSigns(PatchGrid grid, Collection<PatchGraph> graphs, Frame frame) {
    this.grid = grid;
    names = distinctNames(graphs);
    SurfaceIntegrals[] extents = new SurfaceIntegrals[names.length];
    SignVotes votes = new SignVotes();
    votes.resize(graphs.stream().mapToInt(graph -> graph.ballots.size).sum());
    for (PatchGraph graph : graphs) {
      int[] nodes = new int[graph.names.length];
      for (int patch = 0; patch < nodes.length; patch++) {
        nodes[patch] = Arrays.binarySearch(names, graph.names[patch]);
        extents[nodes[patch]] = graph.extents[patch];
      }
      SignVotes own = graph.ballots;
      for (int edge = 0; edge < own.size; edge++) {
        votes.add(nodes[own.low[edge]], nodes[own.high[edge]], own.sum[edge], own.count[edge]);
      }
    }
    long[] sizes = Arrays.stream(extents).mapToLong(extent -> extent.points).toArray();
    SignedUnionFind surfaces = new SignedUnionFind(sizes, votes);
    surfaces.join(0, 0);
    signs = new OutsideClassifier(extents, surfaces, frame).signs();
  }

  /** The number of nodes in the global graph. */
  public int patches() {
    return names.length;
  }

  /** 1 if a patch's front is out, -1 if its back is, and 0 if undecided. */
  int of(long name) {
    int node = Arrays.binarySearch(names, name);
    if (node < 0) {
      throw new IllegalStateException("a tile found a patch that no tile had reported");
    }
    return signs[node];
  }

  private static long[] distinctNames(Collection<PatchGraph> graphs) {
    return graphs.stream()
        .flatMapToLong(graph -> Arrays.stream(graph.names))
        .sorted()
        .distinct()
        .toArray();
  }
}

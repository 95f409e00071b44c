package dev.arris.surface.crease;

import dev.arris.cloud.KdTree;
import dev.arris.surface.SiteFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The graph of the creases, computed site by site. A link joins two nodes that are each other's
 * successor, or a node and the corner that succeeds it. A node without any link is dropped.
 *
 * <p>Reach: see {@link #reach}. One instance serves one thread.
 */
public final class CreaseNetwork {
  /**
   * A consensus takes votes from this many times the usual neighbors, so as to see across a gap.
   */
  private static final int CONSENSUS_FACTOR = 6;

  /** The search for the next node looks at this many times the usual neighbors. */
  private static final int LINK_FACTOR = 16;

  private static final int PROGRESS_STEP = 1024;

  private final KdTree tree;
  private final CreaseCandidates candidates;
  private final NodeSelection nodes;
  private final int linkNeighbors;
  private final Map<Node, List<Node>> successors = new HashMap<>();
  private final Map<CreaseCandidate, List<EdgeEstimate>> edges = new HashMap<>();

  /** Tells {@code onSurface} of each site on a surface, while {@code fit} holds its results. */
  public CreaseNetwork(SiteFit fit, IntConsumer onSurface) {
    tree = fit.tree;
    candidates = new CreaseCandidates(fit, onSurface);
    nodes =
        new NodeSelection(fit.tree, candidates, Math.min(CONSENSUS_FACTOR * fit.usual, fit.most));
    linkNeighbors = Math.min(LINK_FACTOR * fit.usual, fit.most);
  }

  /**
   * The neighbor counts of the hops: to a node's successor, to that one's successors, then those of
   * the node selection, then those of a fit.
   */
  public static int[] reach(int usual, int most) {
    int[] hops = new int[2 + NodeSelection.HOPS];
    Arrays.fill(hops, Math.min(CONSENSUS_FACTOR * usual, most));
    hops[0] = hops[1] = Math.min(LINK_FACTOR * usual, most);
    return SiteFit.reachAfter(usual, most, hops);
  }

  /**
   * Fits the sites that hold one of the first {@code owned} points, and tells {@code progress} how
   * many more are done. That is most of the work, and it is fastest in the sites' own order.
   */
  public void prepareOwned(int owned, IntConsumer progress) {
    int done = 0;
    for (int site = 0; site < tree.sites(); site++) {
      if (tree.point(site, 0) < owned) {
        prepare(site);
        if (++done % PROGRESS_STEP == 0) {
          progress.accept(PROGRESS_STEP);
        }
      }
    }
  }

  /** Fits a site unless that is done. */
  public void prepare(int site) {
    candidates.of(site);
  }

  /** The edges of a site's own face that lie near it and that the votes around it confirm. */
  public List<EdgeEstimate> edges(int site) {
    CreaseCandidate candidate = candidates.of(site);
    return candidate == null ? List.of() : edges.computeIfAbsent(candidate, nodes::confirmedEdges);
  }

  /** The links that start from a site's node: none, one or two. */
  public List<Link> links(int site) {
    Node node = nodes.onEdge(site);
    if (node == null) {
      return List.of();
    }
    List<Link> links = new ArrayList<>(2);
    for (Node next : successors(node)) {
      if (next.isCorner() ? sees(next, node) : successors(next).contains(node)) {
        links.add(new Link(node, next));
      }
    }
    return links;
  }

  /** The corner that belongs to a site. */
  public @Nullable Node corner(int site) {
    Node corner = nodes.corner(site);
    if (corner != null) {
      for (CreaseCandidate other : candidates.around(site, linkNeighbors)) {
        Node node = nodes.onEdge(other.site);
        if (node != null && successors(node).contains(corner)) {
          return corner;
        }
      }
    }
    return null;
  }

  private boolean sees(Node corner, Node node) {
    return candidates.around(corner.site, linkNeighbors).stream()
        .anyMatch(s -> s.site == node.site);
  }

  private List<Node> successors(Node node) {
    return successors.computeIfAbsent(node, this::findSuccessors);
  }

  private List<Node> findSuccessors(Node node) {
    List<CreaseCandidate> around = candidates.around(node.site, linkNeighbors);
    List<Node> found = new ArrayList<>(2);
    for (int sign = -1; sign <= 1; sign += 2) {
      Node next = SuccessorSearch.of(node, node.along.times(sign), around, nodes);
      if (next != null) {
        found.add(next);
      }
    }
    return found;
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Scramble;
import dev.arris.cloud.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the confirmed edge votes that become nodes, so that these lie a few spacings apart: two
 * rounds of Luby's maximal independent set algorithm, with priorities hashed from the sites'
 * coordinates.
 *
 * <p>Reach: {@link #HOPS} hops of a consensus's neighbors, and then a fit's.
 */
final class NodeSelection {
  static final int HOPS = 4;

  private final KdTree tree;
  private final CreaseCandidates candidates;
  private final int neighbors;
  private final @Nullable EdgeConsensus[] consensuses;
  private final @Nullable Node[] corners;
  private final BitSet isCornerKnown = new BitSet();
  private final IntPredicate winsFirst = memoized(site -> leads(site, this::isConfirmed));
  private final IntPredicate isUndecided = memoized(site -> isConfirmed(site) && !isBeaten(site));
  private final IntPredicate winsSecond = memoized(site -> leads(site, isUndecided));

  /** Takes the number of {@code neighbors} that vote in each consensus. */
  NodeSelection(KdTree tree, CreaseCandidates candidates, int neighbors) {
    this.tree = tree;
    this.candidates = candidates;
    this.neighbors = neighbors;
    consensuses = new EdgeConsensus[tree.sites()];
    corners = new Node[tree.sites()];
  }

  /** The node on an edge that belongs to a site. */
  @Nullable Node onEdge(int site) {
    EdgeConsensus consensus = consensus(site);
    return consensus != null && (winsFirst.test(site) || winsSecond.test(site))
        ? consensus.node
        : null;
  }

  /** The corner that belongs to a site. */
  @Nullable Node corner(int site) {
    CreaseCandidate own = candidates.of(site);
    if (own != null && own.corner != null && !isCornerKnown.get(site)) {
      isCornerKnown.set(site);
      corners[site] =
          CornerConsensus.node(tree, own, own.corner, candidates.around(site, neighbors));
    }
    return corners[site];
  }

  /** Those of a site's edges that lie on one line with a confirmed vote nearby. */
  List<EdgeEstimate> confirmedEdges(CreaseCandidate own) {
    List<CreaseCandidate> around = candidates.around(own.site, neighbors);
    List<EdgeEstimate> edges = new ArrayList<>(own.edges);
    edges.removeIf(
        edge ->
            around.stream()
                .noneMatch(
                    s ->
                        s.vote != null
                            && EdgeConsensus.areOnOneLine(edge, s.vote)
                            && isConfirmed(s.site)));
    return edges;
  }

  private @Nullable EdgeConsensus consensus(int site) {
    CreaseCandidate own = candidates.of(site);
    if (own != null && own.vote != null && consensuses[site] == null) {
      consensuses[site] = new EdgeConsensus(own, own.vote, candidates.around(site, neighbors));
    }
    return consensuses[site];
  }

  private boolean isConfirmed(int site) {
    EdgeConsensus consensus = consensus(site);
    return consensus != null && consensus.node != null;
  }

  /**
   * Whether a site takes part in a round, and has a higher priority than all its rivals that do.
   */
  private boolean leads(int site, IntPredicate isIn) {
    long rank = rank(site);
    return isIn.test(site) && !hasRival(site, rival -> rank(rival) > rank && isIn.test(rival));
  }

  private boolean isBeaten(int site) {
    return hasRival(site, winsFirst);
  }

  private boolean hasRival(int site, IntPredicate such) {
    EdgeConsensus consensus = consensus(site);
    for (int i = 0; consensus != null && i < consensus.rivals.length; i++) {
      if (such.test(consensus.rivals[i])) {
        return true;
      }
    }
    return false;
  }

  private long rank(int site) {
    return Scramble.of(0, Vector.of(tree, site));
  }

  private static IntPredicate memoized(IntPredicate question) {
    BitSet asked = new BitSet();
    BitSet answers = new BitSet();
    return site -> {
      if (!asked.get(site)) {
        answers.set(site, question.test(site));
        asked.set(site);
      }
      return answers.get(site);
    };
  }
}

package dev.arris.surface.crease;

import dev.arris.cloud.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edges and the corner that one site's fit finds beside it, before other sites confirm them.
 */
final class CreaseCandidate {
  final int site;

  /** The edges of the site's face that are near it. */
  final List<EdgeEstimate> edges;

  /** The site's vote: the nearest of its edges that the points of both faces support. */
  final @Nullable EdgeEstimate vote;

  /** Where three faces meet, if the site is among the nearest to that. */
  final @Nullable CornerEstimate corner;

  /** The normal of the site's face. */
  final Vector normal;

  /** The point spacing of the densest face. */
  final double spacing;

  CreaseCandidate(
      int site,
      List<EdgeEstimate> edges,
      @Nullable EdgeEstimate vote,
      @Nullable CornerEstimate corner,
      Vector normal,
      double spacing) {
    this.site = site;
    this.edges = edges;
    this.vote = vote;
    this.corner = corner;
    this.normal = normal;
    this.spacing = spacing;
  }
}

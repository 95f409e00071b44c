package dev.arris.analysis;

import dev.arris.cloud.WideningSearch;
import dev.arris.operator.Tile;
import org.jspecify.annotations.Nullable;

/**
 * What the column groups of one tile share, so that nothing is computed twice for a site. No group
 * can tell from it which others were asked for. One instance serves one thread.
 */
public final class Workspace {
  public final Tile tile;
  public final AnalysisOptions options;

  /** The neighbors of the current site. Use only as many as {@code widen} returns. */
  public final WideningSearch search;

  private @Nullable SurfaceEstimate surface;
  private @Nullable DelaunayBalls balls;

  Workspace(Tile tile, AnalysisOptions options) {
    this.tile = tile;
    this.options = options;
    search = new WideningSearch(tile.tree(), options.radius(), options.maxNeighbors());
  }

  /** The surface at the current site. Ask for it in {@link ColumnGroup#start}, and keep it. */
  public SurfaceEstimate surface() {
    if (surface == null) {
      surface =
          new SurfaceEstimate(
              tile,
              options,
              search,
              options.normals() == NormalMethod.DELAUNAY ? balls().normal : null);
    }
    return surface;
  }

  DelaunayBalls balls() {
    if (balls == null) {
      balls = new DelaunayBalls(tile.tree(), options);
    }
    return balls;
  }

  void moveTo(int site) {
    search.moveTo(site);
    if (surface != null) {
      surface.moveTo(site);
    }
  }
}

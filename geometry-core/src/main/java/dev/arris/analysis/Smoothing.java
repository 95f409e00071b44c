package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.Tile;
import dev.arris.surface.RingFilter;
import dev.arris.surface.SiteFit;
import dev.arris.surface.Smoother;
import java.util.List;

/**
 * The operator of {@code arris smooth}: each point at its position without noise, with the normal
 * there. A point on no surface stays where it is, and has no normal.
 */
public final class Smoothing extends OrientedOperator {

  private static final long serialVersionUID = 1;

  private final SmoothMethod method;
  private final int iterations;

  /** Only the ring filter takes {@code iterations}, 1 or more. The other methods make one step. */
  public Smoothing(AnalysisOptions options, SmoothMethod method, int iterations) {
    super(options);
    this.method = method;
    this.iterations = iterations;
  }

  @Override
  public RowKind rowKind() {
    return RowKind.MOVED_POINTS;
  }

  @Override
  public List<Column> columns() {
    return NormalColumns.NORMAL;
  }

  @Override
  public Reach reach() {
    return method == SmoothMethod.RING
        ? new Reach(
            options.radius(),
            RingFilter.reach(options.usualNeighbors(), options.maxNeighbors(), iterations))
        : options.fitReach();
  }

  @Override
  public RowSource start(Tile tile) {
    KdTree tree = tile.tree();
    Orientation normal = new Orientation(tile, options);
    Smoother smoother = smoother(options.fitOf(tree), tile.owned());
    return RowSource.ofOwnedPoints(
        tile,
        (site, rows) -> {
          if (smoother.move(site)) {
            normal.turn(site, smoother.normalX, smoother.normalY, smoother.normalZ);
            rows.moveTo(
                tree.x(site) + smoother.x, tree.y(site) + smoother.y, tree.z(site) + smoother.z);
            rows.set(NormalColumns.NORMAL, normal.x, normal.y, normal.z);
          }
        });
  }

  private Smoother smoother(SiteFit fit, int owned) {
    if (method == SmoothMethod.RING) {
      return new RingFilter(fit, owned, iterations);
    }
    return method == SmoothMethod.MLS ? Smoother.levin(fit) : Smoother.robust(fit);
  }
}

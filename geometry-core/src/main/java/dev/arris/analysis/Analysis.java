package dev.arris.analysis;

import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.SiteWriter;
import dev.arris.operator.Tile;
import java.util.List;

/** The operator of {@code arris analyze}: each input point, with the column groups asked for. */
public final class Analysis extends OrientedOperator {
  private static final long serialVersionUID = 1;

  public Analysis(AnalysisOptions options) {
    super(options);
  }

  @Override
  public RowKind rowKind() {
    return RowKind.INPUT_POINTS;
  }

  @Override
  public List<Column> columns() {
    return options.columns();
  }

  @Override
  public Reach reach() {
    return options.groups().stream()
        .map(group -> group.reach(options))
        .reduce(new Reach(options.radius()), Reach::union);
  }

  @Override
  public int bytesPerPoint() {
    return options.usesBalls() ? DelaunayBalls.BYTES_PER_POINT : USUAL_BYTES_PER_POINT;
  }

  @Override
  public RowSource start(Tile tile) {
    Workspace workspace = new Workspace(tile, options);
    SiteWriter[] writers =
        options.groups().stream().map(group -> group.start(workspace)).toArray(SiteWriter[]::new);
    return RowSource.ofOwnedPoints(
        tile,
        (site, rows) -> {
          workspace.moveTo(site);
          for (SiteWriter writer : writers) {
            writer.write(site, rows);
          }
        });
  }
}

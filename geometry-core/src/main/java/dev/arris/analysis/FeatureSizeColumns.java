package dev.arris.analysis;

import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.util.List;

/** The group {@code feature-size}: the distance to the medial axis, up to a cap. */
final class FeatureSizeColumns implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final Column FEATURE_SIZE = Column.number("feature_size");
  private static final Column CAPPED = Column.flag("feature_size_capped");

  @Override
  public String name() {
    return "feature-size";
  }

  @Override
  public List<Column> columns() {
    return List.of(FEATURE_SIZE, CAPPED);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return DelaunayBalls.axisReach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    DelaunayBalls balls = workspace.balls();
    return (site, rows) -> {
      double size = balls.axis().featureSize(site, balls.cap);
      rows.set(FEATURE_SIZE, size);
      rows.set(CAPPED, size < balls.cap ? 0 : 1);
    };
  }
}

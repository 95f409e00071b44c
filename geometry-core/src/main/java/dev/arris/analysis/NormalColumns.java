package dev.arris.analysis;

import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.util.List;

/** The group {@code normal}: the oriented unit normal. */
final class NormalColumns implements ColumnGroup {
  static final List<Column> NORMAL = Column.direction("normal");

  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "normal";
  }

  @Override
  public List<Column> columns() {
    return NORMAL;
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return SurfaceEstimate.normalReach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    SurfaceEstimate surface = workspace.surface();
    return (site, rows) -> {
      Orientation normal = surface.normal();
      if (normal != null) {
        rows.set(NORMAL, normal.x, normal.y, normal.z);
      }
    };
  }
}

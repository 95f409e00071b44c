package dev.arris.analysis;

import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.util.List;

/** The group {@code geometry}: the position again, as a GIS reads it. The file writer fills it. */
final class GeometryColumn implements ColumnGroup {

  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "geometry";
  }

  @Override
  public List<Column> columns() {
    return List.of(Column.geometry());
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return new Reach(options.radius());
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    return (site, rows) -> {};
  }
}

package dev.arris.example;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.ColumnGroup;
import dev.arris.analysis.Workspace;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The group {@code relief}: the range of heights among a point's nearest neighbors. */
final class ReliefColumns implements ColumnGroup {
  private static final long serialVersionUID = 1;
  private static final Column RELIEF = Column.number("relief");

  @Override
  public String name() {
    return "relief";
  }

  @Override
  public List<Column> columns() {
    return List.of(RELIEF);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return new Reach(options.radius(), options.usualNeighbors());
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    return (site, rows) -> {
      int count = workspace.search.widen(workspace.options.usualNeighbors());
      DoubleSummaryStatistics heights =
          Arrays.stream(workspace.search.neighbors.z, 0, count).summaryStatistics();
      rows.set(RELIEF, heights.getMax() - heights.getMin());
    };
  }
}

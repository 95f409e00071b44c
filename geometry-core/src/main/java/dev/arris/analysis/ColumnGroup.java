package dev.arris.analysis;

import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.io.Serializable;
import java.util.List;

/** Columns of {@code arris analyze} that are asked for together. See {@link ColumnGroups#ALL}. */
public interface ColumnGroup extends Serializable {
  /** The word for {@code --columns}. */
  String name();

  /** In output order. */
  List<Column> columns();

  /** The points that can influence these columns of a point. */
  Reach reach(AnalysisOptions options);

  /**
   * Starts on a tile. When the writer is called, the workspace has been moved to its site. What the
   * writer keeps from one site must not change the values of the next.
   */
  SiteWriter start(Workspace workspace);
}

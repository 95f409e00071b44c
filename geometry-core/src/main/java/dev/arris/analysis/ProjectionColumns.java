package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.fit.Quadric;
import dev.arris.mls.Creases;
import dev.arris.mls.RobustFit.Support;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import java.util.List;

/** The group {@code projection}: the point on its surface. A point on none stays where it is. */
final class ProjectionColumns implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final List<Column> PROJECTED = Column.position("projected");

  @Override
  public String name() {
    return "projection";
  }

  @Override
  public List<Column> columns() {
    return PROJECTED;
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return SurfaceEstimate.reach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    SurfaceEstimate surface = workspace.surface();
    KdTree tree = workspace.tile.tree();
    return (site, rows) -> {
      double x = tree.x(site);
      double y = tree.y(site);
      double z = tree.z(site);
      if (surface.support() == Support.SURFACE) {
        Creases creases = surface.fit().creases;
        Quadric fitted = surface.fit().surface;
        x += creases.onCrease ? creases.x : fitted.footX;
        y += creases.onCrease ? creases.y : fitted.footY;
        z += creases.onCrease ? creases.z : fitted.footZ;
      }
      rows.set(PROJECTED, x, y, z);
    };
  }
}

package dev.arris.analysis;

import dev.arris.cloud.WideningSearch;
import dev.arris.mls.RobustFit;
import dev.arris.mls.RobustFit.Support;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.SiteWriter;
import dev.arris.ring.Ring;
import dev.arris.shape.Shape;
import dev.arris.shape.ShapeFit;
import dev.arris.shape.ShapeModels;
import java.util.List;

/** The group {@code shape}: the class of the local shape, and how well it fits. */
final class ShapeColumns implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final Column SHAPE = Column.label("shape", Shape.values());
  private static final Column SHAPE_SCORE = Column.number("shape_score");
  private static final Column BEND_ANGLE = Column.number("bend_angle");

  @Override
  public String name() {
    return "shape";
  }

  @Override
  public List<Column> columns() {
    return List.of(SHAPE, SHAPE_SCORE, BEND_ANGLE);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return SurfaceEstimate.reach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    SurfaceEstimate surface = workspace.surface();
    ShapeModels models = new ShapeModels(workspace.options.creaseAngle());
    return (site, rows) -> {
      Support support = surface.support();
      if (support != Support.SURFACE) {
        rows.set(
            SHAPE,
            support == Support.SCATTER
                ? Shape.SCATTER
                : support == Support.LINE ? Shape.LINE : Shape.ISOLATED);
        return;
      }
      // Where the ring gives the normal, it gives the shape too.
      Ring ring = workspace.options.normals() == NormalMethod.RING ? surface.ring() : null;
      ShapeFit found = ring != null ? ring.shapeFit() : classify(models, surface.fit(), workspace);
      rows.set(SHAPE, found.shape());
      rows.set(SHAPE_SCORE, found.score());
      rows.set(BEND_ANGLE, found.bendAngle());
    };
  }

  private static ShapeFit classify(ShapeModels models, RobustFit fit, Workspace workspace) {
    WideningSearch search = workspace.search;
    return models.classify(
        search.neighbors,
        search.widen(Math.max(workspace.options.usualNeighbors(), fit.lineSize())),
        fit.surface.normalX,
        fit.surface.normalY,
        fit.surface.normalZ,
        fit.noise(),
        fit.creases.planes,
        search::widen);
  }
}

package dev.arris.analysis;

import dev.arris.fit.Quadric;
import dev.arris.mls.RobustFit;
import dev.arris.mls.RobustFit.Support;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.Rows;
import dev.arris.operator.SiteWriter;
import java.util.List;
import java.util.Objects;

/** The group {@code fit}: what the robust fit found around a point. */
final class FitColumns implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final Column FIT = Column.label("fit", FitKind.values());
  private static final Column RESIDUAL = Column.number("residual");
  private static final Column NOISE = Column.number("noise");
  private static final Column SPACING = Column.number("spacing");
  private static final Column CREASE_DISTANCE = Column.number("crease_distance");
  private static final Column CREASE_ANGLE = Column.number("crease_angle");
  private static final Column CURVATURE_MIN = Column.number("curvature_min");
  private static final Column CURVATURE_MAX = Column.number("curvature_max");

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        FIT, RESIDUAL, NOISE, SPACING, CREASE_DISTANCE, CREASE_ANGLE, CURVATURE_MIN, CURVATURE_MAX);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return SurfaceEstimate.reach(options);
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    SurfaceEstimate surface = workspace.surface();
    return (site, rows) -> write(surface, rows);
  }

  /** The signs of the residual and the curvatures follow the oriented normal. */
  private static void write(SurfaceEstimate estimate, Rows rows) {
    RobustFit fit = estimate.fit();
    Support support = estimate.support();
    rows.set(FIT, support == Support.SURFACE ? kind(fit) : FitKind.NONE);
    if (support == Support.ISOLATED || support == Support.LINE) {
      return;
    }
    rows.set(SPACING, fit.spacing());
    rows.set(NOISE, fit.noise());
    if (support == Support.SCATTER) {
      return;
    }
    Orientation normal = Objects.requireNonNull(estimate.normal());
    Quadric surface = fit.surface;
    double facing =
        surface.normalX * normal.x + surface.normalY * normal.y + surface.normalZ * normal.z;
    double side = facing < 0 ? -1 : 1;
    double mean = side * surface.meanCurvature();
    double spread = surface.curvatureSpread();
    rows.set(RESIDUAL, side * fit.residual());
    rows.set(CREASE_DISTANCE, fit.creases.distance);
    rows.set(CREASE_ANGLE, fit.creases.angle);
    rows.set(CURVATURE_MIN, mean - spread);
    rows.set(CURVATURE_MAX, mean + spread);
  }

  private static FitKind kind(RobustFit fit) {
    if (fit.creases.onCrease) {
      return FitKind.ON_CREASE;
    }
    switch (fit.creases.planes.size()) {
      case 3:
        return FitKind.THREE_SURFACES;
      case 2:
        return FitKind.TWO_SURFACES;
      default:
        return fit.hasOutliers() ? FitKind.SMOOTH_WITH_OUTLIERS : FitKind.SMOOTH;
    }
  }
}

package dev.arris.analysis;

import dev.arris.cloud.Frame;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.PlaneFit;
import dev.arris.fit.PrincipalAxes;
import dev.arris.operator.Column;
import dev.arris.operator.Reach;
import dev.arris.operator.Rows;
import dev.arris.operator.SiteWriter;
import java.util.List;

/**
 * The group {@code eigen}: the features of PDAL's {@code filters.covariancefeatures} in its default
 * mode, which puts standard deviations in the place of eigenvalues.
 */
final class EigenColumns implements ColumnGroup {

  private static final long serialVersionUID = 1;
  private static final Column LINEARITY = Column.number("linearity");
  private static final Column PLANARITY = Column.number("planarity");
  private static final Column SCATTERING = Column.number("scattering");
  private static final Column VERTICALITY = Column.number("verticality");
  private static final Column SURFACE_VARIATION = Column.number("surface_variation");
  private static final Column OMNIVARIANCE = Column.number("omnivariance");
  private static final Column ANISOTROPY = Column.number("anisotropy");
  private static final Column EIGENENTROPY = Column.number("eigenentropy");
  private static final Column EIGENVALUE_SUM = Column.number("eigenvalue_sum");
  private static final Column DEMANTKE_VERTICALITY = Column.number("demantke_verticality");

  /** The fewest neighbors that have features, as in PDAL. */
  private static final int FEWEST = 3;

  @Override
  public String name() {
    return "eigen";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        LINEARITY,
        PLANARITY,
        SCATTERING,
        VERTICALITY,
        SURFACE_VARIATION,
        OMNIVARIANCE,
        ANISOTROPY,
        EIGENENTROPY,
        EIGENVALUE_SUM,
        DEMANTKE_VERTICALITY);
  }

  @Override
  public Reach reach(AnalysisOptions options) {
    return new Reach(options.radius(), options.usualNeighbors());
  }

  @Override
  public SiteWriter start(Workspace workspace) {
    return new Writer(workspace.tile.tree(), workspace.search, workspace.options);
  }

  private static final class Writer implements SiteWriter {
    private final PlaneFit plane = new PlaneFit();
    private final WideningSearch search;
    private final int usual;
    private final KdTree tree;
    private final Frame frame;
    private final double[] major = new double[3];
    private final double[] minor = new double[3];
    private final double[] normal = new double[3];

    Writer(KdTree tree, WideningSearch search, AnalysisOptions options) {
      this.tree = tree;
      this.search = search;
      usual = options.usualNeighbors();
      frame = options.frame();
    }

    @Override
    public void write(int site, Rows rows) {
      int count = search.widen(usual);
      if (count < FEWEST) {
        return;
      }
      plane.fit(search.neighbors, count);
      PrincipalAxes axes = plane.axes;
      double unbiased = count / (count - 1.0);
      double sum = unbiased * (axes.major + axes.minor + axes.least);
      double length = Math.sqrt(unbiased * axes.major);
      double width = Math.sqrt(unbiased * axes.minor);
      double depth = Math.sqrt(unbiased * axes.least);
      rows.set(LINEARITY, (length - width) / length);
      rows.set(PLANARITY, (width - depth) / length);
      rows.set(SCATTERING, depth / length);
      rows.set(SURFACE_VARIATION, depth / sum);
      rows.set(OMNIVARIANCE, StrictMath.cbrt(length * width * depth));
      rows.set(ANISOTROPY, (length - depth) / length);
      rows.set(EIGENENTROPY, entropy(length) + entropy(width) + entropy(depth));
      rows.set(EIGENVALUE_SUM, sum);
      turnUpright(site, axes.majorX, axes.majorY, axes.majorZ, major);
      turnUpright(site, axes.minorX, axes.minorY, axes.minorZ, minor);
      turnUpright(site, axes.normalX, axes.normalY, axes.normalZ, normal);
      double x = spread(0, length, width, depth);
      double y = spread(1, length, width, depth);
      double z = spread(2, length, width, depth);
      rows.set(VERTICALITY, z / Math.sqrt(x * x + y * y + z * z));
      rows.set(DEMANTKE_VERTICALITY, Math.max(0, 1 - Math.abs(normal[2])));
    }

    /** In a geocentric frame, z is not up. */
    private void turnUpright(int site, double x, double y, double z, double[] direction) {
      direction[0] = x;
      direction[1] = y;
      direction[2] = z;
      frame.turn(direction, tree.x(site), tree.y(site), tree.z(site));
    }

    private double spread(int axis, double length, double width, double depth) {
      return length * Math.abs(major[axis])
          + width * Math.abs(minor[axis])
          + depth * Math.abs(normal[axis]);
    }

    /** Takes the limit at 0, where PDAL gives NaN. */
    private static double entropy(double deviation) {
      return deviation > 0 ? -deviation * StrictMath.log(deviation) : 0;
    }
  }
}

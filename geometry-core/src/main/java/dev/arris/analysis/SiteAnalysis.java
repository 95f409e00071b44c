package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Patches;
import dev.arris.fit.PlaneNormal;
import dev.arris.fit.PrincipalAxes;
import dev.arris.fit.Quadric;
import dev.arris.frontier.FrontierNormals;
import dev.arris.medial.BallNormal;
import dev.arris.mls.RobustFit;
import dev.arris.mls.RobustFit.Support;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import dev.arris.shape.Shape;
import dev.arris.shape.ShapeFit;
import dev.arris.shape.ShapeModels;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the operators that the options ask for on one site, and fills its row. No column depends on
 * which others were asked for.
 */
final class SiteAnalysis {
  private final KdTree tree;
  private final AnalysisOptions options;
  private final WideningSearch search;
  private final IntConsumer widen;
  private final PlaneNormal plane;
  private final Orientation normal;
  private final ShapeModels shapes;
  private final @Nullable RobustFit robust;
  private final @Nullable RingSearch rings;
  private final @Nullable FrontierNormals frontier;
  private final @Nullable Balls balls;
  private final @Nullable EigenColumns eigen;
  private final boolean wantsSurface;

  SiteAnalysis(KdTree tree, AnalysisOptions options, Orientation normal) {
    this.tree = tree;
    this.options = options;
    int least = options.minNeighbors();
    int usual = options.usualNeighbors();
    int most = options.maxNeighbors();
    search = new WideningSearch(tree, options.radius(), most);
    widen = search::widen;
    plane = new PlaneNormal(search, usual);
    this.normal = normal;
    // First, so that the tetrahedra are gone before the other operators take their memory.
    balls = options.usesBalls() ? new Balls(tree, options) : null;
    eigen = options.wants(ColumnGroup.EIGEN) ? new EigenColumns(tree, search, options) : null;
    wantsSurface = wantsSurface(options);
    shapes = new ShapeModels(options.creaseAngle());
    robust =
        !wantsSurface || isPlaneFitOnly(options)
            ? null
            : new RobustFit(
                search,
                new Patches(tree, options.radius(), most),
                least,
                usual,
                options.noise().orElse(Double.NaN),
                options.creaseAngle());
    rings =
        options.normals() == NormalMethod.RING || options.wants(ColumnGroup.RING)
            ? new RingSearch(least, usual, most, options.creaseAngle())
            : null;
    frontier =
        options.normals() == NormalMethod.FRONTIER
            ? new FrontierNormals(tree, options.radius(), usual, options.creaseAngle())
            : null;
  }

  static Reach reach(AnalysisOptions options) {
    int most = options.maxNeighbors();
    if (!wantsSurface(options) && !options.usesBalls()) {
      return new Reach(options.radius(), options.usualNeighbors());
    } else if (isPlaneFitOnly(options)) {
      return new Reach(options.radius(), most);
    }
    int[] hops =
        options.normals() == NormalMethod.FRONTIER
            ? FrontierNormals.reach(options.usualNeighbors())
            : new int[2];
    hops[0] = Math.max(hops[0], most);
    hops[1] = Math.max(hops[1], Math.min(Patches.SIZE, most));
    return new Reach(options.radius(), hops);
  }

  private static boolean isPlaneFitOnly(AnalysisOptions options) {
    return options.normals() == NormalMethod.PCA
        && !options.usesBalls()
        && !wantsRobustFit(options);
  }

  private static boolean wantsSurface(AnalysisOptions options) {
    return options.wants(ColumnGroup.NORMAL) || wantsRobustFit(options);
  }

  /** Whether a column needs it whichever method gives the normal. */
  private static boolean wantsRobustFit(AnalysisOptions options) {
    return Stream.of(ColumnGroup.SHAPE, ColumnGroup.FIT, ColumnGroup.PROJECTION, ColumnGroup.RING)
        .anyMatch(options::wants);
  }

  void analyze(int site, Rows rows) {
    if (balls != null && options.wants(ColumnGroup.FEATURE_SIZE)) {
      balls.writeFeatureSize(site, rows);
    }
    search.moveTo(site);
    if (eigen != null) {
      eigen.write(site, rows);
    }
    if (wantsSurface) {
      writeSurface(site, rows);
    }
  }

  private void writeSurface(int site, Rows rows) {
    if (robust == null) {
      if (turnPlaneNormal(site)) {
        writeNormal(rows);
      }
      return;
    }
    Support support = robust.fit();
    boolean hasNormal = support == Support.SURFACE || support == Support.SCATTER;
    if (options.normals() == NormalMethod.PCA) {
      hasNormal = turnPlaneNormal(site);
      support = hasNormal || support == Support.ISOLATED ? support : Support.LINE;
    } else if (frontier != null && support == Support.SURFACE) {
      frontier.compute(site);
      normal.turn(site, frontier.normalX, frontier.normalY, frontier.normalZ);
    } else if (hasNormal
        && balls != null
        && options.normals() == NormalMethod.DELAUNAY
        && balls.normal.fit(site, BallNormal.BIG)) {
      normal.turn(site, balls.normal.x, balls.normal.y, balls.normal.z);
    } else if (hasNormal) {
      normal.turn(site, robust.surface.normalX, robust.surface.normalY, robust.surface.normalZ);
    }
    ShapeFit verdict = null;
    if (rings != null && support == Support.SURFACE) {
      verdict =
          writeRing(
              site, rings.find(search.neighbors, robust.noise, robust.creases.planes, widen), rows);
    }
    if (hasNormal) {
      writeNormal(rows);
    }
    if (options.wants(ColumnGroup.SHAPE)) {
      writeShape(robust, support, verdict, rows);
    }
    if (options.wants(ColumnGroup.FIT)) {
      FitColumns.writeFit(robust, support, normal, rows);
    }
    if (options.wants(ColumnGroup.PROJECTION)) {
      FitColumns.writeProjection(robust, support, tree, site, rows);
    }
  }

  private boolean turnPlaneNormal(int site) {
    if (!plane.fit()) {
      return false;
    }
    PrincipalAxes axes = plane.plane.axes;
    normal.turn(site, axes.normalX, axes.normalY, axes.normalZ);
    return true;
  }

  private void writeNormal(Rows rows) {
    rows.set(Column.NORMAL_X, normal.x);
    rows.set(Column.NORMAL_Y, normal.y);
    rows.set(Column.NORMAL_Z, normal.z);
  }

  /** Writes a ring. If it also gives the normal, takes that and returns the ring's shape. */
  private @Nullable ShapeFit writeRing(int site, Ring ring, Rows rows) {
    if (ring.size() == 0) {
      return null;
    }
    boolean givesNormal = options.normals() == NormalMethod.RING;
    if (givesNormal) {
      normal.turn(site, ring.normalX, ring.normalY, ring.normalZ);
    }
    if (options.wants(ColumnGroup.RING)) {
      ring.face(normal.x, normal.y, normal.z);
      for (int place = 0; place < ring.size(); place++) {
        int neighbor = search.neighbors.site[ring.entry(place)];
        rows.addRingPoint(tree.x(neighbor), tree.y(neighbor), tree.z(neighbor));
      }
    }
    return givesNormal ? ring.shapeFit() : null;
  }

  private void writeShape(RobustFit fit, Support support, @Nullable ShapeFit ofRing, Rows rows) {
    if (support != Support.SURFACE) {
      rows.set(
          Column.SHAPE,
          support == Support.SCATTER
              ? Shape.SCATTER
              : support == Support.LINE ? Shape.LINE : Shape.ISOLATED);
      return;
    }
    ShapeFit verdict = ofRing;
    if (verdict == null) {
      Neighborhood neighbors = search.neighbors;
      Quadric surface = fit.surface;
      verdict =
          shapes.classify(
              neighbors,
              search.widen(Math.max(options.usualNeighbors(), fit.lineSize)),
              surface.normalX,
              surface.normalY,
              surface.normalZ,
              fit.noise,
              fit.creases.planes,
              widen);
    }
    rows.set(Column.SHAPE, verdict.shape());
    rows.set(Column.SHAPE_SCORE, verdict.score());
    rows.set(Column.BEND_ANGLE, verdict.bendAngle());
  }
}

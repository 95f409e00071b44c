package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.PlaneNormal;
import dev.arris.fit.PrincipalAxes;
import dev.arris.fit.Quadric;
import dev.arris.frontier.FrontierNormals;
import dev.arris.medial.BallNormal;
import dev.arris.mls.RobustFit;
import dev.arris.mls.RobustFit.Support;
import dev.arris.operator.Reach;
import dev.arris.operator.Tile;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The surface at one site: its robust fit, its normal by the chosen method, and its one-ring. Each
 * is computed when it is first asked for. One instance serves one thread.
 */
public final class SurfaceEstimate {
  private final KdTree tree;
  private final AnalysisOptions options;
  private final WideningSearch search;
  private final IntConsumer widen;
  private final PlaneNormal plane;
  private final Orientation normal;
  private final @Nullable BallNormal ballNormal;

  // Made on first use: a plane fit needs none of them.
  private @Nullable RobustFit robust;
  private @Nullable RingSearch rings;
  private @Nullable FrontierNormals frontier;

  // What is known of the current site; null until it is asked for.
  private int site;
  private @Nullable Support support;
  private @Nullable Boolean hasNormal;
  private @Nullable Ring ring;

  SurfaceEstimate(
      Tile tile, AnalysisOptions options, WideningSearch search, @Nullable BallNormal ballNormal) {
    tree = tile.tree();
    this.options = options;
    this.search = search;
    this.ballNormal = ballNormal;
    widen = search::widen;
    plane = new PlaneNormal(search, options.usualNeighbors());
    normal = new Orientation(tile, options);
  }

  /** The reach of everything that this class gives. */
  public static Reach reach(AnalysisOptions options) {
    return options.fitReach().union(normalReach(options));
  }

  /** The reach of {@link #normal} alone. */
  public static Reach normalReach(AnalysisOptions options) {
    switch (options.normals()) {
      case PCA:
        return new Reach(options.radius(), options.maxNeighbors());
      case FRONTIER:
        return options
            .fitReach()
            .union(new Reach(options.radius(), FrontierNormals.reach(options.usualNeighbors())));
      case DELAUNAY:
        return options
            .fitReach()
            .union(
                new Reach(options.radius(), options.maxNeighbors())
                    .spanning(1, 2 * options.featureCap()));
      default:
        return options.fitReach();
    }
  }

  /** What the site lies on. */
  public Support support() {
    if (support == null) {
      Support fitted = robust().fit();
      boolean spansNoPlane =
          options.normals() == NormalMethod.PCA && fitted != Support.ISOLATED && normal() == null;
      support = spansNoPlane ? Support.LINE : fitted;
    }
    return support;
  }

  /** The site's robust fit. {@link #support} says which of its values exist. */
  public RobustFit fit() {
    support();
    return robust();
  }

  /** The oriented unit normal; null where there is none. */
  public @Nullable Orientation normal() {
    if (hasNormal == null) {
      hasNormal = options.normals() == NormalMethod.PCA ? findPlaneNormal() : findNormal();
    }
    return hasNormal ? normal : null;
  }

  /** The one-ring; null where the site lies on no surface or has no ring. */
  public @Nullable Ring ring() {
    if (ring == null && support() == Support.SURFACE) {
      if (rings == null) {
        rings =
            new RingSearch(
                options.minNeighbors(),
                options.usualNeighbors(),
                options.maxNeighbors(),
                options.creaseAngle());
      }
      ring = rings.find(search.neighbors, robust().noise(), robust().creases.planes, widen);
    }
    return ring == null || ring.size() == 0 ? null : ring;
  }

  void moveTo(int nextSite) {
    site = nextSite;
    support = null;
    hasNormal = null;
    ring = null;
  }

  private boolean findPlaneNormal() {
    if (!plane.fit()) {
      return false;
    }
    PrincipalAxes axes = plane.plane.axes;
    normal.turn(site, axes.normalX, axes.normalY, axes.normalZ);
    return true;
  }

  /** Where the chosen method gives no normal, the robust fit's stands in. */
  private boolean findNormal() {
    if (support() != Support.SURFACE && support() != Support.SCATTER) {
      return false;
    }
    Ring found = options.normals() == NormalMethod.RING ? ring() : null;
    if (found != null) {
      normal.turn(site, found.normalX, found.normalY, found.normalZ);
    } else if (options.normals() == NormalMethod.FRONTIER && support() == Support.SURFACE) {
      if (frontier == null) {
        frontier =
            new FrontierNormals(
                tree, options.radius(), options.usualNeighbors(), options.creaseAngle());
      }
      frontier.compute(site);
      normal.turn(site, frontier.normalX, frontier.normalY, frontier.normalZ);
    } else if (ballNormal != null && ballNormal.fit(site, BallNormal.BIG)) {
      normal.turn(site, ballNormal.x, ballNormal.y, ballNormal.z);
    } else {
      Quadric fitted = robust().surface;
      normal.turn(site, fitted.normalX, fitted.normalY, fitted.normalZ);
    }
    return true;
  }

  private RobustFit robust() {
    if (robust == null) {
      robust =
          new RobustFit(
              search,
              options.minNeighbors(),
              options.usualNeighbors(),
              options.noise().orElse(Double.NaN),
              options.creaseAngle());
    }
    return robust;
  }
}

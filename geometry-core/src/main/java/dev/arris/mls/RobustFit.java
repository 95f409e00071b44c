package dev.arris.mls;

import dev.arris.cloud.NearestCache;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Patches;
import dev.arris.fit.Quadric;
import org.jspecify.annotations.Nullable;

/**
 * Finds the surface on which a point lies, or that there is none.
 *
 * <p>Neighboring points have nearly the same neighborhood, so only a few {@link Anchors} get the
 * costly {@link DirectFit}. The points around them share the results ({@link SharedFit}). A point
 * that its anchors cannot explain gets a direct fit of its own.
 *
 * <p>Results are offsets from the point, and valid until the next call. They do not depend on which
 * points were fitted before. One instance serves one thread.
 */
public final class RobustFit {
  /** What a point lies on. */
  public enum Support {
    SURFACE,
    /** No surface, though {@link #surface} still gives the best normal that there is. */
    SCATTER,
    LINE,
    ISOLATED
  }

  /** A crease needs this many times the usual neighbors, to have enough on each side. */
  public static final int CREASE_FACTOR = 4;

  /** The point's surface, with the point projected onto it. */
  public final Quadric surface;

  public final Creases creases;

  /** The pieces around the point, with their members. See {@link #findPiecesWithin}. */
  public final Pieces pieces;

  private final LocalSurface result;
  private final WideningSearch search;
  private final NearestCache nearest;
  private final DirectFit direct;
  private final @Nullable SharedFit shared;
  private boolean isShared;

  /**
   * Fits the sites that {@code search} is moved to.
   *
   * @param least with {@code usual}, the neighborhood sizes; the search's capacity is the most
   * @param givenNoise the standard deviation of the noise, or NaN to estimate it
   * @param creaseAngle the least angle between two surfaces that is a crease, in degrees
   */
  public RobustFit(
      WideningSearch search, int least, int usual, double givenNoise, double creaseAngle) {
    this.search = search;
    int most = search.neighbors.capacity();
    Patches patches = new Patches(search.tree, search.radius, most);
    nearest = patches.nearest;
    creases = new Creases(creaseAngle);
    direct = new DirectFit(search, patches, least, usual, givenNoise);
    result = direct.result;
    surface = result.quadric;
    pieces = new Pieces(direct.segmentation());
    if (shares(usual, most)) {
      WideningSearch aroundAnchor = new WideningSearch(search.tree, search.radius, most);
      DirectFit ofAnchor = new DirectFit(aroundAnchor, patches, least, usual, givenNoise);
      Anchors anchors = new Anchors(search.tree, patches, aroundAnchor, ofAnchor);
      shared = new SharedFit(patches, anchors, least, result, creases);
    } else {
      shared = null;
    }
  }

  /** The neighbor count of each hop that leads to a point on which a result depends. */
  public static int[] reach(int usual, int most) {
    int patch = Math.min(Patches.SIZE, most);
    return shares(usual, most)
        ? new int[] {NearestCache.SIZE, most, patch}
        : new int[] {most, patch};
  }

  /** An anchor can speak for the points near it only if it sees well past them. */
  private static boolean shares(int usual, int most) {
    return Math.min(CREASE_FACTOR * usual, most) >= 2 * NearestCache.SIZE;
  }

  /** Fits the search's current site. Call {@code widen} on the search before reading neighbors. */
  public Support fit() {
    if (shared != null) {
      creases.clear();
      pieces.setOwn(Segmentation.NONE);
      // With fewer neighbors within the radius, the anchors have too few as well.
      if (search.widen(nearest) == NearestCache.SIZE
          && shared.fit(search.neighbors, NearestCache.SIZE)) {
        isShared = true;
        return result.regime.support;
      }
    }
    return fitDirectly();
  }

  /**
   * Makes sure that {@link #pieces} is filled in for the last fit, if a crease may pass within the
   * given distance. That can take a direct fit, which replaces the results.
   */
  public void findPiecesWithin(double distance) {
    if (isShared && shared != null && shared.mayBeNearCrease(search.neighbors, distance)) {
      fitDirectly();
    }
  }

  /** Fits the search's current site from its own neighbors alone, at ten times the cost. */
  Support fitDirectly() {
    isShared = false;
    creases.clear();
    direct.fit();
    PieceModel model = result.regime == Regime.PIECE ? direct.pieces() : null;
    pieces.setOwn(model == null ? Segmentation.NONE : direct.ownPiece());
    if (model != null) {
      creases.find(model, direct.ownPiece(), 0, 0, 0, surface);
    }
    return result.regime.support;
  }

  /** The signed distance of the point from its surface. */
  public double residual() {
    return result.residual;
  }

  /** The standard deviation of the noise. */
  public double noise() {
    return result.noise;
  }

  /** The typical distance between points here, unless the point is isolated. */
  public double spacing() {
    return result.spacing;
  }

  /** Whether some neighbors were left out of the fit. */
  public boolean hasOutliers() {
    return result.hasOutliers;
  }

  /** How many neighbors the point's surface was found among, by the point or by its anchor. */
  public int count() {
    return result.count;
  }

  /** How many of the nearest points lie on the point's own scan line; 0 if they form no line. */
  public int lineSize() {
    return result.lineSize;
  }

  /** The same among the points of its own surface alone. */
  public int ownLineSize() {
    return result.ownLineSize;
  }
}

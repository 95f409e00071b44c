package dev.arris.surface;

import dev.arris.fit.Quadric;
import dev.arris.mls.Creases;
import dev.arris.mls.PlainProjection;

/**
 * Moves sites onto a surface without noise. The result for a site is in the fields. One instance
 * serves one thread.
 */
public abstract class Smoother {
  /** The offset of the new position from the old. */
  public double x;

  public double y;
  public double z;

  /** The unit normal there, of either sign. */
  public double normalX;

  public double normalY;
  public double normalZ;

  /** Moves a site, or returns false if it lies on no surface and must stay where it is. */
  public abstract boolean move(int site);

  /** The projection onto the piecewise smooth surface. Reach: that of the fit. */
  public static Smoother robust(SiteFit fit) {
    return new Smoother() {
      @Override
      public boolean move(int site) {
        if (!fit.fit(site)) {
          return false;
        }
        takeFoot(fit.robust.surface);
        Creases creases = fit.robust.creases;
        if (creases.onCrease) {
          x = creases.x;
          y = creases.y;
          z = creases.z;
        }
        return true;
      }
    };
  }

  /**
   * Levin's projection, on all the neighbors that the robust fit would choose among. Reach: that of
   * the fit.
   */
  public static Smoother levin(SiteFit fit) {
    PlainProjection plain = new PlainProjection(fit.most);
    return new Smoother() {
      @Override
      public boolean move(int site) {
        if (!fit.fit(site)) {
          return false;
        }
        takeFoot(plain.project(fit.search.neighbors, fit.search.widen(fit.robust.count())));
        return true;
      }
    };
  }

  final void takeFoot(Quadric surface) {
    x = surface.footX;
    y = surface.footY;
    z = surface.footZ;
    normalX = surface.normalX;
    normalY = surface.normalY;
    normalZ = surface.normalZ;
  }
}

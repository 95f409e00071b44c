package dev.arris.orient;

import java.io.Serializable;

/**
 * The cubic cells in which oriented patches are formed, and the size of the smallest patch that
 * joins the global graph. Both grow with the cloud, so that the graph never has more than {@link
 * #MOST_PATCHES} nodes.
 */
public final class PatchGrid implements Serializable {
  /** The most nodes of the global graph. */
  public static final int MOST_PATCHES = 2_000_000;

  /** The most neighbors that a hop looks at. */
  public static final int NEIGHBORS = Facets.MOST_NEIGHBORS;

  /** The neighbors that the last hop looks at. */
  public static final int LAST_NEIGHBORS = Facets.LEAST_NEIGHBORS;

  private static final long serialVersionUID = 1;

  /** The least side of a cell, in point spacings. */
  private static final double LEAST_SPACINGS = 12;

  /** The side of a cell: a power of two, so that finding a point's cell has no rounding. */
  final double side;

  final int leastPatch;

  /** The grid for a cloud with this number of points and this typical distance between them. */
  public PatchGrid(long points, double spacing) {
    leastPatch = (int) (points / MOST_PATCHES + 1);
    double least = spacing * Math.max(LEAST_SPACINGS, 2 * Math.sqrt(leastPatch));
    side = least > 0 ? Math.scalb(2.0, Math.getExponent(least)) : 1;
  }

  public double side() {
    return side;
  }

  /** The farthest that two points of one cell are apart. */
  public double diagonal() {
    return Math.sqrt(3) * side;
  }
}

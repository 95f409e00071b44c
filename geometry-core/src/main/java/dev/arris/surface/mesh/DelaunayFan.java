package dev.arris.surface.mesh;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.cloud.WideningSearch;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The triangles around a vertex site: those of the Delaunay triangulation restricted to the
 * surface.
 *
 * <p>A triangle is dual to an edge of the site's Voronoi cell that leads from inside the solid to
 * outside. Neighboring cells share their vertices and agree on which are outside ({@link
 * SideClassifier}), and the outline of a face between two cells leads out as often as in. So the
 * triangles of all vertex sites close up, and are wound alike, wherever none is left out for
 * spanning a hole.
 *
 * <p>Reach: {@link #NEIGHBORS}, then that of their {@link VertexSites}. One instance serves one
 * thread.
 */
final class DelaunayFan {
  /**
   * The most neighbors searched: enough to cross from one scan line to the next, whatever size the
   * fits are given.
   */
  static final int NEIGHBORS = 512;

  /** The neighbors searched first: enough to close nine cells in ten on a random sample. */
  private static final int FIRST_NEIGHBORS = 32;

  /**
   * The distance to search, in radii of the largest ball. A ball is known to be empty once its
   * diameter is searched; the rest allows for the projection of the sites onto their surfaces.
   */
  private static final double SEARCHED_RADII = 2.4;

  /**
   * The size of the cell's frame, in multiples of {@link TangentPlanes#widestBall}: so large that
   * no triangle depends on it.
   */
  private static final double FRAME = 64;

  /**
   * Each site has a random weight of up to this share of its area, as in a power diagram. That
   * breaks the ties of a lattice by a margin that no cell's rounding can overturn.
   */
  private static final double TIE_BREAK = 1e-4;

  /**
   * A triangle that faces against the normals of all its sites is kept only if its ball's radius is
   * at most this share of {@link TangentPlanes#widestBall}.
   */
  private static final double TURNED = 0.3;

  /** The number of triangles. */
  int size;

  private final TangentPlanes tangents;
  private final VertexSites vertexSites;
  private final double radius;
  private final WideningSearch search;
  private final Neighborhood neighbors;
  private final VoronoiCell cell;
  private final SideClassifier sides;
  private final BitSet outside = new BitSet();
  private int[] corners = new int[FIRST_NEIGHBORS];

  DelaunayFan(TangentPlanes tangents, VertexSites vertexSites, double radius) {
    this.tangents = tangents;
    this.vertexSites = vertexSites;
    this.radius = radius;
    search = new WideningSearch(tangents.tree, radius, NEIGHBORS);
    neighbors = search.neighbors;
    cell = new VoronoiCell(NEIGHBORS);
    sides = new SideClassifier(NEIGHBORS);
  }

  /**
   * The site that follows the central site in a triangle, counterclockwise as seen from outside.
   */
  int second(int triangle) {
    return corners[2 * triangle];
  }

  int third(int triangle) {
    return corners[2 * triangle + 1];
  }

  /** Finds the triangles of a vertex site, widening the search only until they are certain. */
  void moveTo(int site) {
    double widest = tangents.widestBall(site);
    search.moveTo(site);
    cell.reset(FRAME * widest);
    int entry = 0;
    for (int wanted = FIRST_NEIGHBORS; ; wanted *= 2) {
      int count = search.widen(wanted);
      for (; entry < count; entry++) {
        if (vertexSites.has(neighbors.site[entry])) {
          admit(site, entry);
        }
      }
      boolean isAll = count < Math.min(wanted, neighbors.capacity());
      double searched = isAll ? radius : Math.sqrt(neighbors.squaredDistance[count - 1]);
      double needed = Math.min(collect(searched / 2), widest);
      if (isAll || count == neighbors.capacity() || searched >= SEARCHED_RADII * needed) {
        return;
      }
    }
  }

  private void admit(int site, int entry) {
    int other = neighbors.site[entry];
    double x = neighbors.x[entry] + (tangents.lift(other, 0) - tangents.lift(site, 0));
    double y = neighbors.y[entry] + (tangents.lift(other, 1) - tangents.lift(site, 1));
    double z = neighbors.z[entry] + (tangents.lift(other, 2) - tangents.lift(site, 2));
    sides.set(entry, 0, x, tangents.normal(other, 0));
    sides.set(entry, 1, y, tangents.normal(other, 1));
    sides.set(entry, 2, z, tangents.normal(other, 2));
    if (entry > 0) {
      cell.cut(entry, x, y, z, (x * x + y * y + z * z + weight(site) - weight(other)) / 2);
    }
  }

  private double weight(int site) {
    return TIE_BREAK * vertexSites.priority(site) * tangents.spacing(site) * tangents.spacing(site);
  }

  /**
   * Lists the triangles that have an empty ball of at most {@code provenBall}.
   *
   * @return how far from the central site the surface may leave the cell
   */
  private double collect(double provenBall) {
    for (int vertex = 0; vertex < cell.vertexCount; vertex++) {
      outside.set(vertex, sides.isOutside(cell, vertex));
    }
    size = 0;
    double farthest = 0;
    for (int at = 0; at < VoronoiCell.EDGE * cell.edgeCount; at += VoronoiCell.EDGE) {
      int from = cell.edges[at + VoronoiCell.FROM];
      int to = cell.edges[at + VoronoiCell.TO];
      if (outside.get(from) == outside.get(to)) {
        continue;
      }
      int second = cell.edges[at + (outside.get(to) ? VoronoiCell.LEFT : VoronoiCell.RIGHT)];
      int third = cell.edges[at + (outside.get(to) ? VoronoiCell.RIGHT : VoronoiCell.LEFT)];
      if (cell.isFrame(second) || cell.isFrame(third)) {
        farthest = Double.POSITIVE_INFINITY;
        continue;
      }
      farthest = Math.max(farthest, crossing(0, from, to));
      farthest = Math.max(farthest, crossing(second, from, to));
      farthest = Math.max(farthest, crossing(third, from, to));
      double ball = leastBall(from, to);
      if (ball <= provenBall && isSurface(second, third, ball)) {
        add(neighbors.site[second], neighbors.site[third]);
      }
    }
    return farthest;
  }

  /**
   * Whether a triangle neither spans a hole nor folds back, by the limits of at least two of its
   * three sites.
   */
  private boolean isSurface(int second, int third, double ball) {
    Vector front = foot(second).cross(foot(third));
    int allowing = 0;
    int allowingTurned = 0;
    boolean facesAny = false;
    for (int corner = 0; corner < 3; corner++) {
      int site = neighbors.site[corner == 0 ? 0 : corner == 1 ? second : third];
      allowing += ball <= tangents.widestBall(site) ? 1 : 0;
      allowingTurned += ball <= TURNED * tangents.widestBall(site) ? 1 : 0;
      facesAny |= front.dot(tangents.normal(site)) > 0;
    }
    return (facesAny ? allowing : allowingTurned) >= 2;
  }

  /**
   * The distance from the central site to where an edge of the cell comes nearest to an entry's
   * tangent plane.
   */
  private double crossing(int entry, int from, int to) {
    double start = sides.height(entry, cell, from);
    return distanceAlong(from, to, start, start - sides.height(entry, cell, to));
  }

  /**
   * The distance from the central site to an edge of the cell: the radius of the smallest empty
   * ball of that edge's triangle.
   */
  private double leastBall(int from, int to) {
    Vector start = vertex(from);
    Vector step = vertex(to).minus(start);
    return distanceAlong(from, to, -start.dot(step), step.dot(step));
  }

  /**
   * The distance from the central site to the point at {@code parts / whole} along an edge, clamped
   * to its ends.
   */
  private double distanceAlong(int from, int to, double parts, double whole) {
    double share = whole == 0 ? 0 : Math.max(0, Math.min(parts / whole, 1));
    return vertex(from).times(1 - share).plus(share, vertex(to)).length();
  }

  private Vector vertex(int vertex) {
    double[] positions = cell.positions;
    return new Vector(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  private Vector foot(int entry) {
    return new Vector(sides.foot(entry, 0), sides.foot(entry, 1), sides.foot(entry, 2));
  }

  private void add(int second, int third) {
    if (2 * size == corners.length) {
      corners = Arrays.copyOf(corners, 4 * size);
    }
    corners[2 * size] = second;
    corners[2 * size++ + 1] = third;
  }
}

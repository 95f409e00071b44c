package dev.arris.surface.resample;

import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vector;
import dev.arris.fit.Quadric;
import dev.arris.surface.SiteFit;
import dev.arris.surface.crease.CreaseNetwork;
import dev.arris.surface.crease.EdgeEstimate;
import java.util.List;

/**
 * A site's Voronoi cell on its own surface: the places that are nearer to it than to any other
 * point of that surface, on its side of its edges, and surrounded by points or edges. So a cell
 * extends across a gap to a crease, but neither into a hole nor past a border.
 *
 * <p>Places are offsets from the site. Reach: the neighbors of the site's fit, and then a fit's.
 * One instance serves one thread.
 */
final class SurfaceCell {
  /**
   * The greatest radius of a cell, in point spacings. Among random points, one place in 25,000 is
   * farther than this from all of them.
   */
  private static final double EXTENT = 1.8;

  /** The radius within which points count as surrounding a place, in point spacings. */
  private static final double SURROUNDINGS = 2.5;

  /** Where edges meet, a corner is this many times as far from the points as the edges are. */
  private static final double CORNER_GAP = 1.7;

  /** How far noise may put a neighbor off the surface, in standard deviations. */
  private static final double DEVIATIONS = 3.5;

  /** How far a neighbor may lie off the surface beyond the noise, in point spacings. */
  private static final double SLACK = 0.2;

  /** A distant neighbor may instead lie off the surface by this share of its distance. */
  private static final double SLOPE = 0.25;

  /**
   * The sine of the steepest angle from the tangent plane to a neighbor on the surface. Without
   * this limit, a quadric could connect a wire with the ground.
   */
  private static final double STEEPEST = 0.6;

  /**
   * The least cosine between the normals of the site and of a neighbor that supports its surface.
   */
  private static final double ALIKE = 0.85;

  /**
   * The fewest supporting neighbors of a site that has a cell. In foliage, lone points can seem to
   * lie on a surface.
   */
  private static final int FEWEST_ALIKE = 6;

  final Quadric surface = new Quadric();

  private final SiteFit fit;
  private final SiteSurfaces surfaces;
  private final CreaseNetwork network;
  private final NeighborSearch search;
  private final Neighborhood neighbors;
  private final EnclosureCheck enclosure = new EnclosureCheck();

  /** The site and its neighbors on the surface, in the tangent plane. */
  private final double[] us;

  private final double[] vs;
  private int size;
  private int site;
  private Vector origin = Vector.ZERO;
  private Vector normal = Vector.ZERO;
  private Vector alongU = Vector.ZERO;
  private Vector alongV = Vector.ZERO;
  private List<EdgeEstimate> edges = List.of();
  private double squaredExtent;
  private double surroundings;

  SurfaceCell(SiteFit fit, SiteSurfaces surfaces, CreaseNetwork network) {
    this.network = network;
    this.fit = fit;
    this.surfaces = surfaces;
    search = new NeighborSearch(fit.tree, fit.radius);
    neighbors = new Neighborhood(fit.most);
    us = new double[fit.most];
    vs = new double[fit.most];
  }

  /** How far the cell of a site with these edges may extend from the site's projection. */
  double extent(int of, List<EdgeEstimate> itsEdges) {
    return EXTENT * surfaces.spacing(of) + CORNER_GAP * widestGap(itsEdges);
  }

  /** Becomes the cell of a site on a surface, and projects the site onto {@link #surface}. */
  void moveTo(int next, List<EdgeEstimate> itsEdges) {
    site = next;
    edges = itsEdges;
    origin = Vector.of(fit.tree, site);
    surfaces.load(site, surface);
    surface.project(0, 0, 0);
    normal = new Vector(surface.normalX, surface.normalY, surface.normalZ);
    alongU =
        normal.cross(Math.abs(normal.x) < 0.6 ? new Vector(1, 0, 0) : new Vector(0, 1, 0)).unit();
    alongV = normal.cross(alongU);
    double extent = extent(site, edges);
    squaredExtent = extent * extent;
    surroundings = SURROUNDINGS * surfaces.spacing(site) + CORNER_GAP * widestGap(edges);
    size = 0;
  }

  /** Whether a place on the tangent plane lies in the cell. */
  boolean holds(double x, double y, double z) {
    double u = alongU.dot(x, y, z);
    double v = alongV.dot(x, y, z);
    double own = u * u + v * v;
    if (own > squaredExtent) {
      return false;
    }
    // Neighbors are searched lazily: at a coarse output spacing, most cells hold no lattice point.
    if (size == 0) {
      findNeighbors();
    }
    for (int i = 1; i < size; i++) {
      if (squaredDistance(i, u, v) < own) {
        return false;
      }
    }
    return size > FEWEST_ALIKE && !isPastEdge(x, y, z) && isSurrounded(u, v, x, y, z);
  }

  private void findNeighbors() {
    search.find(site, surfaces.count(site), neighbors);
    double tolerance = DEVIATIONS * surfaces.noise(site) + SLACK * surfaces.spacing(site);
    double farthest = Math.sqrt(squaredExtent) + surroundings;
    size = 1;
    for (int i = 1; i < neighbors.size(); i++) {
      double distance = Math.sqrt(neighbors.squaredDistance[i]);
      if (distance > farthest) {
        break;
      }
      double x = neighbors.x[i];
      double y = neighbors.y[i];
      double z = neighbors.z[i];
      if (Math.abs(surface.height(x, y, z)) <= Math.max(tolerance, SLOPE * distance)
          && Math.abs(normal.dot(x, y, z)) <= tolerance + STEEPEST * distance
          && !isPastEdge(x, y, z)
          && isAlike(neighbors.site[i])) {
        us[size] = alongU.dot(x, y, z);
        vs[size++] = alongV.dot(x, y, z);
      }
    }
  }

  private boolean isAlike(int neighbor) {
    network.prepare(neighbor);
    return surfaces.cosine(neighbor, normal) >= ALIKE;
  }

  private boolean isPastEdge(double x, double y, double z) {
    for (int e = 0; e < edges.size(); e++) {
      if (edges.get(e).own.ends && inside(edges.get(e), x, y, z) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isSurrounded(double u, double v, double x, double y, double z) {
    enclosure.clear();
    for (int e = 0; e < edges.size(); e++) {
      EdgeEstimate edge = edges.get(e);
      double inside = inside(edge, x, y, z);
      if (Math.abs(inside) <= surroundings) {
        enclosure.add(
            -inside * alongU.dot(edge.own.intoFace), -inside * alongV.dot(edge.own.intoFace));
      }
    }
    for (int i = 0; i < size && !enclosure.isComplete(); i++) {
      if (squaredDistance(i, u, v) <= surroundings * surroundings) {
        enclosure.add(us[i] - u, vs[i] - v);
      }
    }
    return enclosure.isComplete();
  }

  /** How far a place is from an edge, toward the face's points. */
  private double inside(EdgeEstimate edge, double x, double y, double z) {
    return edge.own.intoFace.dot(
        x - (edge.place.x - origin.x),
        y - (edge.place.y - origin.y),
        z - (edge.place.z - origin.z));
  }

  private double squaredDistance(int point, double u, double v) {
    return (us[point] - u) * (us[point] - u) + (vs[point] - v) * (vs[point] - v);
  }

  private static double widestGap(List<EdgeEstimate> edges) {
    double widest = 0;
    for (EdgeEstimate edge : edges) {
      widest = Math.max(widest, edge.own.gap);
    }
    return widest;
  }
}

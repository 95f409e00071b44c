package dev.arris.surface.mesh;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.surface.SiteFit;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A mesh with sharp edges and corners, also where none was sampled (Zhou et al., sections 3 and 5).
 *
 * <p>Where the tangent planes of neighboring points are about parallel, their projections onto the
 * surface are joined by Delaunay triangles. Where they meet at a crease, each point's polygon runs
 * out to the vertices at which three planes intersect, and is cut into triangles from the point.
 * Departures:
 *
 * <ul>
 *   <li>No frontier advances, since its order would tie a triangle to far-away points. Every point
 *       finds its own {@link DelaunayFan}, and those agree with one another.
 *   <li>The planes come from the robust fit, which tolerates noise and recognizes foliage and
 *       wires.
 * </ul>
 *
 * <p>Reach: the hops of {@link #neighbors}, then that of the fit and of the facing.
 */
public final class FrontierMesh {
  private static final int NONE = -1;

  private final TangentPlanes tangents;
  private final VertexSites vertexSites;
  private final DelaunayFan fan;
  private final PlaneIntersections intersections;
  private final MeshBuilder mesh;

  /** The triangles of the fan in which a crease separates the central site from the third site. */
  private final BitSet parted = new BitSet();

  private FrontierMesh(SiteFit fit, Facing facing) {
    tangents = new TangentPlanes(fit, facing);
    vertexSites = new VertexSites(tangents, fit.radius);
    fan = new DelaunayFan(tangents, vertexSites, fit.radius);
    intersections = new PlaneIntersections(tangents, fit.creaseAngle);
    mesh = new MeshBuilder(fit.tree.sites(), tangents::foot);
  }

  /** The triangles that belong to the sites of the first {@code owned} points. */
  public static Mesh of(SiteFit fit, Facing facing, int owned) {
    KdTree tree = fit.tree;
    FrontierMesh frontier = new FrontierMesh(fit, facing);
    int[] sites = IntStream.range(0, tree.sites()).filter(s -> tree.point(s, 0) < owned).toArray();
    // One pass per step visits the sites in spatial order, in which the k-NN searches are fastest.
    sites = IntStream.of(sites).filter(frontier.tangents::has).toArray();
    sites = IntStream.of(sites).filter(frontier.vertexSites::has).toArray();
    IntStream.of(sites).forEach(frontier::addTriangles);
    return frontier.mesh.build();
  }

  /** How many neighbors each hop looks at, on the way to the farthest site that is fitted. */
  public static int[] neighbors() {
    return new int[] {DelaunayFan.NEIGHBORS, VertexSites.NEIGHBORS};
  }

  private void addTriangles(int site) {
    fan.moveTo(site);
    int[] vertices = new int[fan.size];
    for (int triangle = 0; triangle < fan.size; triangle++) {
      int second = fan.second(triangle);
      int third = fan.third(triangle);
      Vector vertex = intersections.of(site, second, third);
      vertices[triangle] = vertex == null ? NONE : mesh.corner(vertex);
      parted.set(triangle, intersections.partsThird);
      if (vertex == null && leads(site, second) && leads(site, third)) {
        mesh.triangle(mesh.corner(site), mesh.corner(second), mesh.corner(third));
      } else if (vertex != null && !intersections.partsSecond) {
        mesh.triangle(mesh.corner(site), mesh.corner(second), vertices[triangle]);
      }
    }
    // A mesh edge that crosses a crease is replaced by the part of the crease between its two
    // triangles.
    for (int triangle = 0; triangle < fan.size; triangle++) {
      int next = parted.get(triangle) ? following(triangle) : NONE;
      if (next != NONE) {
        mesh.triangle(mesh.corner(site), vertices[triangle], vertices[next]);
      }
    }
  }

  private int following(int triangle) {
    for (int next = 0; next < fan.size; next++) {
      if (fan.second(next) == fan.third(triangle)) {
        return next;
      }
    }
    return NONE;
  }

  /**
   * Whether {@code site} has the better claim to a shared triangle. It belongs to the site with the
   * widest ball, since that one is sure to find it.
   */
  private boolean leads(int site, int other) {
    int order = Double.compare(tangents.widestBall(site), tangents.widestBall(other));
    return order != 0 ? order > 0 : tangents.tree.comparePositions(site, other) < 0;
  }
}

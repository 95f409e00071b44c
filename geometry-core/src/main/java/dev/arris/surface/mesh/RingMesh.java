package dev.arris.surface.mesh;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.surface.SiteFit;
import java.util.stream.IntStream;

/**
 * The triangles that points make with their one-rings, each once (Grimm and Smart, section 9.2).
 * Rings are found one by one and need not agree, so the triangles overlap. A triangle with a corner
 * on no surface is left out.
 *
 * <p>Reach: the most neighbors allowed, then that of their {@link OneRings}.
 */
public final class RingMesh {
  private final KdTree tree;
  private final OneRings rings;
  private final MeshBuilder mesh;

  private RingMesh(SiteFit fit, Facing facing) {
    tree = fit.tree;
    rings = new OneRings(fit, facing);
    mesh = new MeshBuilder(tree.sites(), site -> Vector.of(fit.tree, site));
  }

  /** The triangles that belong to the sites of the first {@code owned} points. */
  public static Mesh of(SiteFit fit, Facing facing, int owned) {
    RingMesh wedges = new RingMesh(fit, facing);
    // Find all rings first: the k-NN searches are fastest in the sites' own order.
    int[] sites =
        IntStream.range(0, fit.tree.sites())
            .filter(site -> fit.tree.point(site, 0) < owned && wedges.rings.isOnSurface(site))
            .toArray();
    IntStream.of(sites).forEach(wedges::addTriangles);
    return wedges.mesh.build();
  }

  private void addTriangles(int site) {
    int[] ring = rings.of(site);
    for (int place = 0; place < rings.wedges(site); place++) {
      int second = ring[place];
      int third = ring[(place + 1) % ring.length];
      if (yields(second, site, third) && yields(third, site, second)) {
        mesh.triangle(mesh.corner(site), mesh.corner(second), mesh.corner(third));
      }
    }
  }

  /**
   * Whether a corner leaves a triangle to {@code site}. Of the sites whose rings have the triangle,
   * the first by coordinates owns it.
   */
  private boolean yields(int corner, int site, int other) {
    return rings.isOnSurface(corner)
        && (tree.comparePositions(site, corner) < 0 || !hasWedge(corner, site, other));
  }

  private boolean hasWedge(int site, int a, int b) {
    int[] ring = rings.of(site);
    for (int place = 0; place < rings.wedges(site); place++) {
      int next = ring[(place + 1) % ring.length];
      if ((ring[place] == a && next == b) || (ring[place] == b && next == a)) {
        return true;
      }
    }
    return false;
  }
}

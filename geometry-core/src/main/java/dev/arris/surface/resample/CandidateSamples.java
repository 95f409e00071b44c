package dev.arris.surface.resample;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vector;
import dev.arris.fit.Quadric;
import dev.arris.surface.SiteFit;
import dev.arris.surface.crease.CreaseNetwork;
import dev.arris.surface.crease.EdgeEstimate;
import dev.arris.surface.crease.Link;
import dev.arris.surface.crease.Node;
import dev.arris.surface.resample.Samples.Kind;
import java.util.List;

/**
 * The candidate samples of a site: its corner, points along its links, and the points where the
 * lines of a fine lattice pierce its {@link SurfaceCell}. The lattice is fixed in space, so the
 * candidates of neighboring cells continue each other.
 *
 * <p>Reach: that of the {@link CreaseNetwork}.
 */
final class CandidateSamples {
  /**
   * The lattice's step, in output spacings. About one candidate in seven then survives thinning.
   */
  private static final double PITCH = 0.37;

  /** The step between candidates along an edge, in output spacings. */
  private static final double EDGE_PITCH = 0.15;

  final CreaseNetwork network;

  private final KdTree tree;
  private final SiteSurfaces surfaces;

  private final SurfaceCell cell;
  private final double spacing;
  private final double farthest;
  private final double[] offset = new double[3];

  /**
   * Makes candidates for an output {@code spacing}, none of them over {@code farthest} from its
   * site.
   */
  CandidateSamples(SiteFit fit, double spacing, double farthest) {
    tree = fit.tree;
    this.spacing = spacing;
    this.farthest = farthest;
    surfaces = new SiteSurfaces(fit);
    network = new CreaseNetwork(fit, surfaces::keep);
    cell = new SurfaceCell(fit, surfaces, network);
  }

  /** How far from a site its candidates may lie; 0 if it has none. */
  double extent(int site) {
    List<EdgeEstimate> edges = network.edges(site);
    if (!surfaces.has(site)) {
      return 0;
    }
    // The surface may bend away, and the site's projection onto it lies off the site.
    double extent = 1.5 * cell.extent(site, edges);
    Vector origin = Vector.of(tree, site);
    for (Link link : network.links(site)) {
      extent = Math.max(extent, link.place(0).distance(origin) + 1.5 * link.length());
    }
    Node corner = network.corner(site);
    return Math.min(
        corner == null ? extent : Math.max(extent, 1.5 * corner.place.distance(origin)), farthest);
  }

  /** Adds a site's candidates that lie in a block, and within its {@code extent}. */
  void add(int site, double extent, HalfOpenBox block, Samples into) {
    SampleConsumer consumer =
        (kind, x, y, z) -> {
          double dx = x - tree.x(site);
          double dy = y - tree.y(site);
          double dz = z - tree.z(site);
          if (dx * dx + dy * dy + dz * dz <= extent * extent && block.holds(x, y, z)) {
            into.add(site, kind, x, y, z);
          }
        };
    Node corner = network.corner(site);
    if (corner != null) {
      consumer.take(Kind.CORNER, corner.place.x, corner.place.y, corner.place.z);
    }
    List<Link> links = network.links(site);
    for (int l = 0; l < links.size(); l++) {
      Link link = links.get(l);
      long steps = link.isOwn() ? (long) Math.ceil(link.length() / (EDGE_PITCH * spacing)) : 1;
      // Both links start with the node, which is added only once.
      for (long step = l; step < steps; step++) {
        Vector place = link.place((double) step / steps);
        consumer.take(Kind.EDGE, place.x, place.y, place.z);
      }
    }
    addLatticePoints(site, consumer);
  }

  /** The unit normal of a site's surface at a place. */
  Vector normal(int site, double x, double y, double z) {
    Quadric surface = cell.surface;
    surfaces.load(site, surface);
    surface.project(x - tree.x(site), y - tree.y(site), z - tree.z(site));
    return new Vector(surface.normalX, surface.normalY, surface.normalZ);
  }

  /**
   * Intersects the site's cell with the lattice lines along the axis that is nearest to its normal.
   */
  private void addLatticePoints(int site, SampleConsumer consumer) {
    List<EdgeEstimate> edges = network.edges(site);
    cell.moveTo(site, edges);
    Quadric surface = cell.surface;
    double[] normal = {surface.normalX, surface.normalY, surface.normalZ};
    double[] origin = {tree.x(site), tree.y(site), tree.z(site)};
    double lift = surface.tangentOffset();
    int up = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
    up = Math.abs(normal[up]) > Math.abs(normal[2]) ? up : 2;
    int first = (up + 1) % 3;
    int second = (up + 2) % 3;
    double pitch = PITCH * spacing;
    double halfWidth = Math.min(cell.extent(site, edges) + Math.abs(lift), farthest);
    long lowest = (long) Math.ceil((origin[second] - halfWidth) / pitch);
    for (long i = (long) Math.ceil((origin[first] - halfWidth) / pitch);
        i * pitch <= origin[first] + halfWidth;
        i++) {
      offset[first] = i * pitch - origin[first];
      for (long j = lowest; j * pitch <= origin[second] + halfWidth; j++) {
        offset[second] = j * pitch - origin[second];
        offset[up] =
            (lift - normal[first] * offset[first] - normal[second] * offset[second]) / normal[up];
        if (cell.holds(offset[0], offset[1], offset[2])) {
          surface.project(offset[0], offset[1], offset[2]);
          consumer.take(
              Kind.SURFACE,
              origin[0] + surface.footX,
              origin[1] + surface.footY,
              origin[2] + surface.footZ);
        }
      }
    }
  }

  private interface SampleConsumer {
    void take(Kind kind, double x, double y, double z);
  }
}

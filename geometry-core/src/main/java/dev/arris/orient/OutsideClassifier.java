package dev.arris.orient;

import dev.arris.cloud.Frame;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import java.util.Arrays;

/**
 * Decides which side of each connected surface is out. One that is open above or below, as terrain
 * with all that stands on it, faces up. One that encloses space faces away from that space. A loose
 * wall, one that is joined to no ground or roof, does neither, and faces away from the solid that
 * the surfaces around it suggest.
 */
final class OutsideClassifier {
  /**
   * The fewest points of a surface that gets a side. Fewer can form a surface by chance in foliage.
   */
  private static final int LEAST_POINTS = 10;

  /** A surface is open if its signed area on the map is over this share of its whole area. */
  private static final double OPEN = 0.12;

  /** The least {@link SurfaceIntegrals#flatness} of a loose wall. */
  private static final double FLAT = 0.9;

  /** A loose wall's signed area on the map is below this share of its whole area. */
  private static final double STEEP = 0.35;

  /** How many of the nearest oriented patches decide the side of a loose wall's patch. */
  private static final int NEARBY_PATCHES = 96;

  private final SurfaceIntegrals[] patches;
  private final SignedUnionFind surfaces;
  private final SurfaceIntegrals[] wholes;
  private final Frame frame;

  OutsideClassifier(SurfaceIntegrals[] patches, SignedUnionFind surfaces, Frame frame) {
    this.frame = frame;
    this.patches = patches;
    this.surfaces = surfaces;
    wholes = new SurfaceIntegrals[patches.length];
    for (int patch = 0; patch < patches.length; patch++) {
      int root = surfaces.root(patch);
      if (wholes[root] == null) {
        SurfaceIntegrals first = patches[patch];
        wholes[root] = new SurfaceIntegrals(first.center(0), first.center(1), first.center(2));
      }
      wholes[root].add(patches[patch], surfaces.sign(patch));
    }
  }

  /** For each oriented patch, 1 if its front is out, -1 if its back is, and 0 if undecided. */
  byte[] signs() {
    byte[] signs = new byte[patches.length];
    for (int patch = 0; patch < patches.length; patch++) {
      SurfaceIntegrals whole = wholes[surfaces.root(patch)];
      if (whole.points >= LEAST_POINTS && !isLooseWall(whole)) {
        double out = Math.abs(upward(whole)) > OPEN * whole.area ? upward(whole) : whole.outflow();
        signs[patch] = (byte) (surfaces.sign(patch) * (out < 0 ? -1 : 1));
      }
    }
    double[] pulls = pullsOnLooseWalls(signs);
    for (int patch = 0; patch < patches.length; patch++) {
      int root = surfaces.root(patch);
      if (isLooseWall(wholes[root])) {
        double out = pulls[root] != 0 ? pulls[root] : upward(wholes[root]);
        signs[patch] = (byte) (surfaces.sign(patch) * (out < 0 ? -1 : 1));
      }
    }
    return signs;
  }

  /** A surface's signed area on the map: the upward component of its vector area. */
  private double upward(SurfaceIntegrals whole) {
    double[] normal = {whole.normalX, whole.normalY, whole.normalZ};
    frame.turn(normal, whole.center(0), whole.center(1), whole.center(2));
    return normal[2];
  }

  private boolean isLooseWall(SurfaceIntegrals whole) {
    return whole.points >= LEAST_POINTS
        && whole.flatness() > FLAT
        && Math.abs(upward(whole)) < STEEP * whole.area;
  }

  /** For each loose wall's root, how much the nearby patches favor its front. */
  private double[] pullsOnLooseWalls(byte[] signs) {
    KdTree tree = new KdTree(centers(0), centers(1), centers(2), patches.length);
    NeighborSearch search = new NeighborSearch(tree, Double.POSITIVE_INFINITY);
    Neighborhood near = new Neighborhood(NEARBY_PATCHES);
    double[] pulls = new double[patches.length];
    for (int site = 0; site < tree.sites(); site++) {
      int patch = tree.point(site, 0);
      int root = surfaces.root(patch);
      if (isLooseWall(wholes[root])) {
        search.find(site, NEARBY_PATCHES, near);
        for (int i = 1; i < near.size(); i++) {
          int other = tree.point(near.site[i], 0);
          double pull = pull(patches[patch], patches[other], near.x[i], near.y[i], near.z[i]);
          pulls[root] += surfaces.sign(patch) * signs[other] * pull;
        }
      }
    }
    return pulls;
  }

  /**
   * How fast the winding number of one patch falls along the normal of another, at the given
   * offset: the force between two dipoles, softened by the patches' own widths.
   */
  private static double pull(
      SurfaceIntegrals wall, SurfaceIntegrals other, double x, double y, double z) {
    double squared = x * x + y * y + z * z + (wall.area + other.area) / 12;
    double along =
        wall.normalX * other.normalX + wall.normalY * other.normalY + wall.normalZ * other.normalZ;
    double across =
        (wall.normalX * x + wall.normalY * y + wall.normalZ * z)
            * (other.normalX * x + other.normalY * y + other.normalZ * z);
    return (along - 3 * across / squared) / (squared * Math.sqrt(squared));
  }

  private double[] centers(int axis) {
    return Arrays.stream(patches).mapToDouble(patch -> patch.center(axis)).toArray();
  }
}

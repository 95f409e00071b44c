package dev.arris.medial;

import dev.arris.cloud.KdTree;
import dev.arris.medial.delaunay.Ball;
import dev.arris.medial.delaunay.Face;
import dev.arris.medial.delaunay.Tetrahedralization;
import java.util.BitSet;

/**
 * The two poles of each site: the center of its largest Delaunay ball, and of the largest on the
 * other side. Those of site s are numbered 2s and 2s + 1.
 *
 * <p>The paper assumes a closed surface. Here a pole is <em>capped</em> where an empty ball of the
 * cap's radius rests on a triangle at the site. Such a pole has no center, only a direction: the
 * mean normal of those triangles, as is usual for an unbounded Voronoi cell.
 *
 * <p>Reach: twice the cap. Keeps 64 bytes a site, and is immutable.
 */
public final class Poles {
  private static final int FIELDS = 4;

  /** Per pole: its radius, or 0 for no pole; then its center, or its direction if it is capped. */
  private final double[] values;

  private final KdTree tree;

  /** Finds the poles of all sites. The cap is finite and above 0. */
  public Poles(KdTree tree, double cap) {
    this.tree = tree;
    values = new double[Math.multiplyExact(2 * FIELDS, tree.sites())];
    new Search(new Tetrahedralization(tree, 4 * cap), cap).run();
  }

  /** The ball's radius: infinite if the pole is capped, and 0 if there is no such pole. */
  public double radius(int pole) {
    return values[FIELDS * pole];
  }

  /** A coordinate of the center of a pole that is not capped. */
  public double center(int pole, int axis) {
    return values[FIELDS * pole + 1 + axis];
  }

  /** A component of a vector, of any length, from a pole's site toward the pole. */
  public double direction(int pole, int axis) {
    double value = values[FIELDS * pole + 1 + axis];
    int site = pole / 2;
    return isCapped(pole)
        ? value
        : value - (axis == 0 ? tree.x(site) : axis == 1 ? tree.y(site) : tree.z(site));
  }

  boolean isCapped(int pole) {
    return radius(pole) == Double.POSITIVE_INFINITY;
  }

  /** Whether a vector makes more than a right angle with a pole's direction. */
  boolean opposes(int pole, double x, double y, double z) {
    return x * direction(pole, 0) + y * direction(pole, 1) + z * direction(pole, 2) < 0;
  }

  private void set(int pole, double radius, double x, double y, double z) {
    values[FIELDS * pole] = radius;
    values[FIELDS * pole + 1] = x + 0.0;
    values[FIELDS * pole + 2] = y + 0.0;
    values[FIELDS * pole + 3] = z + 0.0;
  }

  /** Keeps the larger of a pole and a candidate; of equals, the one with greater coordinates. */
  private void offer(int pole, double size, double x, double y, double z) {
    int at = FIELDS * pole;
    double gain = size - values[at];
    gain = gain != 0 ? gain : x - values[at + 1];
    gain = gain != 0 ? gain : y - values[at + 2];
    if ((gain != 0 ? gain : z - values[at + 3]) > 0) {
      set(pole, size, x, y, z);
    }
  }

  /** Two sweeps over the tetrahedra, one for each pole. No step depends on their order. */
  private final class Search {
    /**
     * The largest circumradius of a triangle that bears a capped ball, as a share of the cap.
     * Nearer to the cap, the side on which the ball lies would be uncertain.
     */
    private static final double WIDEST_FACE = 0.99;

    /**
     * The least fullness of a triangle: its area over its squared circumradius. Below this, its
     * normal is mostly rounding error.
     */
    private static final double LEAST_FULLNESS = 1e-6;

    /**
     * The fixed-point scale of summed normals. Integer sums do not depend on the order of the
     * terms.
     */
    private static final double STEPS = 0x1p40;

    private final Tetrahedralization mesh;
    private final double cap;
    private final Ball ball;
    private final Ball beyond;
    private final Face face;
    private final BitSet overCap = new BitSet();
    private final long[] normalSums = new long[6 * tree.sites()];

    Search(Tetrahedralization mesh, double cap) {
      this.mesh = mesh;
      this.cap = cap;
      ball = new Ball(mesh);
      beyond = new Ball(mesh);
      face = new Face(mesh);
    }

    void run() {
      for (int tetrahedron = 0; tetrahedron < mesh.size(); tetrahedron++) {
        ball.moveTo(tetrahedron);
        if (ball.radius > cap) {
          overCap.set(tetrahedron);
          continue;
        }
        for (int corner = 0; corner < 4; corner++) {
          offer(2 * mesh.vertex(tetrahedron, corner), ball.radius, ball.x, ball.y, ball.z);
        }
      }
      BitSet resting = findRestingFaces();
      for (int pole = 0; pole < 2 * tree.sites(); pole += 2) {
        values[FIELDS * pole] = radius(pole) > cap ? Double.POSITIVE_INFINITY : radius(pole);
      }
      for (int t = overCap.nextClearBit(0); t < mesh.size(); t = overCap.nextClearBit(t + 1)) {
        offerAsSecond(t);
      }
      resting.stream().forEach(this::sumNormal);
      for (int pole = 0; pole < 2 * tree.sites(); pole++) {
        long x = normalSums[3 * pole];
        long y = normalSums[3 * pole + 1];
        long z = normalSums[3 * pole + 2];
        if ((x | y | z) != 0) {
          set(pole, Double.POSITIVE_INFINITY, (double) x, (double) y, (double) z);
        }
      }
    }

    /**
     * Finds the triangles on which a capped ball rests, as bits 4 × tetrahedron + corner. At each
     * site, the one of greatest fullness sets the side of the first pole.
     */
    private BitSet findRestingFaces() {
      BitSet resting = new BitSet();
      for (int t = overCap.nextSetBit(0); t >= 0; t = overCap.nextSetBit(t + 1)) {
        ball.moveTo(t);
        for (int corner = 0; corner < 4; corner++) {
          face.moveTo(t, corner);
          if (bearsCappedBall(mesh.neighbor(t, corner))) {
            resting.set(4 * t + corner);
            for (int site : face.corners) {
              offer(2 * site, cap * (2 + fullness()), face.normalX, face.normalY, face.normalZ);
            }
          }
        }
      }
      return resting;
    }

    /**
     * Whether the empty balls along the face's Voronoi edge grow through the cap's radius on the
     * way to the current tetrahedron's ball.
     */
    private boolean bearsCappedBall(int neighbor) {
      if (!(face.radius <= WIDEST_FACE * cap && fullness() >= LEAST_FULLNESS)
          || face.heightOf(ball) < 0) {
        return false;
      }
      if (!overCap.get(neighbor)) {
        return true;
      }
      beyond.moveTo(neighbor);
      return face.heightOf(beyond) < 0;
    }

    private double fullness() {
      return face.area / (face.radius * face.radius);
    }

    private void offerAsSecond(int tetrahedron) {
      ball.moveTo(tetrahedron);
      for (int corner = 0; corner < 4; corner++) {
        int site = mesh.vertex(tetrahedron, corner);
        if (ball.radius >= radius(2 * site + 1)
            && opposes(
                2 * site, ball.x - tree.x(site), ball.y - tree.y(site), ball.z - tree.z(site))) {
          offer(2 * site + 1, ball.radius, ball.x, ball.y, ball.z);
        }
      }
    }

    private void sumNormal(int mark) {
      face.moveTo(mark / 4, mark % 4);
      double weight = STEPS * fullness();
      for (int site : face.corners) {
        int pole = 2 * site + (opposes(2 * site, face.normalX, face.normalY, face.normalZ) ? 1 : 0);
        normalSums[3 * pole] += (long) (weight * face.normalX);
        normalSums[3 * pole + 1] += (long) (weight * face.normalY);
        normalSums[3 * pole + 2] += (long) (weight * face.normalZ);
      }
    }
  }
}

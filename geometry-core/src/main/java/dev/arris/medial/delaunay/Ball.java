package dev.arris.medial.delaunay;

import static dev.arris.medial.delaunay.Predicates.squared;

/**
 * The circumsphere of a tetrahedron, which is its Delaunay ball. It is computed from the corners in
 * the order of their coordinates, so its bits depend on nothing else, and is right to 3e-7 of its
 * radius even for a sliver. One instance serves one thread.
 */
public final class Ball {
  /**
   * The square of the least volume, relative to the product of three edges, for which doubles
   * suffice. Flatter tetrahedra take exact arithmetic.
   */
  private static final double SQUARED_FLATNESS = 1e-14;

  public double x;
  public double y;
  public double z;
  public double radius;

  private final Tetrahedralization mesh;
  private final double[] xyz;
  private final Determinants exact;
  private final int[] corners = new int[4];
  private final double[] offset = new double[3];

  /** Measures the balls of {@code mesh}. */
  public Ball(Tetrahedralization mesh) {
    this.mesh = mesh;
    xyz = mesh.vertices.xyz;
    exact = new Determinants(mesh.vertices);
  }

  /** Becomes the ball of a tetrahedron. */
  public void moveTo(int tetrahedron) {
    for (int corner = 0; corner < 4; corner++) {
      corners[corner] = mesh.vertex(tetrahedron, corner);
    }
    mesh.vertices.sort(corners, 4);
    x = xyz[3 * corners[0]];
    y = xyz[3 * corners[0] + 1];
    z = xyz[3 * corners[0] + 2];
    if (!solveInDoubles(3 * corners[1], 3 * corners[2], 3 * corners[3])) {
      exact.center(corners[1], corners[2], corners[3], corners[0], offset);
    }
    radius = Math.sqrt(squared(offset[0], offset[1], offset[2]));
    x += offset[0];
    y += offset[1];
    z += offset[2];
  }

  private boolean solveInDoubles(int u, int v, int w) {
    double ux = xyz[u] - x;
    double uy = xyz[u + 1] - y;
    double uz = xyz[u + 2] - z;
    double vx = xyz[v] - x;
    double vy = xyz[v + 1] - y;
    double vz = xyz[v + 2] - z;
    double wx = xyz[w] - x;
    double wy = xyz[w + 1] - y;
    double wz = xyz[w + 2] - z;
    double liftU = squared(ux, uy, uz);
    double liftV = squared(vx, vy, vz);
    double liftW = squared(wx, wy, wz);
    double crossX = vy * wz - vz * wy;
    double crossY = vz * wx - vx * wz;
    double crossZ = vx * wy - vy * wx;
    double volume = ux * crossX + uy * crossY + uz * crossZ;
    double half = 0.5 / volume;
    offset[0] = half * (liftU * crossX + liftV * (wy * uz - wz * uy) + liftW * (uy * vz - uz * vy));
    offset[1] = half * (liftU * crossY + liftV * (wz * ux - wx * uz) + liftW * (uz * vx - ux * vz));
    offset[2] = half * (liftU * crossZ + liftV * (wx * uy - wy * ux) + liftW * (ux * vy - uy * vx));
    return volume * volume > SQUARED_FLATNESS * liftU * liftV * liftW;
  }
}

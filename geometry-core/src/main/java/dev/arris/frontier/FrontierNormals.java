package dev.arris.frontier;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Normals that stay sharp at creases because they are carried there from the flat side.
 *
 * <pre>{@code
 * FrontierNormals frontier = new FrontierNormals(tree, radius, 25, creaseAngle);
 * frontier.compute(site); // then read normalX, normalY and normalZ
 * }</pre>
 *
 * <p>Points whose plane fit is flat are reliable, and start the mesh. The others join it from the
 * least ambiguous to the most, each with the normal that is extrapolated from its own side. A point
 * that no side claims keeps its plane fit. All is computed on demand and kept, at 57 bytes a site.
 *
 * <p>Reach: {@link #reach}. One instance serves one thread.
 *
 * <p>The paper advances through one queue for the whole cloud, so that a normal could depend on any
 * point. Here the frontier advances in three rounds, and each reads only the rounds before it.
 */
public final class FrontierNormals {
  /** Per round, the greatest ambiguity that may join beside the reliable points. */
  private static final double[] ADMITTED = {0.03, 0.15, Double.POSITIVE_INFINITY};

  private static final int ROUNDS = ADMITTED.length;

  /**
   * The search for consistent neighbors takes this many times the neighbors of a plane fit. It must
   * see past the ambiguous points, which lie up to a fit's radius from a crease.
   */
  private static final int WIDENING = 3;

  /** A plane fit takes this many times its neighbors where they lie along one scan line. */
  private static final int LINE_WIDENING = 6;

  /** An extrapolated normal counts as this many times as ambiguous as those it came from. */
  private static final double EXTRAPOLATION_DOUBT = 3;

  /** The flag in {@link #progress} of a site that has joined the mesh. */
  private static final byte JOINED = 0x40;

  /** The unit normal of the site last computed, with either sign. */
  public double normalX;

  public double normalY;
  public double normalZ;

  private final NeighborSearch search;
  private final Estimator estimator;
  private final InitialNormals first;
  private final SiteNormals settled;
  private final ConsistentNeighbors consistent;
  private final Neighborhood[] neighborsByRound = new Neighborhood[ROUNDS];
  private final boolean[][] inMeshByRound;
  private final BitSet reliable;

  /** Per site: how many rounds it has been through, plus {@link #JOINED} if the last took it in. */
  private final byte[] progress;

  /**
   * Mesh-based linear extrapolation.
   *
   * @param radius how far a neighbor may be; may be infinite
   * @param count the neighbors of a plane fit, the point included: 10 for clean data, 25 for lidar
   * @param creaseAngle the least angle between two surfaces that is a crease, in degrees
   */
  public FrontierNormals(KdTree tree, double radius, int count, double creaseAngle) {
    this(tree, radius, count, creaseAngle, Estimator.MESH_BASED_EXTRAPOLATION);
  }

  /** Uses the given one of the paper's estimators, in place of mesh-based linear extrapolation. */
  public FrontierNormals(
      KdTree tree, double radius, int count, double creaseAngle, Estimator estimator) {
    int wide = WIDENING * count;
    this.estimator = estimator;
    search = new NeighborSearch(tree, radius);
    first = new InitialNormals(search, tree.sites(), count, LINE_WIDENING * count);
    settled = new SiteNormals(tree.sites());
    consistent = new ConsistentNeighbors(wide, count, creaseAngle);
    Arrays.setAll(neighborsByRound, round -> new Neighborhood(wide));
    inMeshByRound = new boolean[ROUNDS][wide];
    reliable = new BitSet(tree.sites());
    progress = new byte[tree.sites()];
  }

  /** How many neighbors each hop looks at, for plane fits of {@code count}. */
  public static int[] reach(int count) {
    int[] hops = new int[ROUNDS + 1];
    Arrays.fill(hops, WIDENING * count);
    hops[ROUNDS] = LINE_WIDENING * count;
    return hops;
  }

  /**
   * Computes a site's normal into the fields. It is arbitrary where the neighbors span no plane.
   */
  public void compute(int site) {
    SiteNormals source = hasJoined(site, ROUNDS) ? settled : first.normals;
    normalX = source.x[site];
    normalY = source.y[site];
    normalZ = source.z[site];
  }

  /** Whether a site's own plane fit is flat enough to start the mesh. */
  public boolean isReliable(int site) {
    hasJoined(site, 1);
    return reliable.get(site);
  }

  /**
   * Whether a site is in the mesh after {@code rounds} rounds. Runs any that it has not had yet.
   */
  private boolean hasJoined(int site, int rounds) {
    while (progress[site] < rounds) {
      int round = progress[site];
      boolean joins = round == 0 ? start(site) : advance(site, round);
      progress[site] = (byte) (round + 1 + (joins ? JOINED : 0));
    }
    return progress[site] > JOINED && progress[site] - JOINED <= rounds;
  }

  /** The first round, in which the mesh is the reliable points with their plane fits. */
  private boolean start(int site) {
    Neighborhood neighbors = neighborsByRound[0];
    boolean[] inMesh = inMeshByRound[0];
    search.find(site, neighbors.capacity(), neighbors);
    double limit = first.fitAll(neighbors);
    for (int i = 0; i < neighbors.size(); i++) {
      inMesh[i] = first.normals.ambiguity[neighbors.site[i]] <= limit;
    }
    reliable.set(site, inMesh[0]);
    if (!estimator.isMeshBased()) {
      return estimator != Estimator.PLANE
          && settle(site, neighbors, consistent.byPoints(neighbors, first.normals));
    }
    NormalCluster own =
        inMesh[0] || isAdmitted(site, 0)
            ? consistent.byMesh(neighbors, first.normals, inMesh)
            : null;
    return own != null && settle(site, neighbors, own);
  }

  private boolean advance(int site, int round) {
    if (!estimator.isMeshBased() || !isAdmitted(site, round)) {
      return false;
    }
    Neighborhood neighbors = neighborsByRound[round];
    boolean[] inMesh = inMeshByRound[round];
    search.find(site, neighbors.capacity(), neighbors);
    for (int i = 0; i < neighbors.size(); i++) {
      inMesh[i] = hasJoined(neighbors.site[i], round);
    }
    NormalCluster own = consistent.byMesh(neighbors, settled, inMesh);
    return own != null && settle(site, neighbors, own);
  }

  private boolean isAdmitted(int site, int round) {
    return first.normals.ambiguity[site] <= ADMITTED[round];
  }

  private boolean settle(int site, Neighborhood neighbors, NormalCluster own) {
    if (!estimator.extrapolates()) {
      own.fitPlane(neighbors);
    }
    double doubt = reliable.get(site) ? 1 : EXTRAPOLATION_DOUBT;
    settled.set(site, own.normalX, own.normalY, own.normalZ, doubt * own.ambiguity);
    return true;
  }
}

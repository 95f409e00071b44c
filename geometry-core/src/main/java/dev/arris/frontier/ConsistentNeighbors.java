package dev.arris.frontier;

import dev.arris.cloud.Neighborhood;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the neighbors on the query point's side of any crease (section 4.1), and extrapolates their
 * normals to it.
 *
 * <p>Departures from the paper's mesh-based method:
 *
 * <ul>
 *   <li>A cluster's tangent plane is the one that it extrapolates to the query, since its nearest
 *       member's would cut a curved face short.
 *   <li>A cluster whose surface passes far from the query is ruled out even when it is the only
 *       one: the frontier may not have advanced over the query's own face yet.
 *   <li>A plainly flatter cluster that passes through the query wins outright, because a few plane
 *       fits across the tip of a corner can look reliable by chance.
 * </ul>
 */
final class ConsistentNeighbors {
  private static final int MOST_CLUSTERS = 6;

  /** The factor in ambiguity by which one cluster is plainly flatter than another. */
  private static final double PLAINLY_FLATTER = 100;

  /** How far a point may lie off its cluster's surface, as a share of the neighborhood's radius. */
  private static final double OFF_SURFACE = 0.02;

  /** The allowance for noise on top of {@link #OFF_SURFACE}, in standard deviations. */
  private static final double OFF_SURFACE_SIGMAS = 3;

  /**
   * Tolerance for ties, as a share of the neighborhood's radius. A point on a crease lies on both
   * sides, and then the cluster with the nearer member wins.
   */
  private static final double TIE = 1e-5;

  private final NormalCluster[] clusters = new NormalCluster[MOST_CLUSTERS];
  private final int[] unlike;
  private final double similarCosine;
  private final int fitCount;

  ConsistentNeighbors(int capacity, int fitCount, double creaseAngle) {
    this.fitCount = fitCount;
    Arrays.setAll(clusters, i -> new NormalCluster(capacity, fitCount));
    unlike = new int[capacity];
    similarCosine = StrictMath.cos(creaseAngle * (Math.PI / 180));
  }

  /**
   * The point-based method (section 4.1.1): a neighbor whose normal differs from the query's is
   * excluded, and so is every point behind it as seen from the query.
   */
  NormalCluster byPoints(Neighborhood neighbors, SiteNormals normals) {
    NormalCluster cluster = clusters[0];
    cluster.size = 0;
    int cuts = 0;
    // A point behind a neighbor is farther away than that neighbor, so one pass in order of
    // distance meets every cut before the points that it excludes.
    for (int i = 0; i < neighbors.size(); i++) {
      if (!isSimilar(neighbors, normals, 0, i)) {
        unlike[cuts++] = i;
      } else if (!isBehindCut(neighbors, i, cuts)) {
        cluster.members[cluster.size++] = i;
      }
    }
    if (cluster.size == 0) {
      cluster.members[cluster.size++] = 0;
    }
    cluster.extrapolate(neighbors, normals);
    return cluster;
  }

  private boolean isBehindCut(Neighborhood neighbors, int entry, int cuts) {
    for (int i = 0; i < cuts; i++) {
      int cut = unlike[i];
      double along =
          neighbors.x[cut] * neighbors.x[entry]
              + neighbors.y[cut] * neighbors.y[entry]
              + neighbors.z[cut] * neighbors.z[entry];
      if (along > (1 + TIE) * neighbors.squaredDistance[cut]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The mesh-based method (section 4.1.2): groups the neighbors that are in the mesh by their
   * normals, and gives the group on whose side the query lies, or null if it lies on none.
   */
  @Nullable NormalCluster byMesh(Neighborhood neighbors, SiteNormals normals, boolean[] inMesh) {
    int count = group(neighbors, normals, inMesh);
    double radius = Math.sqrt(neighbors.squaredDistance[neighbors.size() - 1]);
    // The in-plane standard deviation of a fit to fitCount points. An ambiguity is a variance
    // relative to its square.
    double spread = radius / 2 * Math.sqrt((double) fitCount / neighbors.size());
    NormalCluster own = null;
    NormalCluster flattest = null;
    for (int i = 0; i < count; i++) {
      NormalCluster cluster = clusters[i];
      cluster.extrapolate(neighbors, normals);
      double off =
          Math.abs(cluster.height) - OFF_SURFACE_SIGMAS * spread * Math.sqrt(cluster.ambiguity);
      if (off < 0 && (flattest == null || isPlainlyFlatter(cluster, flattest))) {
        flattest = cluster;
      }
      if (inMesh[0]) {
        own = clusters[0];
      } else if (off < OFF_SURFACE * radius
          && (own == null
              || depth(neighbors, cluster, own) > depth(neighbors, own, cluster) + TIE * radius)) {
        own = cluster;
      }
    }
    return own != null && flattest != null && isPlainlyFlatter(flattest, own) ? flattest : own;
  }

  private static boolean isPlainlyFlatter(NormalCluster a, NormalCluster b) {
    return PLAINLY_FLATTER * a.ambiguity < b.ambiguity;
  }

  private int group(Neighborhood neighbors, SiteNormals normals, boolean[] inMesh) {
    int count = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      if (inMesh[i]) {
        int at = 0;
        while (at < count && !isSimilar(neighbors, normals, clusters[at].members[0], i)) {
          at++;
        }
        if (at == count && count < MOST_CLUSTERS) {
          clusters[count++].size = 0;
        }
        if (at < count) {
          clusters[at].members[clusters[at].size++] = i;
        }
      }
    }
    return count;
  }

  private boolean isSimilar(Neighborhood neighbors, SiteNormals normals, int a, int b) {
    return Math.abs(normals.cosine(neighbors.site[a], neighbors.site[b])) > similarCosine;
  }

  /**
   * How far the query lies on one cluster's side of the line where two tangent planes meet, times
   * the sine of their angle.
   */
  private static double depth(Neighborhood neighbors, NormalCluster side, NormalCluster other) {
    double cosine = side.along(other.normalX, other.normalY, other.normalZ);
    double depth = other.height - cosine * side.height;
    return other.heightOf(neighbors, side.members[side.size / 2]) < 0 ? -depth : depth;
  }
}

package dev.arris.surface.mesh.sphere;

import dev.arris.cloud.Vector;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Splits a connected graph into two disks, grown from two points far apart, and lays the band where
 * they meet on a circle.
 *
 * <p>The band is ordered by Isomap for a circle: with its path lengths scaled to angles, their
 * cosines are the dot products of the places on the circle, whose coordinates are therefore the two
 * leading eigenvectors. Unlike the paper's, only the band's northern half is then pinned, so that
 * no triangle starts out flat.
 */
final class Equator {
  /**
   * Steps of power iteration. The other eigenvalues are small beside the first two, so few suffice.
   */
  private static final int POWER_STEPS = 30;

  /** Paths are measured from at most this many points of the band, evenly picked. */
  private static final int LANDMARKS = 300;

  final boolean[] isNorth;

  /** The pinned points, and their places on the unit circle in the plane of x and y. */
  final int[] points;

  final Vector[] places;

  Equator(RingGraph graph) {
    double[] fromNorth = graph.distancesFrom(farthest(graph.distancesFrom(0)));
    double[] fromSouth = graph.distancesFrom(farthest(fromNorth));
    isNorth = new boolean[graph.size()];
    for (int point = 0; point < graph.size(); point++) {
      isNorth[point] = fromNorth[point] < fromSouth[point];
    }
    int[] meeting =
        IntStream.range(0, graph.size())
            .filter(p -> IntStream.of(graph.links[p]).anyMatch(q -> isNorth[q] != isNorth[p]))
            .toArray();
    int[] band = IntStream.of(graph.among(meeting).largestPart()).map(i -> meeting[i]).toArray();
    Vector[] circle = isomap(graph.among(band));
    int[] pinned = IntStream.range(0, band.length).filter(i -> isNorth[band[i]]).toArray();
    points = IntStream.of(pinned).map(i -> band[i]).toArray();
    places = IntStream.of(pinned).mapToObj(i -> circle[i]).toArray(Vector[]::new);
  }

  private static int farthest(double[] distances) {
    return IntStream.range(0, distances.length)
        .boxed()
        .max(Comparator.comparingDouble(point -> distances[point]))
        .orElseThrow();
  }

  private static Vector[] isomap(RingGraph band) {
    double[][] distances = new double[Math.min(LANDMARKS, band.size())][];
    Arrays.setAll(distances, i -> band.distancesFrom(i * band.size() / distances.length));
    // From anywhere on a closed band, the farthest point is half the way round.
    for (double[] row : distances) {
      double halfTurn = row[farthest(row)];
      Arrays.setAll(row, point -> StrictMath.cos(Math.PI * row[point] / halfTurn));
    }
    DMatrixRMaj cosines = new DMatrixRMaj(distances);
    DMatrixRMaj first = leading(cosines, new DMatrixRMaj(band.size(), 1));
    DMatrixRMaj second = leading(cosines, first);
    Vector[] circle = new Vector[band.size()];
    Arrays.setAll(circle, point -> new Vector(first.get(point), second.get(point), 0).unit());
    return circle;
  }

  /** The leading right singular vector among those perpendicular to {@code known}. */
  private static DMatrixRMaj leading(DMatrixRMaj matrix, DMatrixRMaj known) {
    Random random = new Random(Double.hashCode(known.get(0)));
    DMatrixRMaj vector = new DMatrixRMaj(random.doubles(matrix.numCols, -1, 1).toArray());
    DMatrixRMaj image = new DMatrixRMaj(matrix.numRows, 1);
    for (int step = 0; step < POWER_STEPS; step++) {
      CommonOps_DDRM.mult(matrix, vector, image);
      CommonOps_DDRM.multTransA(matrix, image, vector);
      CommonOps_DDRM.addEquals(vector, -CommonOps_DDRM.dot(vector, known), known);
      NormOps_DDRM.normalizeF(vector);
    }
    return vector;
  }
}

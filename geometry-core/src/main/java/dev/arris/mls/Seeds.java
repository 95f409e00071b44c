package dev.arris.mls;

import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Selection;
import dev.arris.fit.Members;
import dev.arris.fit.Patches;
import dev.arris.fit.Quadric;
import dev.arris.fit.QuadricFit;

/**
 * The start of a forward search (Fleishman et al., section 4.1): of several small planes, the one
 * with the least k-th smallest residual among the points that no piece has taken.
 *
 * <p>The paper tries a plane at every point. Here a few patches that are as smooth as the noise
 * suffice; where there are none, as on a sliver of wall or on scan lines, planes through three
 * points are tried. Where a face bends by more than its noise, no plane holds enough of it, and the
 * patches' quadrics are tried. The choice follows the order of the neighbors and is not random.
 */
final class Seeds {
  /** This many patches, spread over the free points, are tried as seeds. */
  private static final int PATCH_TRIES = 4;

  /** Up to this many triples are, but no more than one for every two free points. */
  private static final int TRIPLE_TRIES = 12;

  /** A seed whose k-th residual passes this many deviations lies on nothing. */
  private static final double WORST_GRADE = 3;

  /** Planes whose k-th residual passes this many deviations of the noise may lie on a bend. */
  private static final double BENT_GRADE = 2.5;

  /** A seed whose k-th residual is within this many deviations ends the search. */
  private static final double GOOD_GRADE = 0.5;

  /** The corners of a triple are chosen among about this many points, so that it is wide. */
  private static final int TRIPLE_SAMPLE = 12;

  /** Above this squared cosine, 33 degrees, a third point is in line with two others. */
  private static final double IN_LINE = 0.7;

  /** The best start. */
  final Quadric best = new Quadric();

  /** Its k-th smallest residual. */
  double grade;

  private final Patches patches;
  private final Quadric candidate = new Quadric();
  private final QuadricFit fit = new QuadricFit();
  private final Members smooth;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] residuals;
  private int size;
  private int rank;

  Seeds(Patches patches, int capacity) {
    this.patches = patches;
    smooth = new Members(capacity);
    x = new double[capacity];
    y = new double[capacity];
    z = new double[capacity];
    residuals = new double[capacity];
  }

  /**
   * Looks for a start among the {@code free} neighbors, and returns whether there is any.
   *
   * @param patched how many neighbors have their patch prepared
   * @param roughest the largest variance of a patch that lies on one surface
   * @param usual the variance of most patches
   */
  boolean choose(Neighborhood neighbors, Members free, int patched, double roughest, double usual) {
    size = free.size;
    rank = Math.max(ForwardSearch.LEAST_MEMBERS, size / Segmentation.MOST_PIECES);
    double worst = WORST_GRADE * Math.sqrt(roughest);
    grade = worst;
    smooth.size = 0;
    for (int m = 0; m < size; m++) {
      int i = free.entry[m];
      x[m] = neighbors.x[i];
      y[m] = neighbors.y[i];
      z[m] = neighbors.z[i];
      int site = neighbors.site[i];
      if (i < patched && patches.variance(site) <= roughest && !patches.isLine(site)) {
        smooth.add(i);
      }
    }
    int tries = Math.min(PATCH_TRIES, smooth.size);
    for (int t = 0; t < tries; t++) {
      patches.tangentPlane(neighbors, smooth.entry[t * smooth.size / tries], candidate);
      gradeCandidate();
    }
    if (isPoor(roughest) || tries < 2) {
      int turns = Math.min(TRIPLE_TRIES, size / 2);
      for (int t = 0; t < turns && (t < PATCH_TRIES || isPoor(roughest)); t++) {
        // The golden ratio spreads any number of turns evenly over the points.
        tryTriple(t, ((t * 0x9E37) & 0xFFFF) * size / 0x10000);
      }
    }
    for (int t = 0; t < tries && grade * grade > BENT_GRADE * BENT_GRADE * usual; t++) {
      tryBent(neighbors, smooth.entry[t * smooth.size / tries], usual);
    }
    return grade < worst;
  }

  /** Whether the best seed is worth improving on. */
  private boolean isPoor(double roughest) {
    return grade * grade > GOOD_GRADE * GOOD_GRADE * roughest;
  }

  /** Tries the quadric of the free points in a neighbor's patch, if it bends beyond doubt. */
  private void tryBent(Neighborhood neighbors, int center, double variance) {
    double spacing = patches.spacing(neighbors.site[center]);
    double squaredRadius = spacing * spacing * Patches.SIZE / Math.PI;
    patches.tangentPlane(neighbors, center, candidate);
    fit.start(candidate);
    for (int m = 0; m < size; m++) {
      double dx = x[m] - neighbors.x[center];
      double dy = y[m] - neighbors.y[center];
      double dz = z[m] - neighbors.z[center];
      if (dx * dx + dy * dy + dz * dz <= squaredRadius) {
        fit.add(x[m], y[m], z[m], 1);
      }
    }
    fit.solve();
    if (Piece.isCurved(fit, variance)) {
      fit.get(1, candidate);
      gradeCandidate();
    }
  }

  /** Tries a point, the nearest of a few others, and the nearest that is not in line with them. */
  private void tryTriple(int turn, int a) {
    int stride = 1 + size / TRIPLE_SAMPLE;
    int b = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int m = turn % stride; m < size; m += stride) {
      double squared = squaredDistance(a, m);
      if (m != a && squared < nearest) {
        nearest = squared;
        b = m;
      }
    }
    double bx = x[b] - x[a];
    double by = y[b] - y[a];
    double bz = z[b] - z[a];
    int c = -1;
    double base = nearest;
    nearest = Double.POSITIVE_INFINITY;
    for (int m = (turn + 1) % stride; m < size; m += stride) {
      double squared = squaredDistance(a, m);
      double along = bx * (x[m] - x[a]) + by * (y[m] - y[a]) + bz * (z[m] - z[a]);
      if (squared < nearest && along * along < IN_LINE * base * squared) {
        nearest = squared;
        c = m;
      }
    }
    if (c < 0) {
      return;
    }
    double nx = by * (z[c] - z[a]) - bz * (y[c] - y[a]);
    double ny = bz * (x[c] - x[a]) - bx * (z[c] - z[a]);
    double nz = bx * (y[c] - y[a]) - by * (x[c] - x[a]);
    double scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
    double offset = nx * x[a] + ny * y[a] + nz * z[a];
    candidate.setPlane(nx * scale, ny * scale, nz * scale, offset * scale);
    gradeCandidate();
  }

  private double squaredDistance(int a, int b) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double dz = z[b] - z[a];
    return dx * dx + dy * dy + dz * dz;
  }

  private void gradeCandidate() {
    candidate.heights(x, y, z, size, residuals);
    // Only residuals below the best grade so far can make a better one.
    double limit = grade * (1 - NeighborSearch.TIE);
    int below = 0;
    for (int m = 0; m < size; m++) {
      double residual = Math.abs(residuals[m]);
      residuals[below] = residual;
      below += (int) (Double.doubleToRawLongBits(residual - limit) >>> 63);
    }
    if (below >= rank) {
      grade = Selection.kthSmallest(residuals, below, rank - 1);
      best.set(candidate);
    }
  }
}

package dev.arris.papers;

import dev.arris.cloud.KdTree;
import dev.arris.frontier.Estimator;
import dev.arris.frontier.FrontierNormals;
import dev.arris.shape.HeightFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Zhou et al., tables 1 and 2: five methods at the reliable and ambiguous points of three solids.
 */
final class ZhouTable {
  /** The paper does not say; this gives about its plane fit's error. */
  private static final int NEIGHBORS = 10;

  private static final double CREASE_ANGLE = 20;
  private static final List<Solid> SOLIDS = List.of(Solid.values());
  private static final List<Estimator> METHODS = List.of(Estimator.values());
  private static final String[] NAMES = {"PCA", "PCA/P", "LE/P", "PCA/M", "LE/M"};

  /** By method, then by solid: reliable, ambiguous. */
  private static final double[][] PRINTED = {
    {1.478, 24.764, 2.983, 30.163, 2.654, 35.428},
    {0.369, 9.072, 1.430, 14.328, 1.647, 18.466},
    {0.369, 9.069, 1.468, 13.621, 1.832, 16.545},
    {0.115, 5.433, 0.953, 7.877, 1.430, 10.326},
    {0.000, 0.018, 0.334, 2.336, 0.598, 2.869}
  };

  private static final int[] PRINTED_POINTS = {394, 207, 894, 258, 690, 171};

  private ZhouTable() {}

  /** The mean error in degrees at reliable and at ambiguous points, then their mean numbers. */
  static double[] run(Solid solid, Estimator estimator, boolean onCreases, int trials) {
    Random random = new Random(1);
    double[] sums = new double[4];
    for (int trial = 0; trial < trials; trial++) {
      List<double[]> points = solid.sample(random, solid.points, onCreases);
      KdTree tree = HeightFields.tree(points);
      FrontierNormals normals =
          new FrontierNormals(tree, Double.POSITIVE_INFINITY, NEIGHBORS, CREASE_ANGLE, estimator);
      for (int site = 0; site < tree.sites(); site++) {
        normals.compute(site);
        double[] normal = {normals.normalX, normals.normalY, normals.normalZ};
        int kind = normals.isReliable(site) ? 0 : 1;
        sums[kind] += solid.error(points.get(tree.point(site, 0)), normal);
        sums[2 + kind]++;
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[3], sums[2] / trials, sums[3] / trials};
  }

  static MarkdownTable table(int trials) {
    MarkdownTable table =
        new MarkdownTable(
            "Mean normal error in degrees (the paper's in brackets)",
            "Method",
            "Cube, reliable",
            "ambiguous",
            "Cylinder, reliable",
            "ambiguous",
            "Hemisphere, reliable",
            "ambiguous");
    List<String> counts = new ArrayList<>(List.of("points"));
    List<String> unsampled = new ArrayList<>(List.of("LE/M, creases not sampled"));
    for (Solid solid : SOLIDS) {
      double[] sampled = run(solid, Estimator.PLANE, true, trials);
      double[] errors = run(solid, Estimator.MESH_BASED_EXTRAPOLATION, false, trials);
      for (int kind = 0; kind < 2; kind++) {
        int printed = PRINTED_POINTS[2 * SOLIDS.indexOf(solid) + kind];
        counts.add(MarkdownTable.format("%.0f (%d)", sampled[2 + kind], printed));
        unsampled.add(MarkdownTable.format("%.3f", errors[kind]));
      }
    }
    table.row(counts);
    for (Estimator estimator : METHODS) {
      List<String> row = new ArrayList<>(List.of(NAMES[METHODS.indexOf(estimator)]));
      for (Solid solid : SOLIDS) {
        double[] errors = run(solid, estimator, true, trials);
        for (int kind = 0; kind < 2; kind++) {
          double printed = PRINTED[METHODS.indexOf(estimator)][2 * SOLIDS.indexOf(solid) + kind];
          row.add(MarkdownTable.format("%.3f (%.3f)", errors[kind], printed));
        }
      }
      table.row(row);
    }
    table.row(unsampled);
    return table;
  }
}

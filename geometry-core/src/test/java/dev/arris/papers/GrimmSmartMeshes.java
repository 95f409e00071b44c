package dev.arris.papers;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.NeighborSearch;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vectors;
import dev.arris.ring.RingSearch;
import dev.arris.shape.HeightFields;
import dev.arris.shape.Planes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Grimm and Smart's table 4: normals at the vertices of meshes, against the meshes' own. */
final class GrimmSmartMeshes {
  static final int BUNNY_POINTS = 2002;

  /** The paper's least, usual and most neighbors for sparse data and for scans, and the point. */
  static final int[] SPARSE = {7, 16, 26};

  private static final int[] SCANNED = {16, 26, 36};

  /** A plane fit about as small as a ring. */
  private static final int SMALL_PLANE = 8;

  private GrimmSmartMeshes() {}

  /**
   * Mean dot products with the true normal: ring, plane, quadric, cubic, and a small plane. Last
   * comes the number of points.
   */
  static double[] run(Path file, int mostPoints, int[] counts) throws IOException {
    ObjMesh mesh = new ObjMesh(file);
    double[][] normals = mesh.vertexNormals();
    List<double[]> points = new ArrayList<>();
    for (int vertex = 0; vertex < normals.length; vertex++) {
      if (Vectors.dot(normals[vertex], normals[vertex]) > 0) {
        double[] point = Arrays.copyOf(mesh.vertices.get(vertex), 6);
        System.arraycopy(Vectors.unit(normals[vertex]), 0, point, 3, 3);
        points.add(point);
      }
    }
    points = points.size() > mostPoints ? thinned(points, mostPoints) : points;
    KdTree tree = HeightFields.tree(points);
    NeighborSearch search = new NeighborSearch(tree, Double.POSITIVE_INFINITY);
    Neighborhood neighbors = new Neighborhood(counts[2]);
    RingSearch rings =
        new RingSearch(counts[0], counts[1], counts[2], GrimmSmartSuite.CREASE_ANGLE);
    double[] means = new double[6];
    for (int site = 0; site < tree.sites(); site++) {
      search.find(site, counts[2], neighbors);
      double[] truth = Arrays.copyOfRange(points.get(tree.point(site, 0)), 3, 6);
      double[][] estimates = {
        GrimmSmartSuite.normalOf(rings.find(neighbors, 0, new Planes())),
        Baselines.normal(neighbors, counts[1], 1),
        Baselines.normal(neighbors, counts[1], 2),
        Baselines.normal(neighbors, counts[1], 3),
        Baselines.normal(neighbors, SMALL_PLANE, 1)
      };
      for (int method = 0; method < estimates.length; method++) {
        means[method] += Math.abs(Vectors.dot(estimates[method], truth)) / tree.sites();
      }
    }
    means[5] = tree.sites();
    return means;
  }

  /** Picks points one by one, each the farthest from those before it. */
  private static List<double[]> thinned(List<double[]> points, int count) {
    List<double[]> picked = new ArrayList<>();
    double[] gap = new double[points.size()];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    for (int farthest = 0; picked.size() < count; ) {
      double[] pick = points.get(farthest);
      picked.add(pick);
      farthest = 0;
      for (int i = 0; i < gap.length; i++) {
        double[] offset = Vectors.minus(points.get(i), pick);
        gap[i] = Math.min(gap[i], Vectors.dot(offset, offset));
        farthest = gap[i] > gap[farthest] ? i : farthest;
      }
    }
    return picked;
  }

  static MarkdownTable table(Path meshes) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "Mean dot product with the mesh's normal (the paper's in brackets)",
            "Mesh",
            "Points",
            "Ring",
            "Plane",
            "Quadric",
            "Cubic",
            "Plane on " + SMALL_PLANE);
    double[] bunny = run(meshes.resolve("bunny.obj"), BUNNY_POINTS, SPARSE);
    table.row(row("bunny", bunny, 0.981, 0.935, 0.880, 0.860));
    double[] dragon = run(meshes.resolve("dragon.obj"), Integer.MAX_VALUE, SCANNED);
    table.row(row("dragon", dragon, 0.996, 0.990, 0.968, 0.968));
    double[] gargoyle = run(meshes.resolve("gargoyle.obj"), Integer.MAX_VALUE, SCANNED);
    table.row(row("gargoyle", gargoyle, 0.999, 0.995, 0.974, 0.977));
    return table;
  }

  private static List<String> row(String name, double[] measured, double... printed) {
    List<String> row = new ArrayList<>(List.of(name, MarkdownTable.format("%,.0f", measured[5])));
    for (int method = 0; method < printed.length; method++) {
      row.add(MarkdownTable.format("%.3f (%.3f)", measured[method], printed[method]));
    }
    row.add(MarkdownTable.format("%.3f", measured[4]));
    return row;
  }
}

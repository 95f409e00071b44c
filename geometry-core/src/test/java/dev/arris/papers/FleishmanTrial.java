package dev.arris.papers;

import static dev.arris.cloud.Vectors.vector;

import dev.arris.analysis.Analyzed;
import dev.arris.analysis.Scene;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.Vectors;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.Quadric;
import dev.arris.mls.PlainProjection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Fleishman et al.'s test: a noisy solid, projected robustly and by Levin's operator. */
final class FleishmanTrial {
  /** Points with their normals. */
  static final class Projection {
    final String name;
    final double[][] points;
    final double[][] normals;

    Projection(String name, int size) {
      this.name = name;
      points = new double[size][];
      normals = new double[size][];
    }
  }

  private static final int MEASURED = 10_000;

  final Scene scene;
  final Projection input;
  final Projection levin;
  final Projection robust;

  private final MeshSurface surface;

  /** Adds uniform noise of up to {@code noise} of the diagonal on each axis. */
  FleishmanTrial(MeshSurface surface, int count, double noise) {
    this.surface = surface;
    double most = noise * surface.diagonal();
    scene = surface.sample(count, 1);
    scene.disturb(
        p ->
            Vectors.plus(
                p, most, vector(scene.uniform(-1, 1), scene.uniform(-1, 1), scene.uniform(-1, 1))));
    input = new Projection("input, with planes through 8", count);
    robust = new Projection("robust", count);
    Analyzed planes = Analyzed.planeFit(scene, 8);
    Analyzed analyzed = new Analyzed(scene);
    for (int point = 0; point < count; point++) {
      input.points[point] = scene.get(point).position;
      input.normals[point] = planes.normal(point);
      robust.points[point] = analyzed.projected(point);
      robust.normals[point] = analyzed.normal(point);
    }
    KdTree tree = scene.tree();
    levin =
        IntStream.of(25, 50, 100, 200)
            .mapToObj(neighbors -> levin(tree, neighbors))
            .min(Comparator.comparingDouble(projection -> distance(projection, false)))
            .orElseThrow();
  }

  /** Two unit squares that meet along the x axis at 60 degrees. */
  static MeshSurface wedge() {
    double y = 0.5;
    double z = -Math.sqrt(0.75);
    return new MeshSurface(
        List.of(
            vector(0, 0, 0),
            vector(1, 0, 0),
            vector(1, y, z),
            vector(0, y, z),
            vector(1, -y, z),
            vector(0, -y, z)),
        List.of(
            new int[] {0, 1, 2}, new int[] {0, 2, 3}, new int[] {1, 0, 5}, new int[] {1, 5, 4}));
  }

  private Projection levin(KdTree tree, int neighbors) {
    Projection result = new Projection("Levin on " + neighbors, scene.size());
    WideningSearch search = new WideningSearch(tree, Double.POSITIVE_INFINITY, neighbors);
    PlainProjection plain = new PlainProjection(neighbors);
    for (int site = 0; site < tree.sites(); site++) {
      search.moveTo(site);
      Quadric fit = plain.project(search.neighbors, search.widen(neighbors));
      int point = tree.point(site, 0);
      result.points[point] =
          Vectors.plus(scene.get(point).position, 1, vector(fit.footX, fit.footY, fit.footZ));
      result.normals[point] = vector(fit.normalX, fit.normalY, fit.normalZ);
    }
    return result;
  }

  /** The mean distance to the true surface, as a share of the diagonal. */
  double distance(Projection projection, boolean nearCreases) {
    double[][] points = projection.points;
    return mean(
            nearCreases,
            p -> surface.distance(points[p], MeshSurface.length(points[p], scene.get(p).clean)))
        / surface.diagonal();
  }

  double normalError(Projection projection, boolean nearCreases) {
    return mean(nearCreases, p -> Vectors.degrees(projection.normals[p], scene.get(p).normal));
  }

  private double mean(boolean nearCreases, IntToDoubleFunction measure) {
    IntPredicate counts = p -> !nearCreases || scene.get(p).crease < 2;
    return IntStream.range(0, scene.size())
        .filter(counts)
        .limit(MEASURED)
        .mapToDouble(measure)
        .average()
        .orElseThrow();
  }

  MarkdownTable table(String heading) {
    MarkdownTable table =
        new MarkdownTable(
            heading, "Points", "Distance", "near creases", "Normal error", "near creases");
    for (Projection projection : List.of(input, levin, robust)) {
      table.row(
          List.of(
              projection.name,
              MarkdownTable.format("%.4f%%", 100 * distance(projection, false)),
              MarkdownTable.format("%.4f%%", 100 * distance(projection, true)),
              MarkdownTable.format("%.1f°", normalError(projection, false)),
              MarkdownTable.format("%.1f°", normalError(projection, true))));
    }
    return table;
  }
}

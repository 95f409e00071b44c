package dev.arris.papers;

import dev.arris.analysis.Made;
import dev.arris.analysis.Scene;
import dev.arris.analysis.SmoothMethod;
import dev.arris.papers.FleishmanTrial.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A noisy solid, smoothed by each method and resampled. */
final class SurfaceTrial {
  /** How near a cloud is to the solid, in shares of its diagonal. */
  static final class Score {
    final double distance;

    /** The same for the points within two spacings of a crease. */
    final double nearCreases;

    /** The mean signed distance: below 0 the cloud has shrunk. */
    final double swelling;

    Score(double distance, double nearCreases, double swelling) {
      this.distance = distance;
      this.nearCreases = nearCreases;
      this.swelling = swelling;
    }
  }

  private static final int MEASURED = 20_000;

  /** Rows of x, y, z and the normal, by the command that made them. */
  final Map<String, List<double[]>> clouds = new LinkedHashMap<>();

  private final MeshSurface surface;
  private final double spacing;

  SurfaceTrial(MeshSurface surface, Scene scene) {
    this.surface = surface;
    spacing = Math.sqrt(surface.area() / scene.size());
    clouds.put("input", scene.samples.stream().map(s -> s.position).collect(Collectors.toList()));
    for (SmoothMethod method : List.of(SmoothMethod.RING, SmoothMethod.MLS, SmoothMethod.ROBUST)) {
      clouds.put(MarkdownTable.name(method), Arrays.asList(Made.smoothed(scene, method, 10)));
    }
    clouds.put(
        "resample",
        Made.resampled(scene, Made.options().radius(Made.RADIUS * spacing), spacing).rows);
  }

  Score score(String cloud) {
    List<double[]> rows = clouds.get(cloud);
    List<Double> all = new ArrayList<>();
    List<Double> near = new ArrayList<>();
    double diagonal = surface.diagonal();
    for (int row = 0; row < rows.size(); row += 1 + rows.size() / MEASURED) {
      double height = surface.height(rows.get(row), 3 * spacing) / diagonal;
      all.add(height);
      if (surface.toCrease(rows.get(row)) < 2 * spacing) {
        near.add(height);
      }
    }
    return new Score(
        all.stream().mapToDouble(Math::abs).average().orElseThrow(),
        near.stream().mapToDouble(Math::abs).average().orElseThrow(),
        all.stream().mapToDouble(height -> height).average().orElseThrow());
  }

  MarkdownTable table(String heading) {
    MarkdownTable table =
        new MarkdownTable(heading, "Cloud", "Points", "Distance", "near creases", "Signed");
    clouds.forEach(
        (name, rows) -> {
          Score score = score(name);
          table.row(
              List.of(
                  name,
                  MarkdownTable.format("%,d", rows.size()),
                  MarkdownTable.format("%.4f%%", 100 * score.distance),
                  MarkdownTable.format("%.4f%%", 100 * score.nearCreases),
                  MarkdownTable.format("%+.4f%%", 100 * score.swelling)));
        });
    return table;
  }

  /** The clouds to draw. Points without a normal are left out. */
  List<Projection> panels() {
    List<Projection> panels = new ArrayList<>();
    for (String name : List.of("ring", "mls", "resample")) {
      double[][] rows =
          clouds.get(name).stream()
              .filter(row -> !Double.isNaN(row[Made.NORMAL]))
              .toArray(double[][]::new);
      Projection panel = new Projection(name, rows.length);
      Arrays.setAll(panel.points, row -> rows[row]);
      Arrays.setAll(panel.normals, row -> Made.vector(rows[row], Made.NORMAL));
      panels.add(panel);
    }
    return panels;
  }
}

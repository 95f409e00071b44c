package dev.arris.benchmark;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.Positions;
import dev.arris.command.demo.DemoTown;
import dev.arris.io.Catalog;
import dev.arris.io.reader.InputFile;
import dev.arris.testing.Scenes;
import dev.arris.tiling.PositionSample;
import dev.arris.tiling.Spacing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/** The positions that a benchmark works on, in the order of their files. */
final class Scan {
  /** The name of the generated input. */
  static final String TOWN = "town";

  final Positions points;

  private Scan(List<double[]> list) {
    points = new Positions(list.size());
    Arrays.setAll(points.x, point -> list.get(point)[0]);
    Arrays.setAll(points.y, point -> list.get(point)[1]);
    Arrays.setAll(points.z, point -> list.get(point)[2]);
  }

  /** All of {@link #TOWN}, or of a file or a folder. */
  static Scan read(String input) throws IOException {
    if (input.equals(TOWN)) {
      return new Scan(DemoTown.points());
    }
    Catalog catalog = new Catalog(new Configuration(), List.of(input));
    if (!catalog.unreadable().isEmpty()) {
      throw catalog.unreadable().values().iterator().next();
    }
    List<double[]> points = new ArrayList<>();
    for (InputFile file : catalog.files()) {
      points.addAll(Scenes.read(Path.of(file.displayName())));
    }
    return new Scan(points);
  }

  /** So many points, from an upright cylinder around the middle point. */
  Scan middle(int count) {
    int size = points.size();
    if (size < count) {
      throw new IllegalArgumentException(
          "the input has " + size + " points; give " + count + " or more");
    }
    IntToDoubleFunction distance =
        p -> Math.hypot(points.x[p] - points.x[size / 2], points.y[p] - points.y[size / 2]);
    double radius = IntStream.range(0, size).mapToDouble(distance).sorted().toArray()[count - 1];
    return new Scan(
        IntStream.range(0, size)
            .filter(p -> distance.applyAsDouble(p) <= radius)
            .limit(count)
            .mapToObj(p -> new double[] {points.x[p], points.y[p], points.z[p]})
            .collect(Collectors.toList()));
  }

  KdTree tree() {
    return new KdTree(points.x, points.y, points.z, points.size());
  }

  /** The defaults, with the radius that the job would choose. */
  AnalysisOptions.Builder options() {
    PositionSample sample = new PositionSample();
    sample.add(points);
    return AnalysisOptions.builder().radius(Spacing.of(sample).defaultRadius());
  }
}

package dev.arris.papers;

import dev.arris.analysis.Made;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The creases found on a solid, held against its true edges. Lengths are in spacings. */
final class CreaseTrial {
  /** The gap on either side of every edge. */
  static final double GAP = 2;

  /** A corner counts as found within this. */
  private static final double CORNER_TOLERANCE = 0.5;

  private static final int SEEDS = 3;
  private static final int POINTS = 10_000;

  final MeshSurface surface;
  final Made creases;

  CreaseTrial(CreasedSolid solid, int points, double gap, double noise, long seed) {
    surface = solid.surface(points);
    creases =
        Made.creases(CreasedSolid.sample(surface, gap, noise, seed), Made.options().outward());
  }

  /** From each crease point to the nearest true edge. */
  DoubleStream errors() {
    return creases.rows.stream().mapToDouble(surface::toCrease);
  }

  long cornersFound() {
    List<double[]> found = creases.where(Made.KIND, 1);
    return surface.corners().stream()
        .filter(
            at -> found.stream().anyMatch(row -> MeshSurface.length(at, row) < CORNER_TOLERANCE))
        .count();
  }

  /** The length of the lines, as a share of that of the true edges. */
  double coverage() {
    return creases.lines.stream().mapToDouble(line -> line.length()).sum() / surface.creaseLength();
  }

  static MarkdownTable table() {
    MarkdownTable table =
        new MarkdownTable(
            "Creases",
            "Solid",
            "Noise",
            "Within 0.1",
            "Mean",
            "Worst",
            "Corners",
            "False",
            "Length");
    for (double noise : new double[] {0, 0.1}) {
      for (CreasedSolid solid : CreasedSolid.values()) {
        List<CreaseTrial> trials = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
          trials.add(new CreaseTrial(solid, POINTS, GAP, noise, 100 + seed));
        }
        table.row(row(MarkdownTable.name(solid), noise, trials));
      }
    }
    return table;
  }

  static List<String> row(String name, double noise, List<CreaseTrial> trials) {
    double[] errors = trials.stream().flatMapToDouble(CreaseTrial::errors).toArray();
    long found = trials.stream().mapToLong(CreaseTrial::cornersFound).sum();
    long claimed = trials.stream().mapToLong(t -> t.creases.where(Made.KIND, 1).size()).sum();
    return List.of(
        name,
        MarkdownTable.format("%.1f", noise),
        MarkdownTable.format(
            "%.1f%%",
            100.0 * DoubleStream.of(errors).filter(e -> e <= 0.1).count() / errors.length),
        MarkdownTable.format("%.3f", DoubleStream.of(errors).average().orElse(Double.NaN)),
        MarkdownTable.format("%.2f", DoubleStream.of(errors).max().orElse(Double.NaN)),
        found + " of " + trials.size() * trials.get(0).surface.corners().size(),
        "" + (claimed - found),
        MarkdownTable.format(
            "%.1f%%",
            100 * trials.stream().mapToDouble(CreaseTrial::coverage).average().orElseThrow()));
  }
}

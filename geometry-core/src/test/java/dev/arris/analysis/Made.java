package dev.arris.analysis;

import dev.arris.cloud.KdTree;
import dev.arris.operator.Operator;
import dev.arris.operator.SingleTile;
import dev.arris.surface.crease.CreaseLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What smoothing, crease finding or resampling makes of a {@link Scene}. */
public final class Made {
  /** The columns that follow x, y and z in a crease's row. */
  public static final int KIND = 3;

  public static final int DIRECTION = 4;
  public static final int ANGLE = 7;
  public static final int CONVEX = 8;

  /** The same in a row of the other two. */
  public static final int NORMAL = 3;

  public static final int SAMPLE_KIND = 6;

  /** In points that lie about 1 apart, the job would choose this. */
  public static final double RADIUS = 50;

  public final List<double[]> rows = new ArrayList<>();

  /** For each row, the input point that it belongs to. */
  public final List<Integer> points = new ArrayList<>();

  public final List<CreaseLine> lines = new ArrayList<>();

  /** Runs an operator on a tile that owns the first points of a tree. */
  public Made(Operator operator, KdTree tree, int owned) {
    SingleTile tile = new SingleTile(tree, owned);
    tile.run(
        operator,
        batch -> {
          for (int i = 0; i < batch.size(); i++) {
            int row = i;
            rows.add(
                Stream.concat(
                        Stream.of(0, 1, 2).map(batch::coordinates),
                        operator.columns().stream().map(batch::values))
                    .mapToDouble(column -> column[row])
                    .toArray());
            points.add(batch.point(row));
          }
        });
    tile.emitted(CreasePoints.LINES).forEach(some -> lines.addAll(List.of(some)));
  }

  public static AnalysisOptions.Builder options() {
    return AnalysisOptions.builder().radius(RADIUS);
  }

  /** The rows in the order of the scene's points. */
  public static double[][] smoothed(Scene scene, SmoothMethod method, int iterations) {
    AnalysisOptions options = AnalysisOptions.builder().build();
    Made made = new Made(new Smoothing(options, method, iterations), scene.tree(), scene.size());
    double[][] rows = new double[made.rows.size()][];
    for (int row = 0; row < rows.length; row++) {
      rows[made.points.get(row)] = made.rows.get(row);
    }
    return rows;
  }

  public static Made creases(Scene scene, AnalysisOptions.Builder builder) {
    return new Made(
        new CreasePoints(builder.cloud(scene.size(), 1).build()), scene.tree(), scene.size());
  }

  public static Made resampled(Scene scene, AnalysisOptions.Builder options, double spacing) {
    return new Made(new Resampling(options.build(), spacing), scene.tree(), scene.size());
  }

  /** The rows that have a value in a column. */
  public List<double[]> where(int column, double value) {
    return rows.stream().filter(row -> row[column] == value).collect(Collectors.toList());
  }

  /** The three values from a column on. */
  public static double[] vector(double[] row, int column) {
    return Arrays.copyOfRange(row, column, column + 3);
  }
}

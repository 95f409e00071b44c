package dev.arris.analysis;

import dev.arris.cloud.Vectors;
import dev.arris.operator.Column;
import dev.arris.operator.Operator;
import dev.arris.operator.Rows;
import dev.arris.operator.SingleTile;
import dev.arris.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The analysis of a {@link Scene}, by input point. */
@SuppressWarnings("EnumOrdinal") // Labels come as their codes.
public final class Analyzed {
  public final Scene scene;

  private final Map<String, double[]> values = new LinkedHashMap<>();
  private final List<List<double[]>> rings = new ArrayList<>();
  private final int owned;

  /** Analyzes a scene with the default method and all columns but the costly ones. */
  public Analyzed(Scene scene) {
    this(scene, everything());
  }

  public Analyzed(Scene scene, AnalysisOptions.Builder options) {
    this(scene, options, scene.size());
  }

  /** Analyzes the first {@code owned} points, with the others as their halo. */
  public Analyzed(Scene scene, AnalysisOptions.Builder options, int owned) {
    this.scene = scene;
    this.owned = owned;
    ColumnGroups.ALL.stream()
        .flatMap(group -> group.columns().stream())
        .forEach(
            column ->
                values.put(
                    column.name(), DoubleStream.generate(() -> Double.NaN).limit(owned).toArray()));
    points().forEach(point -> rings.add(new ArrayList<>()));
    Operator analysis = new Analysis(options.cloud(owned, 1).build());
    List<Integer> written = new ArrayList<>();
    new SingleTile(scene.tree(), owned)
        .run(
            analysis,
            rows -> {
              for (int row = 0; row < rows.size(); row++) {
                keep(analysis.columns(), rows, row);
                written.add(rows.point(row));
              }
            });
    if (written.size() != owned) {
      throw new AssertionError(owned + " points gave " + written.size() + " rows");
    }
  }

  /** Options for all columns but the ring and the feature size. */
  public static AnalysisOptions.Builder everything() {
    return AnalysisOptions.builder()
        .columns(allGroupsBut(ColumnGroups.RING, ColumnGroups.FEATURE_SIZE));
  }

  /** A plane fit to a fixed number of neighbors. */
  public static Analyzed planeFit(Scene scene, int neighbors) {
    return new Analyzed(
        scene,
        AnalysisOptions.builder()
            .normals(NormalMethod.PCA)
            .neighbors(neighbors)
            .columns(List.of(ColumnGroups.NORMAL)));
  }

  /** The column of a name. */
  public static Column column(String name) {
    return ColumnGroups.ALL.stream()
        .flatMap(group -> group.columns().stream())
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static List<ColumnGroup> allGroupsBut(ColumnGroup... left) {
    List<ColumnGroup> groups = new ArrayList<>(ColumnGroups.ALL);
    groups.removeAll(List.of(left));
    return groups;
  }

  private void keep(List<Column> columns, Rows rows, int row) {
    int point = rows.point(row);
    for (Column column : columns) {
      values.get(column.name())[point] = rows.values(column)[row];
      double[] list =
          column.type() == Column.Type.POINTS ? rows.lists(column).copyOf(row) : new double[0];
      for (int at = 0; at < list.length; at += 3) {
        rings.get(point).add(Arrays.copyOfRange(list, at, at + 3));
      }
    }
  }

  public IntStream points() {
    return IntStream.range(0, owned);
  }

  public double value(Column column, int point) {
    return value(column.name(), point);
  }

  public double value(String column, int point) {
    return values.get(column)[point];
  }

  public double[] normal(int point) {
    return Vectors.vector(
        value("normal_x", point), value("normal_y", point), value("normal_z", point));
  }

  public boolean hasNormal(int point) {
    return !Double.isNaN(value("normal_x", point));
  }

  public double[] projected(int point) {
    return Vectors.vector(
        value("projected_x", point), value("projected_y", point), value("projected_z", point));
  }

  public Shape shape(int point) {
    return Shape.values()[(int) value("shape", point)];
  }

  public FitKind fit(int point) {
    return FitKind.values()[(int) value("fit", point)];
  }

  public List<double[]> ring(int point) {
    return rings.get(point);
  }

  /** All values of a point, its ring last. */
  public List<Double> row(int point) {
    List<Double> row = new ArrayList<>();
    values.forEach((column, kept) -> row.add(kept[point]));
    ring(point).forEach(vertex -> row.addAll(List.of(vertex[0], vertex[1], vertex[2])));
    return row;
  }

  /** The degrees between a point's normal and the true one. */
  public double error(int point) {
    return Vectors.degrees(normal(point), scene.get(point).normal);
  }

  /** How far a point's projection is from the tangent plane at its true position. */
  public double miss(int point) {
    Scene.Sample sample = scene.get(point);
    return Math.abs(Vectors.dot(Vectors.minus(projected(point), sample.clean), sample.normal));
  }

  /** The mean of a measure over some points, of which there must be any. */
  public double mean(IntPredicate among, IntToDoubleFunction measure) {
    return points().filter(among).mapToDouble(measure).average().orElseThrow();
  }

  /** The share of some points for which a claim holds. */
  public double share(IntPredicate among, IntPredicate claim) {
    return mean(among, point -> claim.test(point) ? 1 : 0);
  }
}

package dev.arris.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.analysis.ColumnGroup;
import dev.arris.analysis.ColumnGroups;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** On a Spark that was not set up for arris, and so has Java's serializer. */
@Tag("slow")
class DatasetsTest extends JobTestBase {
  private static final Map<String, ?> PLANE = Map.of("normals", "pca", "columns", "normal");

  @Override
  public SparkConf conf() {
    return super.conf()
        .remove("spark.serializer")
        .remove("spark.kryo.registrator")
        .set("spark.sql.shuffle.partitions", "3");
  }

  @Test
  void tablesAndArraysGiveTheBitsOfTheCommandLine() {
    List<double[]> points = Scenes.hills(35);
    points.addAll(Collections.nCopies(1500, points.get(700)));
    points.add(new double[] {-0.0, 200_000, 0});
    points.add(new double[] {0.0, 200_000, 0});
    String groups =
        ColumnGroups.ALL.stream()
            .map(ColumnGroup::name)
            .filter(group -> !group.equals("geometry"))
            .collect(Collectors.joining(","));
    Path folder =
        analyze(Scenes.text(dir.resolve("hills.xyz"), points), "--orient outward --columns", groups)
            .folder;
    Dataset<Row> written = spark().read().parquet(folder.toString()).drop("source_file");

    Dataset<Row> result =
        Datasets.analyze(
            written.select("source_index", "x", "y", "z").repartition(3),
            Map.of("columns", groups, "orient", "outward", "tile_points", 700));
    assertThat(result.columns()).containsExactlyInAnyOrder(written.columns());
    List<Row> expected = sorted(written, "source_index");
    assertThat(sorted(result.selectExpr(written.columns()), "source_index")).isEqualTo(expected);

    double[][] axes = new double[3][];
    Arrays.setAll(axes, axis -> points.stream().mapToDouble(point -> point[axis]).toArray());
    Columns columns =
        Columns.analyze(axes[0], axes[1], axes[2], Map.of("columns", groups, "orient", "outward"));
    assertThat(columns.names())
        .hasSizeGreaterThan(18)
        .allSatisfy(name -> assertSame(columns, name, expected));
  }

  @Test
  void everyRowAndColumnPassesThrough() {
    Dataset<Row> points =
        spark()
            .range(400)
            .selectExpr(
                "cast(id % 20 as decimal(9, 2)) as X",
                "if(id = 1, null, cast(id / 20 as int)) as Y",
                "case id when 2 then float('nan') when 3 then float('-inf') else float(0) end as Z",
                "id as `the.id`",
                "named_struct('price', 1.50BD, 'tags', map('a', array(id))) as NORMAL_Z");
    Dataset<Row> result = Datasets.analyze(points, PLANE);
    assertThat(result.columns())
        .containsExactly(
            "X", "Y", "Z", "the.id", "input_NORMAL_Z", "normal_x", "normal_y", "normal_z");
    List<Row> rows = sorted(result, "the.id");
    assertThat(rows)
        .extracting(row -> row.get(4))
        .isEqualTo(
            sorted(points, "the.id").stream().map(row -> row.get(4)).collect(Collectors.toList()));
    assertThat(rows).filteredOn(row -> row.isNullAt(7)).isEqualTo(rows.subList(1, 4));
    assertThat(rows.get(210).getFloat(7)).isEqualTo(1);
    assertThat(jsc().getPersistentRDDs()).isEmpty();

    assertThat(Datasets.analyze(points.filter("false"), PLANE).collectAsList()).isEmpty();
  }

  @Test
  void pointsThatChangeAfterTheCallFailTheAction() throws IOException {
    Path file = Files.writeString(dir.resolve("points.csv"), "0,0,0\n1,0,0\n0,1,0\n");
    Dataset<Row> points = spark().read().schema("x int, y int, z int").csv(file.toString());
    Dataset<Row> result = Datasets.analyze(points, PLANE);
    Files.writeString(file, "0,0,0\n1,0,0\n0,1,7\n");
    assertThatThrownBy(result::collectAsList).hasMessageContaining("the points changed");
  }

  @Test
  void aTableWithNoPositionIsRefused() {
    Dataset<Row> flat = spark().sql("select 1 as x, 2 as y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Datasets.analyze(flat))
        .withMessageContaining("one of them z");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Datasets.analyze(flat.selectExpr("*", "'high' as z")))
        .withMessageContaining("cast it to double");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Datasets.analyze(flat.selectExpr("*", "3 as z"), Map.of("tile-points", 0)))
        .withMessageContaining("above 0");
  }

  private SparkSession spark() {
    return new SparkSession(sc());
  }

  private static List<Row> sorted(Dataset<Row> table, String by) {
    return table.collectAsList().stream()
        .sorted(Comparator.comparingLong(row -> row.getLong(row.fieldIndex(by))))
        .collect(Collectors.toList());
  }

  private static void assertSame(Columns columns, String name, List<Row> rows) {
    List<Object> values =
        rows.stream().map(row -> (Object) row.getAs(name)).collect(Collectors.toList());
    if (name.equals("ring")) {
      assertThat(columns.rings())
          .isDeepEqualTo(rows.stream().map(DatasetsTest::ring).toArray(double[][]::new));
    } else if (values.get(0) instanceof String) {
      assertThat(columns.labels(name)).isEqualTo(values.toArray());
    } else {
      assertThat(columns.numbers(name))
          .as(name)
          .isEqualTo(values.stream().mapToDouble(DatasetsTest::number).toArray());
    }
  }

  private static double[] ring(Row row) {
    int field = row.fieldIndex("ring");
    return (row.isNullAt(field) ? List.<Row>of() : row.<Row>getList(field))
        .stream()
            .flatMapToDouble(
                at ->
                    Arrays.stream(new double[] {at.getDouble(0), at.getDouble(1), at.getDouble(2)}))
            .toArray();
  }

  private static double number(Object value) {
    if (value instanceof Boolean) {
      return (Boolean) value ? 1 : 0;
    }
    return value == null ? Double.NaN : ((Number) value).doubleValue();
  }
}

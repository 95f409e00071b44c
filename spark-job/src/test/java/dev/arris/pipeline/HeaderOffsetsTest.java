package dev.arris.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.api.Columns;
import dev.arris.api.Datasets;
import dev.arris.io.LasWriter;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two LAS files share a strip of points, which their own offsets decode to different last bits. */
@Tag("slow")
class HeaderOffsetsTest extends JobTestBase {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> COMPUTED = List.of("normal_x", "normal_y", "normal_z", "noise");

  /** A radius so small that no point has a neighbor, and so none is moved. */
  private static final double TINY_RADIUS = 1e-4;

  @Test
  void sharedPointsAreOnePlaceInMapCoordinates() throws IOException {
    assertLikeEqualOffsets(84_800, 447_500);
  }

  @Test
  void sharedPointsAreOnePlaceAroundTheOrigin() throws IOException {
    assertLikeEqualOffsets(-6, -3);
  }

  @Test
  void tablesAndArraysGiveTheBitsOfTheCommandLine() throws IOException {
    Result files = analyze(delivery("own", 84_800, 447_500, true));
    Dataset<Row> written = read(files);
    Dataset<Row> table =
        Datasets.analyze(written.select("x", "y", "z"), Map.of("tile_points", 400));
    assertThat(table.count()).isEqualTo(written.count());
    assertThat(table.exceptAll(written.selectExpr(table.columns())).count()).isZero();

    Columns arrays = Columns.analyze(column(files, "x"), column(files, "y"), column(files, "z"));
    for (String name : COMPUTED) {
      assertThat(arrays.numbers(name))
          .isEqualTo(Arrays.stream(column(files, name)).map(value -> (float) value).toArray());
    }
  }

  @Test
  void pointsThatDoNotMoveKeepTheBitsOfTheirRecords() throws IOException {
    Path input = delivery("own", 84_800, 447_500, true);
    Result files = analyze(input, "--columns projection --radius", TINY_RADIUS);
    Path folder = dir.resolve("smooth");
    arris("smooth", input, "-o", folder, "--radius", TINY_RADIUS).succeeds();
    Result smooth = new Result(folder);
    Map<String, ?> options = Map.of("columns", "projection", "radius", TINY_RADIUS);
    Columns arrays =
        Columns.analyze(column(files, "x"), column(files, "y"), column(files, "z"), options);
    for (String axis : AXES) {
      double[] asRead = column(files, axis);
      assertThat(column(files, "projected_" + axis)).isEqualTo(asRead);
      assertThat(column(smooth, axis)).isEqualTo(asRead);
      assertThat(arrays.numbers("projected_" + axis)).isEqualTo(asRead);
    }
    Dataset<Row> table = Datasets.analyze(read(files).select("x", "y", "z"), options);
    assertThat(table.filter("x = projected_x and y = projected_y and z = projected_z").count())
        .isEqualTo(files.rows().size());
  }

  private void assertLikeEqualOffsets(double west, double south) throws IOException {
    Result equal = analyze(delivery("equal", west, south, false));
    Path input = delivery("own", west, south, true);
    Result own = analyze(input, "--tile-points 400");
    assertThat(own.tiles()).isGreaterThan(2);
    COMPUTED.forEach(name -> assertThat(column(own, name)).isEqualTo(column(equal, name)));

    List<double[]> asRead = new ArrayList<>(Scenes.read(input.resolve("east.las")));
    asRead.addAll(Scenes.read(input.resolve("west.las")));
    for (int axis = 0; axis < 3; axis++) {
      double[] values = coordinates(asRead, axis);
      assertThat(column(own, AXES.get(axis))).isEqualTo(values);
      assertThat(own.manifest.path("bounds").get(axis + 3).asDouble())
          .isEqualTo(Arrays.stream(values).max().orElseThrow());
    }
    assertThat(column(own, "x")).isNotEqualTo(column(equal, "x"));
  }

  /** Writes noisy level ground of 12 x 6, in millimetres, as two files that overlap by 4. */
  private Path delivery(String name, double west, double south, boolean hasOwnOffsets)
      throws IOException {
    Random random = new Random(6);
    List<double[]> field = new ArrayList<>();
    for (int point = 0; point < 900; point++) {
      field.add(
          new double[] {
            west + random.nextInt(12_000) / 1e3,
            south + random.nextInt(6_000) / 1e3,
            Math.rint(30 * random.nextGaussian()) / 1e3
          });
    }
    Path folder = Files.createDirectory(dir.resolve(name));
    for (String side : List.of("west", "east")) {
      List<double[]> part =
          field.stream()
              .filter(point -> side.equals("west") ? point[0] < west + 8 : point[0] > west + 4)
              .collect(Collectors.toList());
      LasWriter writer = new LasWriter(1).scale(0.001).offset(west, south, 0);
      if (hasOwnOffsets) {
        writer.offset(least(part, 0), least(part, 1), least(part, 2));
      }
      writer.write(folder.resolve(side + ".las"), Scenes.flat(part));
    }
    return folder;
  }

  private Dataset<Row> read(Result result) {
    SparkSession session = new SparkSession(sc());
    session.conf().set("spark.sql.shuffle.partitions", "2");
    return session.read().parquet(result.folder.toString());
  }

  private static double least(List<double[]> points, int axis) {
    return Arrays.stream(coordinates(points, axis)).min().orElseThrow();
  }

  private static double[] coordinates(List<double[]> points, int axis) {
    return points.stream().mapToDouble(point -> point[axis]).toArray();
  }

  private static double[] column(Result result, String name) {
    return result.rows().stream()
        .mapToDouble(row -> row.text(name) == null ? Double.NaN : row.number(name))
        .toArray();
  }
}

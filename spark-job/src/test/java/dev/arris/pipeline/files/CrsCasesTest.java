package dev.arris.pipeline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.io.LasWriter;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Result.Row;
import dev.arris.testing.Scenes;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Degrees, heights in feet and mixed systems, through the whole job. */
@Tag("slow")
class CrsCasesTest extends JobTestBase {
  private static final double FOOT = 1200.0 / 3937;

  /** Two planes pitched 30 degrees that meet at y = 5. The southern one faces south. */
  private static final List<double[]> ROOF =
      Scenes.surface(
          new Random(1), 40, 0.25, (x, y) -> 20 - Math.abs(y - 5) * Math.tan(Math.PI / 6));

  @ParameterizedTest
  @CsvSource({"-123, 44, up", "151, -34, outward", "359, 0, up"})
  void degreesGiveNormalsEastNorthAndUp(double longitude, double latitude, String orient) {
    // The ellipsoid's radii of curvature along the parallel and the meridian.
    double across =
        6_378_137 / Math.sqrt(1 - 0.00669438 * Math.pow(Math.sin(Math.toRadians(latitude)), 2));
    double along = Math.pow(across, 3) / Math.pow(6_378_137, 2) * (1 - 0.00669438);
    double east = Math.toDegrees(1 / (across * Math.cos(Math.toRadians(latitude))));
    List<double[]> points =
        roof(
            p ->
                new double[] {
                  longitude + east * p[0], latitude + Math.toDegrees(p[1] / along), p[2]
                });
    Path las =
        new LasWriter(1)
            .geoKeys(1024, 2, 2048, 4326)
            .scale(1e-7, 1e-7, 0.001)
            .offset(longitude, latitude, 0)
            .write(dir.resolve("roof.las"), Scenes.flat(points));

    Object[] words = {las, "--columns normal,fit,projection --orient " + orient};
    Result result = analyze(words);
    assertThat(result.manifest.path("frame").asText()).isEqualTo("geocentric");
    assertThat(result.manifest.path("spacing").asDouble()).isBetween(0.15, 0.35);
    assertIsPitched(result.rows());
    for (Row row : result.rows()) {
      double[] point = points.get((int) row.number("source_index"));
      for (int axis = 0; axis < 3; axis++) {
        String name = "xyz".substring(axis, axis + 1);
        assertThat(row.number(name)).isCloseTo(point[axis], within(axis < 2 ? 0.51e-7 : 0.00051));
        assertThat(row.number("projected_" + name))
            .isCloseTo(point[axis], within(axis < 2 ? 1e-6 : 0.05));
      }
    }
    if (latitude < 0) {
      Result tiled = analyze(words, "--tile-points 500");
      assertThat(tiled.tiles()).isGreaterThan(2);
      assertThat(tiled.rowHashes()).isEqualTo(result.rowHashes());
    }
  }

  @Test
  void coordinatesThatCannotBeDegreesAreLengths() {
    Path las =
        new LasWriter(1)
            .geoKeys(1024, 2, 2048, 4326)
            .write(dir.resolve("utm.las"), Scenes.flat(Scenes.moved(ROOF, 1, 500_000, 400_000)));
    Result result = analyze(las, PLANE_FIT);
    assertIsPitched(result.rows());
    assertThat(result.manifest.path("crs").isNull()).isTrue();
    assertThat(result.manifest.at("/warnings/0").asText())
        .contains(las.toString(), "cannot be the degrees");
    assertThat(arris("info", las, "--crs EPSG:32612").succeeds().out).contains("UTM zone 12N");
  }

  @Test
  void heightsInFeetAreScaledForTheGeometryAlone() {
    List<double[]> points = roof(p -> new double[] {p[0], p[1], p[2] / FOOT});
    Path text = Scenes.text(dir.resolve("feet.xyz"), points);
    // In metres this viewpoint is below the roof, though its number is above the roof's heights.
    Result result =
        analyze(
            text,
            "--crs EPSG:26910+6360 --columns normal,projection,ring --tile-points 500 --orient 5,5,25");
    assertThat(result.tiles()).isGreaterThan(2);
    assertThat(result.manifest.path("spacing").asDouble()).isBetween(0.15, 0.35);
    assertThat(result.manifest.at("/bounds/5").asDouble()).isCloseTo(20 / FOOT, within(0.3));
    List<Row> inMetres =
        analyze(Scenes.text(dir.resolve("metres.xyz"), ROOF), "--columns normal").rows();
    for (Row row : result.rows()) {
      double[] point = points.get((int) row.number("source_index"));
      assertThat(row.number("z")).isEqualTo(point[2]);
      if (Math.abs(point[1] - 5) > 1) {
        assertThat(row.number("normal_z")).isCloseTo(-Math.cos(Math.PI / 6), within(0.01));
        assertThat(-row.number("normal_z"))
            .isCloseTo(
                inMetres.get((int) row.number("source_index")).number("normal_z"), within(1e-5));
        assertThat(row.number("projected_z")).isCloseTo(point[2], within(0.01));
        assertThat(Double.parseDouble(row.text("ring").replaceAll("(?s).*?z: (\\S+).*", "$1")))
            .isCloseTo(point[2], within(3.0));
      }
    }
  }

  @Test
  void heightsInFeetOutliveAResultAndReachNewRows() {
    // A pipe of radius 1 m, whose axis lies 100 m up.
    List<double[]> pipe =
        roof(
            p ->
                new double[] {
                  p[0], Math.cos(Math.PI * p[1] / 5), (100 + Math.sin(Math.PI * p[1] / 5)) / FOOT
                });
    Path las =
        new LasWriter(1)
            .geoKeys(1024, 1, 3072, 26910, 4099, 9003)
            .write(dir.resolve("pipe.las"), Scenes.flat(pipe));
    Path axis = dir.resolve("axis");
    arris("medial-axis", analyze(las, PLANE_FIT).folder, "-o", axis, "--feature-cap 1.5")
        .succeeds();
    List<Row> poles = new Result(axis).unsortedRows();
    assertThat(
            poles.stream()
                .filter(
                    pole ->
                        Math.abs(pole.number("z") * FOOT - 100) < 0.05
                            && Math.abs(pole.number("radius") - 1) < 0.05)
                .count())
        .isGreaterThan(poles.size() / 2);
  }

  @Test
  void mixedSystemsAreRefusedWithAFileForEach() {
    double[] xyz = Scenes.flat(ROOF);
    Path west = new LasWriter(1).epsg(32617).write(dir.resolve("west.las"), xyz);
    Path east = new LasWriter(1).epsg(32618).write(dir.resolve("east.las"), xyz);
    Path out = dir.resolve("out");
    arris("analyze", west, east, "-o", out).isRefused("EPSG:32617", west, "EPSG:32618", east);
    arris("analyze", west, "-o", out, "--crs EPSG:32618").isRefused("EPSG:32617", west, "--crs");
    assertThat(out).doesNotExist();
    assertThat(arris("info", west, east).succeeds().err).contains("2 coordinate systems");
    assertThat(arris("info", west, "--crs EPSG:1").status).isEqualTo(2);

    Path degrees =
        new LasWriter(1).geoKeys(1024, 2, 2048, 4326).write(dir.resolve("degrees.las"), xyz);
    Path metres = Scenes.text(dir.resolve("metres.xyz"), Scenes.moved(ROOF, 1, 500_000, 0));
    arris("analyze", degrees, metres, "-o", out).isRefused(degrees, metres, "cannot be degrees");
  }

  @Test
  void filesWithNoPointsOrNoCrsGoAlong() {
    Path stated = new LasWriter(1).epsg(32617).write(dir.resolve("a.las"), Scenes.flat(ROOF));
    Path empty = new LasWriter(1).epsg(32618).write(dir.resolve("b.las"), new double[0]);
    Path silent = Scenes.text(dir.resolve("c.xyz"), Scenes.moved(ROOF, 1, 10, 0));
    Result result = analyze(stated, empty, silent, PLANE_FIT);
    assertThat(result.manifest.path("crs_name").asText()).startsWith("EPSG:32617");
    assertThat(result.manifest.at("/warnings/0").asText())
        .contains(silent.toString(), "states no CRS");

    Path tall =
        Scenes.text(dir.resolve("d.xyz"), roof(p -> new double[] {p[0] / 1e5, p[1] / 1e5, p[2]}));
    assertThat(arris("info", tall).succeeds().err).contains("--crs EPSG:4326");
  }

  private static List<double[]> roof(UnaryOperator<double[]> change) {
    return ROOF.stream().map(change).collect(Collectors.toList());
  }

  /** Asserts the normals of each side, away from the ridge, to half a degree on average. */
  private static void assertIsPitched(List<Row> rows) {
    for (int side : new int[] {-1, 1}) {
      double meanError =
          rows.stream()
              .filter(row -> side * (ROOF.get((int) row.number("source_index"))[1] - 5) > 1)
              .mapToDouble(
                  row ->
                      side * row.number("normal_y") / 2 + row.number("normal_z") * Math.sqrt(0.75))
              .map(cosine -> Math.toDegrees(Math.acos(Math.min(1, cosine))))
              .average()
              .orElseThrow();
      assertThat(meanError).isLessThan(0.5);
    }
  }
}

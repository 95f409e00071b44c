package dev.arris.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.io.LasWriter;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Result.Row;
import dev.arris.testing.Scenes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Clouds on which tiled tools are known to lose, repeat or spoil points. */
@Tag("slow")
class TilingCasesTest extends JobTestBase {
  @Test
  void lonePointsHaveNoNormalAreCountedAndChangeNothing() {
    List<double[]> strays =
        List.of(new double[] {70, 10, 0}, new double[] {10, 70, 0}, new double[] {10, 70.1, 0});
    assertStraysChangeNothing(strays, 0.001);
  }

  @Test
  void aHugeExtentCostsNoTiles() {
    List<double[]> strays = new ArrayList<>(Scenes.lattice(2, 42e6, -21e6, -21e6));
    assertThat(assertStraysChangeNothing(strays, 0.01).tiles()).isLessThanOrEqualTo(5);
  }

  @Test
  void aRadiusInTheWrongUnitIsCalledOut() {
    Path input = write(Scenes.moved(Scenes.roof(), 1000, 0, 0));
    Outcome outcome = arris("analyze", input, "-o", dir.resolve("out"), "--radius 1").succeeds();
    assertThat(outcome.err)
        .containsPattern(
            "warning: THE RADIUS IS TOO SMALL: --radius is 1 .* spacing is 2[5-9]\\d,");
    assertThat(new Result(dir.resolve("out")).rows()).noneMatch(Row::hasNormal);
  }

  @Test
  void theDefaultRadiusFollowsTheUnitAndCanBeGivenBack() {
    Result metres = analyze(write(Scenes.roof()), PLANE_FIT);
    JsonNode radius = metres.manifest.at("/options/radius");
    assertThat(metres.manifest.path("warnings")).isEmpty();
    assertThat(analyze(write(Scenes.roof()), PLANE_FIT, "--radius", radius).rowHashes())
        .isEqualTo(metres.rowHashes());
    Result millimetres = analyze(write(Scenes.moved(Scenes.roof(), 1000, 0, 0)), PLANE_FIT);
    assertThat(millimetres.manifest.at("/options/radius").asDouble())
        .isEqualTo(1000 * radius.asDouble());
  }

  @Test
  void aHemisphereWhereFourTilesMeetHasNoSeam() {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 6000; i++) {
      double z = (i + 0.5) / 6000;
      double turn = i * Math.PI * (3 - Math.sqrt(5));
      double out = Math.sqrt(1 - z * z);
      points.add(new double[] {10 * out * Math.cos(turn), 10 * out * Math.sin(turn), 10 * z});
    }
    Path input = write(points);
    Result four = analyze(input, "--tile-points 1700");
    assertThat(four.tiles()).isEqualTo(4);
    assertThat(four.rowHashes()).isEqualTo(analyze(input, "--tile-points 6000").rowHashes());
    assertThat(four.rows())
        .filteredOn(row -> row.number("z") > 2)
        .noneMatch(row -> "boundary".equals(row.text("shape")));
  }

  @Test
  void pointsOnTheLinesBetweenTilesComeOutOnce() {
    assertEachPointOnce(Scenes.lattice(101, 1, 0, 0), "--radius 5 --tile-points 2700");
  }

  @Test
  void aLatticeAtMapOffsetsComesOutOnce() {
    assertEachPointOnce(
        Scenes.lattice(100, 0.1, 684000.1, 5017000.3), "--radius 0.2 --tile-points 900");
  }

  @Test
  void aStackHeavierThanATileIsSharedOut() {
    List<double[]> points = Scenes.lattice(30, 1, 0, 0);
    points.addAll(Collections.nCopies(5000, points.get(465)));
    assertEachPointOnce(points, "--tile-points 1000");
  }

  @Test
  void tilesOfOnePointTakeTheirNormalsFromTheHalo() {
    List<double[]> points = Scenes.lattice(4, 1, 0, 0);
    points.addAll(List.of(new double[] {900, 0, 0}, new double[] {901, 0, 0}));
    Result result = analyze(write(points), PLANE_FIT, "--radius 5 --tile-points 1");
    assertThat(result.tiles()).isEqualTo(18);
    assertThat(result.rows().subList(0, 16)).allMatch(row -> row.number("normal_z") == 1);
    assertThat(result.rows().subList(16, 18)).noneMatch(Row::hasNormal);
  }

  @Test
  void aDensePatchInASparseFieldIsSplit() {
    List<double[]> points = Scenes.surface(new Random(1), 60, 8, (x, y) -> 0.01 * x);
    points.addAll(Scenes.moved(Scenes.hills(250), 0.08, 250, 250));
    Path input = write(points);
    Result tiled = analyze(input, PLANE_FIT, "--tile-points 8000");
    for (JsonNode tile : tiled.manifest.path("tiles")) {
      assertThat(tile.path("points").asInt()).isLessThanOrEqualTo(8000);
      assertThat(tile.path("halo_copies").asInt()).isLessThanOrEqualTo(8000);
    }
    // Beside the patch, a few sparse points have all their neighbors along its rim.
    assertThat(tiled.manifest.path("points_without_normal").asInt()).isLessThan(50);
    assertThat(tiled.rowHashes())
        .isEqualTo(analyze(input, PLANE_FIT, "--tile-points 99000").rowHashes());
  }

  @Test
  void aSmallInputStillUsesEveryCore() {
    assertThat(analyze(write(Scenes.hills(160)), PLANE_FIT).tiles())
        .isEqualTo(jsc().defaultParallelism());
  }

  private Result assertStraysChangeNothing(List<double[]> strays, double scale) {
    List<double[]> points = Scenes.roof();
    int roof = points.size();
    LasWriter las = new LasWriter(1).scale(scale);
    Result alone = analyze(las.write(dir.resolve("roof.las"), Scenes.flat(points)));
    points.addAll(strays);
    Path input = las.write(dir.resolve("strays.las"), Scenes.flat(points));
    Outcome outcome =
        arris("analyze", input, "-o", dir.resolve("out"), "--tile-points 2000").succeeds();

    Result result = new Result(dir.resolve("out"));
    List<Row> rows = result.rows();
    assertThat(values(rows.subList(0, roof))).isEqualTo(values(alone.rows()));
    assertThat(rows.subList(roof, rows.size())).hasSameSizeAs(strays).noneMatch(Row::hasNormal);
    assertThat(outcome.out).containsPattern("without a normal +" + strays.size() + " ");
    return result;
  }

  private void assertEachPointOnce(List<double[]> points, String flags) {
    Result result = analyze(write(points), PLANE_FIT, flags);
    List<Row> rows = result.rows();
    assertThat(rows).hasSameSizeAs(points);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      assertThat(
              new double[] {
                row.number("source_index"), row.number("x"), row.number("y"), row.number("normal_z")
              })
          .containsExactly(i, points.get(i)[0], points.get(i)[1], 1);
    }
    int most = result.manifest.at("/options/tile_points").asInt();
    assertThat(result.manifest.path("tiles").findValues("points"))
        .hasSizeGreaterThan(3)
        .allMatch(count -> count.asInt() > 0 && count.asInt() <= most);
  }

  private static List<Map<String, String>> values(List<Row> rows) {
    return rows.stream().map(Row::values).collect(Collectors.toList());
  }

  private Path write(List<double[]> points) {
    return Scenes.text(dir.resolve("points.xyz"), points);
  }
}

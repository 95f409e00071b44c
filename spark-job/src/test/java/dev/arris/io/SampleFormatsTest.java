package dev.arris.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.io.crs.CoordinateSystem;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other programs wrote. {@link LaspyAgreementTest} has the points of LAS and LAZ. */
class SampleFormatsTest {
  private static final Map<String, String> REFUSED =
      Map.of(
          "missingheader.pcd", "where a PCD header is expected",
          "no_vertex.ply", "no vertex element",
          "sized_dims.ply", "do not name each of x, y and z",
          "badheader.txt", "line 1 looks like a header",
          "utm17_3.txt", "line 5 has 4 values where 3 are expected");

  @Test
  void everyFileIsReadInFullOrRefusedWithItsCause() throws IOException {
    for (String format : List.of("parquet", "pcd", "ply", "text")) {
      for (Path file : files(format)) {
        String cause = REFUSED.get(file.getFileName().toString());
        if (cause != null) {
          assertThat(ReadCloud.refusal(file)).contains(cause);
          continue;
        }
        ReadCloud cloud = new ReadCloud(file, 1000);
        long lines =
            format.equals("text")
                ? Files.readAllLines(file).stream()
                    .filter(line -> line.matches("-?\\d.*[ ,].*\\d.*"))
                    .count()
                : -1;
        assertThat(cloud.size()).as("%s", file).isEqualTo(cloud.file.declaredCount().orElse(lines));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pcd/autzen-utm.pcd, las/autzen-utm.las, Intensity",
    "parquet/autzen-utm.parquet, las/autzen-utm.las, Intensity",
    "parquet/1.2-with-color.parquet, las/simple.las, Red",
    "parquet/1.2-with-color_rowgroups.parquet, las/simple.las, Red",
    "parquet/1.2-with-color_wkb.parquet, las/simple.las, Red",
    "pcd/utm17_space.pcd, text/utm17_2.txt,",
    "ply/platonic_shelf_big_endian.ply, ply/platonic_shelf.ply,",
    "ply/platonic_shelf_ascii.ply, ply/platonic_shelf.ply,",
    "ply/simple_binary.ply, ply/simple_text.ply,",
    "text/quoted2.txt, text/quoted.txt,"
  })
  void twinsHoldTheSamePoints(String name, String twinName, String attribute) {
    ReadCloud cloud = new ReadCloud(Scenes.sample("formats/" + name));
    ReadCloud twin = new ReadCloud(Scenes.sample("formats/" + twinName));
    assertThat(cloud.xyz()).isNotEmpty().containsExactly(twin.xyz(), within(1e-8));
    if (attribute != null) {
      assertThat(cloud.column(attribute))
          .isEqualTo(twin.column(attribute.toLowerCase(Locale.ROOT)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "las/1.0_0.las, 26915",
    "las/1.2-with-color.copc.laz, 2991+6360",
    "las/1_4_w_evlr.las, 2903+6360",
    "las/append-bug.laz, 2154",
    "las/autzen_clip_4326.copc.laz, 4326",
    "las/bad-geotiff-keys.las, 32617",
    "las/fullwave.laz, 32723",
    "las/las14_prf6.laz, 32610",
    "las/mvk-thin.las, 2255",
    "las/point-version-1-point-wise.las, 2271",
    "las/record-format-7.laz, 25832+7837",
    "las/test_data_class_6.las, 2154",
    "parquet/autzen-utm.parquet, 26910",
    "../lidar/urban/autzen_trim.laz, 2994"
  })
  void theCrsMeansWhatItsCodeDoes(String name, String code) {
    CoordinateSystem system =
        CoordinateSystem.of(ReadCloud.open(Scenes.sample("formats/" + name)).crs().orElseThrow());
    assertThat(system.isSameAs(CoordinateSystem.parse(code))).as(system.text()).isTrue();
    assertThat(system.isSameAs(CoordinateSystem.parse("26911"))).isFalse();
  }

  private static List<Path> files(String format) throws IOException {
    try (Stream<Path> files = Files.list(Scenes.sample("formats/" + format))) {
      return files.collect(Collectors.toList());
    }
  }
}

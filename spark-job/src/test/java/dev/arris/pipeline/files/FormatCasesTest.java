package dev.arris.pipeline.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Result.Row;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Formats other than LAS, through the whole job. */
@Tag("slow")
class FormatCasesTest extends JobTestBase {
  private static final List<double[]> HILLS = Scenes.hills(20);

  @Test
  void textAsItIsSavedGivesTheRowsOfTheCleanFile() throws IOException {
    long[] clean = analyze(Scenes.text(dir.resolve("clean.xyz"), HILLS), PLANE_FIT).rowHashes();
    String rows = lines(p -> (p[2] + ";\"" + p[1] + "\";" + p[0] + "\r\n;;\r\n").replace('.', ','));
    Files.createDirectory(dir.resolve("été 26"));
    Path saved =
        Files.writeString(dir.resolve("été 26/A.CSV"), "Levé du pré\r\nZ;Y;X\r\n" + rows, UTF_16);
    assertThat(analyze(saved.getParent(), PLANE_FIT).rowHashes()).isEqualTo(clean);

    Path odd =
        Files.writeString(
            dir.resolve("odd.txt"), "1 2\n" + lines(p -> p[1] + " " + p[0] + " " + p[2] + "\n"));
    arris("analyze", odd, "-o", dir.resolve("odd")).isRefused(odd, "line 1", "--skip-lines");
    Result settled = analyze(odd, PLANE_FIT, "--skip-lines 1 --fields y,x,z");
    assertThat(settled.rowHashes()).isEqualTo(clean);
    arris("analyze", odd, "-o", settled.folder, PLANE_FIT, "--skip-lines 1 --resume")
        .isRefused("--fields was");
  }

  @Test
  void columnsPassThroughTwoRunsAndClashesAreRenamed() throws IOException {
    Path csv =
        Files.writeString(
            dir.resolve("a.csv"),
            "x,y,z,Shape,note\n"
                + lines(p -> p[0] + "," + p[1] + "," + p[2] + (p[1] < 0.25 ? ",,\n" : ",7,é \n")));
    Result first = analyze(csv, PLANE_FIT, "--tile-points 150 --crs EPSG:2154");
    List<Row> rows = first.rows();
    assertThat(rows.get(0).values()).containsEntry("input_Shape", null).containsEntry("note", null);
    assertThat(rows.get(399).values())
        .containsEntry("input_Shape", "7.0")
        .containsEntry("note", "é");

    Result second = analyze(first.folder, PLANE_FIT);
    assertThat(second.manifest.path("crs")).isEqualTo(first.manifest.path("crs"));
    assertThat(second.manifest.path("warnings")).isEmpty();
    assertThat(second.rows())
        .hasSize(400)
        .allSatisfy(
            row -> {
              assertThat(row.values())
                  .containsAllEntriesOf(rows.get((int) row.number("input_source_index")).values());
              assertThat(row.text("input_normal_x")).isEqualTo(row.text("normal_x"));
              assertThat(row.text("input_source_file")).isEqualTo(csv.toString());
            });
    assertThat(arris("info", first.folder).succeeds().out)
        .contains("400", "EPSG:2154", "input_normal_x (float), from normal_x");
    assertThat(arris("info", dir).succeeds().err).contains("passed over the result of arris");
  }

  @Test
  void theGapsOfAnOrganizedCloudAreCountedAndKeepTheirPlaces() throws IOException {
    String header = "FIELDS x y z\nSIZE 8 8 8\nTYPE F F F\nWIDTH 2\nHEIGHT 400\nDATA ascii\n";
    Path pcd =
        Files.writeString(
            dir.resolve("a.pcd"),
            header + lines(p -> "nan nan nan\n" + p[0] + " " + p[1] + " " + p[2] + "\n"));
    Result result = analyze(pcd, PLANE_FIT, "--tile-points 150");
    assertThat(result.manifest.at("/warnings/0").asText()).contains("400 of its 800 records");
    assertThat(result.rows())
        .hasSize(400)
        .allMatch(
            row ->
                row.number("source_index") % 2 == 1
                    && HILLS.get((int) row.number("source_index") / 2)[0] == row.number("x"));
  }

  private static String lines(Function<double[], String> line) {
    return HILLS.stream().map(line).collect(Collectors.joining());
  }
}

package dev.arris.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.analysis.ColumnGroup;
import dev.arris.analysis.ColumnGroups;
import dev.arris.analysis.NormalMethod;
import dev.arris.io.LasWriter;
import dev.arris.report.Words;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrisTest extends JobTestBase {
  private Path input;
  private Path out;

  @BeforeEach
  void scan() {
    input =
        new LasWriter(1).epsg(28992).write(dir.resolve("hills.las"), Scenes.flat(Scenes.hills(40)));
    out = dir.resolve("out");
  }

  @Test
  void helpListsEveryChoiceAndHasExamples() {
    String help = arris("analyze --help").succeeds().out;
    Stream.concat(
            ColumnGroups.ALL.stream().map(ColumnGroup::name),
            Stream.of(NormalMethod.values()).map(Words::of))
        .forEach(choice -> assertThat(help).contains(choice));
    assertThat(help).contains("Examples:", "arris analyze scans/ -o out");
    assertThat(arris("--help").succeeds().out).contains("analyze", "info", "demo", "Examples:");
    assertThat(arris("--version").succeeds().out).startsWith("arris ");
    assertThat(arris().status).isEqualTo(2);
    assertThat(arris().err).contains("Usage: arris");
    arris("analyse").isRefused("Did you mean analyze?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--radius -1|above 0",
        "--radius NaN|finite",
        "--radius wide|wide",
        "--noise -1|0 or more",
        "--crease-angle 400|up to 90",
        "--neighbors 2|from 3",
        "--neighbors 30,20,10|MIN,USUAL,MAX",
        "--neighbors 5,6|MIN,USUAL,MAX",
        "--neighbors 7.5|whole number",
        "--orient 1,2|X,Y,Z",
        "--orient sideways|X,Y,Z",
        "--columns normal,color|not one of normal, shape",
        "--normals best|not one of robust",
        "--feature-cap 0|above 0",
        "--tile-points 0|above 0",
        "--overwrit|Did you mean --overwrite?"
      })
  void aSenselessOptionIsRefusedByName(String flags, String remedy) {
    arris("analyze", input, "-o", out, flags).isRefused(flags.split(" ", -1)[0], remedy);
    assertThat(out).doesNotExist();
  }

  @Test
  void missingEmptyAndForeignInputsAreRefused() throws IOException {
    Path missing = dir.resolve("missing.laz");
    Path foreign = Files.writeString(dir.resolve("page.laz"), "<html>Not found</html>");
    Path folder = Files.createDirectory(dir.resolve("bare"));
    for (Path bad : List.of(missing, foreign, folder)) {
      arris("analyze", input, bad, "-o", out).isRefused(bad);
    }
    arris("analyze", foreign, "-o", out, "--skip-unreadable").isRefused(foreign);
    arris("analyze", input).isRefused("--output");
    assertThat(out).doesNotExist();
  }

  @Test
  void anEarlierResultIsReplacedOnlyOnRequest() {
    arris("analyze", input, "-o", out, PLANE_FIT, "--tile-points 500").succeeds();
    List<String> earlier = Result.names(out);
    arris("analyze", input, "-o", out).isRefused(out, "--overwrite");
    arris("analyze", dir.resolve("missing.las"), "-o", out, "--overwrite").isRefused("missing.las");
    assertThat(Result.names(out)).isEqualTo(earlier);
    arris("analyze", input, "-o", out, PLANE_FIT, "--overwrite").succeeds();
    assertThat(new Result(out).tiles()).isOne();
  }

  @Test
  void overwriteDeletesNothingThatArrisDidNotWrite() throws IOException {
    arris("analyze", input, "-o", dir, "--overwrite").isRefused(dir, "hills.las");
    arris("analyze", input, "-o", input, "--overwrite").isRefused(input, "is a file");
    arris("analyze", input, "-o", input.resolve("below")).isRefused("cannot be written");
    arris("analyze", input, "-o nowhere:/out").isRefused("nowhere:/out", "cannot be written");

    arris("analyze", input, "-o", out, PLANE_FIT).succeeds();
    Path notes = Files.writeString(out.resolve("notes.md"), "mine");
    arris("analyze", input, "-o", out, "--overwrite").isRefused("notes.md");
    Path hidden = Files.move(notes, out.resolve(".notes"));
    arris("analyze", input, "-o", out, PLANE_FIT, "--overwrite").succeeds();
    assertThat(hidden).hasContent("mine");

    Path inside =
        Files.copy(input, Files.createDirectory(out.resolve("_arris_work")).resolve("staged"));
    Path link = Files.createSymbolicLink(dir.resolve("link.las"), inside);
    arris("analyze", link, "-o", out, "--overwrite").isRefused("_arris_work");
    assertThat(inside).hasSameBinaryContentAs(input);
  }

  @Test
  void oddNamesStayText() throws IOException {
    Path odd = Files.move(input, dir.resolve("a b%20[1]:'\u001b.las"));
    Path folder = dir.resolve("out %41 [x]:#?");
    arris("analyze", odd, "-o", folder, PLANE_FIT).succeeds();
    Result result = new Result(Files.move(folder, out));
    assertThat(result.rows().get(0).text("source_file")).isEqualTo(odd.toString());
    assertThat(arris("info", odd + "x").err).doesNotContain("\u001b");
  }

  @Test
  void theManifestDescribesTheRun() {
    Outcome outcome =
        arris("analyze", input, "-o", out, "--orient -5,0,-90 --tile-points 900").succeeds();
    Result result = new Result(out);
    JsonNode manifest = result.manifest;
    assertThat(manifest.path("format_version").asInt()).isOne();
    assertThat(manifest.at("/options/orient")).hasToString("[-5.0,0.0,-90.0]");
    assertThat(manifest.at("/inputs/0/points").asInt()).isEqualTo(1600);
    assertThat(manifest.path("crs").asText()).startsWith("PROJCS[\"Amersfoort / RD New\"");
    assertThat(manifest.at("/crs_projjson/id/code").asInt()).isEqualTo(28992);
    assertThat(manifest.path("halo_copies").asInt()).isBetween(1, 1600);
    assertThat(manifest.at("/timings/stages").findValues("cpu_seconds")).hasSizeGreaterThan(4);
    assertThat(manifest.at("/timings/stages/analyze/geometry_cpu_seconds").asDouble()).isPositive();
    List<Result.Row> rows = result.rows();
    manifest
        .at("/counts/shape")
        .fieldNames()
        .forEachRemaining(
            shape ->
                assertThat(rows)
                    .filteredOn(row -> shape.equals(row.text("shape")))
                    .hasSize(manifest.at("/counts/shape/" + shape).asInt()));
    assertThat(outcome.out).contains("1,600 points", "flat", "isolated", out.toString());
    assertThat(outcome.err)
        .contains("--radius " + manifest.at("/options/radius").asInt(), "points/s");
  }

  @Test
  void infoDescribesWhatItCanAndNamesTheRest() throws IOException {
    Path text = Files.writeString(dir.resolve("few.xyz"), "-3 0 0\n50.25 1 1\n");
    assertThat(arris("info", dir).succeeds().out)
        .contains(
            "1,602",
            "-3 to 50.25",
            "LAS 1.2, point format 1 (1 file)",
            "EPSG:28992",
            "gps_time (double)");
    Files.writeString(text, "");
    Outcome outcome = arris("info", dir);
    assertThat(outcome.status).isEqualTo(2);
    assertThat(outcome.out).contains("1,600");
    assertThat(outcome.err).contains(text.toString());
  }

  @Test
  void theDemoShowsEveryShapeAndReplacesOnlyADemo() {
    Path demo = dir.resolve("it's");
    assertThat(arris("demo -o", demo).succeeds().out).contains("it\\'s')");
    JsonNode counts = new Result(demo).manifest.at("/counts/shape");
    assertThat(
            List.of(
                "flat", "ridge", "bowl", "saddle", "edge", "corner", "boundary", "line", "scatter"))
        .allMatch(shape -> counts.path(shape).asInt() > 0);

    arris("analyze", input, "-o", demo, PLANE_FIT, "--overwrite").succeeds();
    arris("demo -o", demo).isRefused(demo, "not a demo");
  }
}

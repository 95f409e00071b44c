package dev.arris.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.result.Version;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1 (commit 74e72cd) wrote is taken by this build. */
@Tag("slow")
class StoredResultsTest extends JobTestBase {
  private Path stored;
  private Path scan;

  @BeforeEach
  void unpack() throws IOException {
    stored = StoredFiles.unpack("release-1", dir.resolve("stored"));
    scan = stored.resolve("house.las");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "creases", "smooth", "resample", "medial-axis"})
  void aResultExportsToTheBytesThatItDidThen(String command) throws IOException {
    for (String ending : List.of(".las", ".laz", ".ply")) {
      Path file = dir.resolve("export" + ending);
      arris("export", stored.resolve(command), "-o", file).succeeds();
      assertThat(withoutDate(file)).isEqualTo(withoutDate(stored.resolve(command + ending)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "creases", "smooth", "resample", "medial-axis"})
  void aResultIsAnInput(String command) {
    Result earlier = new Result(stored.resolve(command));
    Result again = analyze(earlier.folder, PLANE_FIT);
    assertThat(places(again)).isNotEmpty().isEqualTo(places(earlier));
    assertThat(again.manifest.path("crs")).isEqualTo(earlier.manifest.path("crs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mesh.ply", "analyze.las", "analyze.laz", "analyze.ply"})
  void aFileIsAnInput(String name) {
    Result result = analyze(stored.resolve(name), PLANE_FIT);
    assertThat(result.rowHashes()).hasSizeGreaterThan(500);
    assertThat(result.manifest.path("crs_name").asText()).startsWith("EPSG:28992");
  }

  /** Inputs and options are those of the stored run, so only the build tells the two apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyze|analyze --columns normal,shape,fit,projection,eigen,feature-size,ring,geometry",
        "creases|creases",
        "smooth|smooth",
        "resample|resample --spacing 0.5",
        "medial-axis|medial-axis",
        "stopped|creases",
        "killed-while-publishing|creases"
      })
  void aScheduleReplacesItOnce(String folder, String command) throws IOException {
    Path out = stored.resolve(folder);
    pointAtThisScan(out);
    Object[] run = {command, scan, "--tile-points 500 --resume -o", out};
    arris(run).isRefused("the revision of arris was 1", "--overwrite");
    assertThat(arris(run, "--overwrite").succeeds().err).contains("is out of date");

    Path fresh = dir.resolve("fresh");
    arris(command, scan, "-o", fresh).succeeds();
    Result result = new Result(out);
    assertThat(result.manifest.path("resumed_tiles").asInt()).isZero();
    assertThat(result.rowHashes()).isEqualTo(new Result(fresh).rowHashes());
    assertThat(out.resolve("_arris_work")).doesNotExist();
    assertThat(arris(run, "--overwrite").succeeds().err).contains("is complete");
  }

  @Test
  void anotherCommandReplacesAllOfIt() {
    Path out = stored.resolve("creases");
    arris("analyze", scan, PLANE_FIT, "--resume --overwrite -o", out).succeeds();
    assertThat(Result.names(out)).doesNotContain("_lines");
  }

  @Test
  void theResultThatAKilledRunWasReplacingComesBack() {
    Path out = stored.resolve("killed-while-publishing");
    assertThat(out.resolve("_SUCCESS")).doesNotExist();
    arris("creases", scan, "-o", out).isRefused("--overwrite");
    Result restored = new Result(out);
    assertThat(restored.rowHashes()).isEqualTo(new Result(stored.resolve("smooth")).rowHashes());
    assertThat(Result.names(out)).contains("_report.html").doesNotContain("_lines");
  }

  /** Makes the stored manifests agree with this scan's path and time, and this build's version. */
  private void pointAtThisScan(Path folder) throws IOException {
    JsonNode input = new Result(stored.resolve("analyze")).manifest.at("/inputs/0");
    Files.setLastModifiedTime(scan, FileTime.from(Instant.parse(input.path("modified").asText())));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(f -> f.toString().endsWith(".json")).collect(Collectors.toList())) {
        Files.writeString(
            file,
            Files.readString(file)
                .replace(input.path("file").asText(), scan.toString())
                .replace("\"0.1.0\"", '"' + Version.get() + '"'));
      }
    }
  }

  private static List<String> places(Result result) {
    return result.unsortedRows().stream()
        .map(row -> row.text("x") + " " + row.text("y") + " " + row.text("z"))
        .sorted()
        .collect(Collectors.toList());
  }

  /** A LAS header holds the day on which it was written in its bytes 90 to 93. */
  private static byte[] withoutDate(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    if (!file.toString().endsWith(".ply")) {
      Arrays.fill(bytes, 90, 94, (byte) 0);
    }
    return bytes;
  }
}

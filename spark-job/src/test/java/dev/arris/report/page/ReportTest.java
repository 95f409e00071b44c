package dev.arris.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.LasWriter;
import dev.arris.result.OutputFolder;
import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as the job publishes it. */
@Tag("slow")
class ReportTest extends JobTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyze|class normal length height|normal_z noise spacing residual crease_angle z",
        "analyze --columns fit|class length height|noise spacing residual crease_angle z",
        "analyze --columns projection|height|z",
        "medial-axis|length height|radius z"
      })
  void itShowsWhatTheResultHolds(String command, String maps, String histograms)
      throws IOException {
    Path out = dir.resolve("out");
    List<double[]> roof = Scenes.surface(new Random(1), 24, 1, (x, y) -> -0.7 * Math.abs(y - 12));
    arris(command, Scenes.text(dir.resolve("roof.xyz"), roof), "-o", out).succeeds();
    assertThat(Pictures.all(page(out), "id=\"map-(\\w+)")).containsExactly(maps.split(" "));
    assertThat(Pictures.all(page(out), "id=\"histogram-(\\w+)"))
        .containsExactly(histograms.split(" "));
  }

  @Test
  void aResumedRunShowsWhatAnUnbrokenOneDoes() throws IOException {
    Path input = Scenes.text(dir.resolve("hills.xyz"), Scenes.hills(120));
    Path out = dir.resolve("out");
    Object[] analyze = {
      "analyze", input, PLANE_FIT, "--tile-points 2000 -o", FaultyFileSystem.uri(out)
    };
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (name.equals(OutputFolder.REPORT) && operation.equals("create")) {
            throw new IOException("No space left on device");
          }
        });
    arris(analyze).fails(1, "the disk is full");
    assertThat(Result.names(out)).containsExactly("_arris_work");
    FaultyFileSystem.heal();
    Path staged = out.resolve("_arris_work/staged");
    String sketch =
        Result.names(staged).stream()
            .filter(name -> name.endsWith(".sketch"))
            .findFirst()
            .orElseThrow();
    Files.writeString(staged.resolve(sketch), "cut");

    arris(analyze, "--resume").succeeds();
    assertThat(page(out)).contains("leave out 7 finished tiles");
    String unbroken = page(analyze(input, PLANE_FIT).folder);
    assertThat(Pictures.hashes(page(out))).isEqualTo(Pictures.hashes(unbroken));
    assertThat(Pictures.closeUp(unbroken)).hasSize(120 * 120);
  }

  @Test
  void anEmptyInputHasAPageThatSaysSo() throws IOException {
    Path input = new LasWriter(1).write(dir.resolve("empty.las"), new double[0]);
    assertThat(page(analyze(input).folder))
        .contains("empty.las", "has no rows")
        .doesNotContain("<img", "NaN");
  }

  private static String page(Path folder) throws IOException {
    return Files.readString(folder.resolve(OutputFolder.REPORT));
  }
}

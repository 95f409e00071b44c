package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first things that someone does with a clone. */
class NewUserIT {
  @TempDir Path dir;

  @Test
  void theDemoBuildsRunsAndSaysWhatToOpen() throws Exception {
    Clone clone = Clone.get();
    assertThat(clone.outcome.err).contains("Building arris").doesNotContain("WARN", "INFO");
    assertThat(clone.outcome.out).contains("arris-demo/_report.html");
    assertThat(new Result(clone.demo).manifest.at("/counts/shape/edge").asInt()).isPositive();
  }

  @Test
  void theJarAloneGivesTheSameRowsUnderPySparksSubmit() throws Exception {
    Clone clone = Clone.get();
    Files.copy(clone.jar, dir.resolve("copied.jar"));
    Files.copy(clone.demo.resolve("_town.xyz"), dir.resolve("town.xyz"));
    PySpark.submit(dir, "copied.jar analyze town.xyz -o out").succeeds();
    assertThat(new Result(dir.resolve("out")).rowHashes())
        .hasSizeGreaterThan(60_000)
        .isEqualTo(new Result(clone.demo).rowHashes());
    assertThat(dir.resolve("out/_report.html")).isNotEmptyFile();
  }

  @Test
  void theNotebookFindsTheTownsRoofsRidgesAndNoise() throws Exception {
    Path script = Python.SCRIPTS.resolve("check_notebook.py");
    Path kept = Files.createDirectories(Command.ROOT.resolve("integration-tests/target/notebook"));
    Command.run(kept, PySpark.environment(dir), Python.program("python"), script, Clone.get().root)
        .succeeds();
  }
}

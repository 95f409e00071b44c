package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arris.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A disk that really fills up: a tiny one in memory, which only the command under test sees. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
  /** The disk goes with the command, so what it holds at the end is copied to {@code left}. */
  private static final String SCRIPT =
      String.join(
          "\n",
          "mount -t tmpfs -o size=64k tmpfs disk || exit",
          "\"$@\"",
          "status=$?",
          "cp -R disk/. left",
          "exit $status",
          "");

  @TempDir Path dir;

  @BeforeEach
  void prepare() throws Exception {
    Files.writeString(dir.resolve("on-a-small-disk"), SCRIPT);
    Files.createDirectory(dir.resolve("disk"));
    Outcome trial = run("true");
    assumeTrue(trial.status == 0, "this user cannot mount a private disk: " + trial.err);
  }

  @Test
  void underTheOutput() throws Exception {
    run(Command.LAUNCHER, "analyze", Reference.get().input, Reference.TILED, "-o disk/out")
        .fails(1, "the disk is full");
    assertThat(dir.resolve("left/out/_SUCCESS")).doesNotExist();
  }

  @Test
  void underSparksScratchFiles() throws Exception {
    run("env SPARK_LOCAL_DIRS=disk", Command.LAUNCHER, "analyze", Reference.get().input, "-o out")
        .fails(1, "the disk is full", "SPARK_LOCAL_DIRS");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  private Outcome run(Object... words) throws Exception {
    return Command.run(
        dir, Map.of(), "env unshare --map-root-user --mount sh on-a-small-disk", words);
  }
}

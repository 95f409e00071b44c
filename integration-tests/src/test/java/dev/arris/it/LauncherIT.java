package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.LasWriter;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./arris}, from a folder that is not the project's. */
class LauncherIT {
  private static final String PLANE_FIT = "--normals pca --neighbors 12 --columns normal";

  @TempDir Path dir;

  @Test
  void aKilledRunIsResumedAtOnce() throws Exception {
    new LasWriter(1).write(dir.resolve("hills.las"), Scenes.flat(Scenes.hills(400)));
    Object[] analyze = {Command.LAUNCHER, "analyze hills.las --tile-points 1500", PLANE_FIT};
    Path staged = dir.resolve("out/_arris_work/staged");
    try (Command doomed = new Command(dir, Map.of(), analyze, "-o out")) {
      doomed.await(
          () ->
              Files.exists(staged)
                  && Result.names(staged).stream().filter(name -> name.endsWith(".receipt")).count()
                      > 4);
    }
    assertThat(Result.names(dir.resolve("out"))).containsExactly("_arris_work");

    Command.run(dir, Map.of("ARRIS_MEMORY", "700m"), analyze, "-o out --resume").succeeds();
    Command.run(dir, Map.of(), analyze, "-o unbroken").succeeds();
    Result resumed = new Result(dir.resolve("out"));
    assertThat(resumed.manifest.path("resumed_tiles").asInt()).isBetween(3, resumed.tiles() - 1);
    assertThat(resumed.rowHashes()).isEqualTo(new Result(dir.resolve("unbroken")).rowHashes());
  }

  @Test
  void twoMillionPointsInOnePatchFitASmallHeap() throws Exception {
    List<double[]> points = Scenes.surface(new Random(1), 250, 2, (x, y) -> 0);
    points.addAll(
        Scenes.moved(
            Scenes.surface(new Random(2), 1415, 5.0 / 1415, (x, y) -> 0.1 * x), 1, 250, 250));
    new LasWriter(1).scale(1e-5).write(dir.resolve("patch.las"), Scenes.flat(points));
    Outcome outcome =
        Command.run(
            dir,
            Map.of("ARRIS_MEMORY", "512m"),
            Command.LAUNCHER,
            "analyze patch.las -o out",
            PLANE_FIT);
    assertThat(outcome.succeeds().err).doesNotContain("WARN", "INFO", "SLF4J");
    Result result = new Result(dir.resolve("out"));
    assertThat(result.tiles()).isGreaterThan(4);
    assertThat(result.manifest.path("points").asInt()).isEqualTo(points.size());
    // Beside the patch, a few sparse points have all their neighbors along its rim.
    assertThat(result.manifest.path("points_without_normal").asInt()).isLessThan(50);
  }

  @Test
  void aSenselessHeapIsRefused() throws Exception {
    Command.run(dir, Map.of("ARRIS_MEMORY", "2"), Command.LAUNCHER, "demo")
        .isRefused("ARRIS_MEMORY", "512m");
  }

  @Test
  void twoStartsShareOneBuildAndOnlyAChangeBringsAnother() throws Exception {
    Path project = projectWithAStandInForMaven();
    Path link = Files.createSymbolicLink(dir.resolve("linked"), project.resolve("arris"));
    Map<String, String> path = Map.of("PATH", dir + ":" + System.getenv("PATH"));
    try (Command first = new Command(dir, path, link, "--version");
        Command second = new Command(dir, path, link, "--version")) {
      assertThat(first.finish().succeeds().out).matches("arris \\d[.\\d]+\\s");
      second.finish().succeeds();
    }
    Command.run(dir, path, link, "--version").succeeds();
    assertThat(project.resolve("builds")).hasContent("built");

    Files.createFile(project.resolve("geometry-core/src/main/New.java"));
    Command.run(dir, path, link, "--version").succeeds();
    assertThat(project.resolve("builds")).hasContent("built\nbuilt");
  }

  /** Its build takes a second, notes that it ran, and copies in what the real build made. */
  private Path projectWithAStandInForMaven() throws IOException {
    Path project = dir.resolve("a project");
    for (String module : List.of("geometry-core", "spark-job")) {
      Files.createDirectories(project.resolve(module + "/src/main"));
      Files.createFile(project.resolve(module + "/pom.xml"));
    }
    Files.createFile(project.resolve("pom.xml"));
    Files.createSymbolicLink(project.resolve("conf"), Command.ROOT.resolve("conf"));
    Files.createSymbolicLink(project.resolve("built"), Command.ROOT.resolve("spark-job/target"));
    Files.copy(Command.LAUNCHER, project.resolve("arris"), StandardCopyOption.COPY_ATTRIBUTES);
    Path maven =
        Files.writeString(
            dir.resolve("mvn"),
            "#!/bin/sh\nsleep 1\necho built >>builds\ncp built/arris.jar built/spark.classpath spark-job/target\n");
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    return project;
  }
}

package dev.arris.pipeline.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that fail, are repeated, or get in each other's way. */
@Tag("slow")
class FaultsTest extends JobTestBase {
  private static final String TILED = PLANE_FIT + " --tile-points 2000";

  private Path input;
  private Path out;

  @BeforeEach
  void scan() {
    input = Scenes.text(dir.resolve("hills.xyz"), Scenes.hills(120));
    out = dir.resolve("out");
  }

  @Test
  void aFullDiskFailsClearlyAndResumingRedoesOnlyTheRest() {
    fillDiskAtTheLastTile();
    run(TILED).fails(1, "the disk is full", "--resume");
    assertThat(Result.names(out)).containsExactly("_arris_work");
    FaultyFileSystem.heal();
    run(TILED).isRefused(out, "did not finish", "--resume");

    Set<String> written = ConcurrentHashMap.newKeySet();
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("create") && name.startsWith("part-")) {
            written.add(name.substring(0, 10));
          }
        });
    run(PLANE_FIT, "--resume").succeeds();
    Result resumed = new Result(out);
    Result unbroken = analyze(input, TILED);
    assertThat(written).contains("part-00007").hasSizeLessThan(3);
    assertThat(resumed.manifest.path("resumed_tiles").asInt()).isEqualTo(8 - written.size());
    assertThat(resumed.rowHashes()).isEqualTo(unbroken.rowHashes());
    assertThat(resumed.manifest.path("halo_copies"))
        .isEqualTo(unbroken.manifest.path("halo_copies"));
    assertThat(out.resolve("_arris_work")).doesNotExist();
  }

  @Test
  void resumingSaysWhatDiffers() throws IOException {
    fillDiskAtTheLastTile();
    run(TILED, "--radius 3").fails(1);
    FaultyFileSystem.heal();
    run(TILED, "--radius 4 --resume").isRefused("--radius was 3.0 and is now 4.0");
    run(TILED, "--resume").isRefused("--radius was 3.0");
    run(PLANE_FIT, "--tile-points 3000 --resume").isRefused("--tile-points was 2000");
    run("--normals pca --resume").isRefused("--columns was", "--neighbors was");
    Path more = Scenes.text(dir.resolve("more.xyz"), Scenes.roof());
    run(more, TILED, "--resume").isRefused(more + " is a new input");
    arris("analyze", more, TILED, "--resume -o", FaultyFileSystem.uri(out))
        .isRefused(input + " is no longer an input");
    Files.setLastModifiedTime(input, FileTime.fromMillis(0));
    run(TILED, "--radius 3 --resume").isRefused(input + " has changed");
    run(TILED, "--overwrite").succeeds();
    assertThat(new Result(out).manifest.path("resumed_tiles").asInt()).isZero();
  }

  @Test
  void resumingStartsWhatWasNotBegunAndLeavesWhatIsComplete() {
    run(TILED, "--resume").succeeds();
    List<String> files = Result.names(out);
    assertThat(run(TILED, "--resume").succeeds().err).contains("is complete");
    run(TILED, "--orient 0,0,99 --resume").isRefused("--orient was");
    assertThat(Result.names(out)).isEqualTo(files);
  }

  @Test
  void aFailedOverwriteLeavesTheEarlierResultWhole() {
    run(PLANE_FIT, "--radius 0.3").succeeds();
    long[] earlier = new Result(out).rowHashes();
    fillDiskAtTheLastTile();
    run(TILED, "--overwrite").fails(1, "the disk is full");
    assertThat(new Result(out).rowHashes()).isEqualTo(earlier);

    FaultyFileSystem.heal();
    run(TILED, "--resume").succeeds();
    assertThat(new Result(out).rowHashes())
        .isEqualTo(analyze(input, TILED).rowHashes())
        .isNotEqualTo(earlier);
  }

  @Test
  void tasksThatFailOnceGiveEachRowOnce() {
    Set<String> failed = ConcurrentHashMap.newKeySet();
    FaultyFileSystem.inject(
        (operation, name) -> {
          // The attempt's file and its receipt are both whole by now.
          if (operation.equals("close")
              && name.endsWith(".receipt")
              && failed.add(name.substring(0, 10))) {
            throw new IOException("connection reset");
          }
        });
    run(TILED).succeeds();
    assertThat(failed).hasSize(8);
    assertThat(new Result(out).rowHashes()).isEqualTo(analyze(input, TILED).rowHashes());
  }

  @Test
  void anInputThatChangesDuringTheRunFailsIt() {
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (name.startsWith("part-00003")) {
            Files.writeString(input, "1 2 3\n");
          }
        });
    run(TILED).isRefused(input, "changed during the run");
    assertThat(out).doesNotExist();
  }

  @Test
  void anInputThatIsRemovedDuringTheRunFailsIt() {
    Path second = Scenes.text(dir.resolve("more/second.xyz"), Scenes.lattice(5, 1, 50, 0));
    Scenes.text(dir.resolve("more/third.xyz"), Scenes.lattice(5, 1, 60, 0));
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (name.startsWith("part-00003")) {
            Files.deleteIfExists(second);
          }
        });
    run(second.getParent(), TILED).isRefused(second, "removed during the run");
    assertThat(Result.names(out)).containsExactly("_arris_work");
  }

  @Test
  void aSecondRunAtTheSameFolderIsRefused() {
    AtomicReference<Outcome> second = new AtomicReference<>();
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("close") && name.equals("recipe.json")) {
            second.set(run("--overwrite"));
          }
        });
    run(TILED).succeeds();
    second.get().isRefused(out, "another run is writing");
    assertThat(new Result(out).rowHashes()).hasSize(120 * 120);
  }

  /** A second run writes a claim, sees the first run's and steps back, just as the first ends. */
  @Test
  void aRivalThatIsAboutToStepBackDoesNotFailTheRun() {
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("close") && name.equals("_report.html")) {
            Files.createFile(out.resolve("_arris_work/claim-0123456789ab-1@elsewhere"));
          }
        });
    run(TILED).succeeds();
    assertThat(new Result(out).rowHashes()).hasSize(120 * 120);
  }

  /** Containers may share a host name, and cannot see each other's processes. */
  @Test
  void aRivalInAnotherContainerIsNotTakenForDead() throws IOException {
    String host = ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");
    Path work = Files.createDirectories(out.resolve("_arris_work"));
    for (String scope : List.of("", "~0123abcd")) {
      Path claim = Files.createFile(work.resolve("claim-0123456789ab-999999999@" + host + scope));
      run(TILED).isRefused("another run is writing", "on " + host + ")");
      Files.delete(claim);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Disk quota exceeded, the disk is full",
    "The DiskSpace quota of /out is exceeded, the disk is full",
    "request quota exceeded: slow down, reading or writing failed",
    "/quotations/a.las: connection reset, reading or writing failed"
  })
  void onlyAQuotaOnStorageIsAFullDisk(String cause, String message) {
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (name.equals("recipe.json") && operation.equals("create")) {
            throw new IOException(cause);
          }
        });
    run(TILED).fails(1, message, cause);
  }

  @Test
  void aFailedReadLeavesNothingOnTheExecutorsDisks() throws IOException {
    Files.writeString(input, Files.readString(input).repeat(6) + "1 2 three\n");
    run(TILED).isRefused(input, "three");
    assertThat(jsc().getPersistentRDDs()).isEmpty();
  }

  private static void fillDiskAtTheLastTile() {
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("close") && name.startsWith("part-00007")) {
            throw new IOException("No space left on device");
          }
        });
  }

  private Outcome run(Object... words) {
    return arris("analyze", input, words, "-o", FaultyFileSystem.uri(out));
  }
}

package dev.arris.pipeline.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One command, run again and again over an archive that grows. */
@Tag("slow")
class ScheduleTest extends JobTestBase {
  /** The y at which two deliveries meet. */
  private static final double BORDER = 5;

  private Path scans;
  private Path out;

  @BeforeEach
  void deliverTheSouth() {
    scans = dir.resolve("scans");
    out = dir.resolve("out");
    deliver("south/all.xyz", p -> p[1] < BORDER);
  }

  @Test
  void anUnchangedRerunDoesNoWork() {
    tick().succeeds();
    List<String> files = Result.names(out);
    deliver("_incoming/north.xyz", p -> p[1] >= BORDER);
    List<String> touched = new CopyOnWriteArrayList<>();
    FaultyFileSystem.inject((operation, name) -> touched.add(name));
    jsc().setJobGroup("rerun", "");
    assertThat(tick().succeeds().err).contains("is complete");
    assertThat(jsc().statusTracker().getJobIdsForGroup("rerun")).isEmpty();
    assertThat(touched).isNotEmpty().doesNotContainAnyElementsOf(files);
    assertThat(Result.names(out)).isEqualTo(files);
    arris("analyze", scans, PLANE_FIT, "-o", out).isRefused(out, "already exists");
  }

  @Test
  void everyCommandThatWritesAFolderCanRepeat() {
    Path input = Scenes.text(dir.resolve("small.xyz"), Scenes.hills(10));
    for (String command : List.of("medial-axis", "creases", "smooth", "resample --spacing 0.5")) {
      Object[] words = {command, input, "-o", out, "--resume --overwrite"};
      assertThat(arris(words).succeeds().err).as(command).doesNotContain("is complete");
      assertThat(arris(words).succeeds().err).as(command).contains("is complete");
    }
  }

  @Test
  void argumentsAreDecodedOnlyAfterTheMark() {
    String absent = dir + "/a+%C3%BC%20b";
    arris("--percent-encoded info", Path.of(absent)).isRefused("a+ü b");
    arris("info", Path.of(absent)).isRefused(absent);
    arris("--percent-encoded info 100%").isRefused("100%", "%25");
  }

  @Test
  void aNewDeliveryReplacesTheResultAlsoAcrossACrash() {
    tick().succeeds();
    long[] south = new Result(out).rowHashes();
    deliver("north/all.xyz", p -> p[1] >= BORDER);
    crash();
    assertThat(new Result(out).rowHashes()).isEqualTo(south);
    tick().succeeds();
    assertThat(wholeArchive().manifest.path("resumed_tiles").asInt()).isPositive();
  }

  @Test
  void theTilesOfACrashAreDroppedIfTheInputHasChangedSince() {
    crash();
    deliver("north/all.xyz", p -> p[1] >= BORDER);
    assertThat(tick().succeeds().err).contains("all.xyz is a new input");
    assertThat(wholeArchive().manifest.path("resumed_tiles").asInt()).isZero();
  }

  @Test
  void aDeliveryThatIsTakenBackAfterACrashLeavesNothingToDo() throws IOException {
    tick().succeeds();
    List<String> files = Result.names(out);
    Path north = deliver("north/all.xyz", p -> p[1] >= BORDER);
    crash();
    Files.delete(north);
    assertThat(tick().succeeds().err).contains("is complete");
    assertThat(Result.names(out)).isEqualTo(files);
  }

  @Test
  void aRemovedFileOrAnotherOptionIsAChange() throws IOException {
    Path north = deliver("north/all.xyz", p -> p[1] >= BORDER);
    tick("--radius 0.4").succeeds();
    Files.delete(north);
    assertThat(tick("--radius 0.4").succeeds().err).contains("is no longer an input");
    assertThat(tick().succeeds().err).contains("--radius was 0.4");
    wholeArchive();
  }

  @Test
  void aDeliveryAloneDiffersOnlyAtItsBorderWhichAdjoiningFilesClose() {
    Path north = deliver("north/all.xyz", p -> p[1] >= BORDER);
    Path adjoining = deliver("../adjoining.xyz", p -> p[1] < BORDER && p[1] > BORDER - 3);
    List<Map<String, String>> whole = northOf(BORDER, analyze(scans, "--radius 1"));
    Result alone = analyze(north, "--radius 1");
    assertThat(northOf(BORDER, alone)).hasSameSizeAs(whole).isNotEqualTo(whole);
    assertThat(whole).containsSubsequence(northOf(BORDER + 3, alone));
    assertThat(northOf(BORDER, analyze(north, adjoining, "--radius 1"))).isEqualTo(whole);
  }

  private Path deliver(String name, Predicate<double[]> isInside) {
    List<double[]> points = Scenes.hills(40).stream().filter(isInside).collect(Collectors.toList());
    return Scenes.text(scans.resolve(name).normalize(), points);
  }

  private Outcome tick(Object... words) {
    Object folder = FaultyFileSystem.uri(out);
    return arris(
        "analyze", scans, PLANE_FIT, "--tile-points 250 --resume --overwrite -o", folder, words);
  }

  private void crash() {
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("close") && name.startsWith("part-00003")) {
            throw new IOException("connection reset");
          }
        });
    tick().fails(1);
    FaultyFileSystem.heal();
  }

  /** The scheduled result, which must be that of a first run. */
  private Result wholeArchive() {
    Result result = new Result(out);
    assertThat(result.rowHashes()).isEqualTo(analyze(scans, PLANE_FIT).rowHashes());
    return result;
  }

  private static List<Map<String, String>> northOf(double y, Result result) {
    return result.rows().stream()
        .filter(row -> row.number("y") >= y)
        .map(Result.Row::values)
        .collect(Collectors.toList());
  }
}

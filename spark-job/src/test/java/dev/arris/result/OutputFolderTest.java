package dev.arris.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.cloud.Box;
import dev.arris.io.file.BadInputException;
import dev.arris.io.file.IoPool;
import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.Manifests;
import dev.arris.testing.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final String EXTRA = "_extra/notes.txt";
  private static final String REPORT = OutputFolder.REPORT;

  private final Configuration conf = new Configuration();
  @TempDir Path dir;

  @BeforeEach
  void mount() {
    conf.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    FaultyFileSystem.heal();
  }

  /** Fails each operation of an overwrite in turn: once, or from then on as if it were killed. */
  @ParameterizedTest(name = "killed: {0}")
  @ValueSource(booleans = {false, true})
  void anOverwriteThatStopsAnywhereLeavesOneWholeResult(boolean killed) throws IOException {
    int halfSwapped = 0;
    for (int step = 1; ; step++) {
      Path out = dir.resolve("out-" + step);
      write(out, 3);
      AtomicInteger left = new AtomicInteger(step);
      FaultyFileSystem.inject(
          (operation, name) -> {
            int count = left.decrementAndGet();
            if (count == 0 || (killed && count < 0)) {
              throw new IOException("fault at " + operation + " of " + name);
            }
          });
      boolean succeeded = true;
      try {
        write(out, 2);
      } catch (IOException | BadInputException e) {
        assertThat(e).hasMessageContaining("fault at");
        succeeded = false;
      }
      FaultyFileSystem.heal();
      if (killed && !Files.exists(out.resolve("_SUCCESS"))) {
        halfSwapped++;
        expireClaims(out);
        open(out).close();
      }
      int tiles = new Result(out).tiles();
      // A run that is killed just after it has written _SUCCESS never learns that it succeeded.
      List<Integer> allowed = succeeded ? List.of(2) : killed ? List.of(2, 3) : List.of(3);
      assertThat(tiles).as("step %d", step).isIn(allowed);
      assertThat(out.resolve(REPORT)).as("step %d", step).hasContent("" + tiles);
      assertThat(Result.names(out))
          .as("step %d", step)
          .filteredOn(name -> name.matches("_extra|_other.txt"))
          .containsExactly(tiles == 3 ? "_extra" : "_other.txt");
      if (left.get() > 0) {
        assertThat(Result.names(out)).hasSize(6);
        assertThat(step).isGreaterThan(20);
        assertThat(halfSwapped > 0).isEqualTo(killed);
        return;
      }
    }
  }

  @Test
  void aRunKilledWhilePublishingKeepsItsTilesForTheNext() throws IOException {
    AtomicInteger armed = new AtomicInteger();
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (armed.addAndGet(name.equals("_SUCCESS") ? 1 : 0) > 0) {
            throw new IOException("killed");
          }
        });
    assertThatThrownBy(() -> write(dir, 3)).hasMessage("killed");
    FaultyFileSystem.heal();
    expireClaims(dir);
    try (OutputFolder folder = open(dir)) {
      assertThat(folder.finishedTiles()).containsOnlyKeys(0, 1, 2);
      assertThat(Result.names(dir)).containsExactly("_arris_work");
    }
  }

  @Test
  void aUsersFileIsNeverReplacedByACompanion() throws IOException {
    write(dir, 3);
    Path own = Files.writeString(dir.resolve("_other.txt"), "mine");
    assertThatThrownBy(() -> write(dir, 2))
        .hasMessageContaining("_other.txt that arris did not write");
    assertThat(own).hasContent("mine");
    assertThat(new Result(dir).tiles()).isEqualTo(3);
  }

  @Test
  void aManifestCannotNameACompanionOutsideItsFolder() throws IOException {
    Path out = dir.resolve("out");
    write(out, 3);
    Path own = Files.writeString(dir.resolve("own.txt"), "mine");
    Path manifest = out.resolve("_arris.json");
    Files.writeString(manifest, Files.readString(manifest).replace(REPORT, "_extra/../../own.txt"));
    write(out, 2);
    assertThat(own).hasContent("mine");
  }

  @Test
  void repeatedAttemptsCountOnceAndDamagedOnesNotAtAll() throws IOException {
    try (OutputFolder folder = open(dir)) {
      Staging staging = start(folder);
      stage(staging, 0);
      stage(staging, 0);
      Path staged = dir.resolve("_arris_work/staged");
      Files.writeString(staged.resolve(stage(staging, 1).stagedFile), "cut");
      Files.writeString(staged.resolve(stage(staging, 2).stagedFile + ".receipt"), "{\"tile\":");
      assertThat(folder.finishedTiles()).containsOnlyKeys(0);

      Staging next = start(folder);
      stage(staging, 3);
      stage(next, 4);
      assertThat(folder.finishedTiles()).containsOnlyKeys(4);
    }
  }

  @Test
  void ofRunsThatStartTogetherAtMostOneGetsTheFolder() throws IOException {
    int winners = 0;
    for (int round = 0; round < 4; round++) {
      List<OutputFolder> holders =
          IoPool.map(Collections.nCopies(4, dir.resolve("out-" + round)), this::tryToOpen).stream()
              .flatMap(Optional::stream)
              .collect(Collectors.toList());
      assertThat(holders).hasSizeLessThan(2);
      for (OutputFolder holder : holders) {
        holder.close();
        winners++;
      }
    }
    assertThat(winners).isPositive();
  }

  @Test
  void aRunThatWasTakenForDeadNeitherPublishesNorTidiesUp() throws IOException {
    try (OutputFolder slow = open(dir)) {
      TileReceipt part = stage(start(slow), 0);
      expireClaims(dir);
      try (OutputFolder next = open(dir)) {
        stage(start(next), 7);
        assertThatThrownBy(() -> slow.publish(List.of(part), manifest(recipe(), List.of(part))))
            .hasMessageContaining("another run has taken over");
        slow.discard();
        assertThat(next.finishedTiles()).containsOnlyKeys(7);
      }
    }
    assertThat(dir.resolve("_SUCCESS")).doesNotExist();
  }

  private Optional<OutputFolder> tryToOpen(Path out) throws IOException {
    try {
      return Optional.of(open(out));
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("another run");
      return Optional.empty();
    }
  }

  private static void expireClaims(Path out) throws IOException {
    Path work = out.resolve("_arris_work");
    for (String name : Result.names(work)) {
      Files.setLastModifiedTime(work.resolve(name), FileTime.from(Instant.now().minusSeconds(90)));
    }
  }

  private OutputFolder open(Path out) throws IOException {
    return OutputFolder.open(conf, FaultyFileSystem.uri(out).toString(), true, List.of());
  }

  private void write(Path out, int tiles) throws IOException {
    try (OutputFolder folder = open(out)) {
      Recipe recipe = recipe();
      folder.start(recipe);
      List<TileReceipt> parts = new ArrayList<>();
      for (int tile = 0; tile < tiles; tile++) {
        parts.add(stage(folder.staging(recipe), tile));
      }
      // Each result has a companion that the other lacks.
      for (String name : List.of(REPORT, tiles == 3 ? EXTRA : "_other.txt")) {
        try (OutputStream file = folder.stageCompanion(name)) {
          file.write('0' + tiles);
        }
      }
      folder.publish(parts, manifest(recipe, parts));
    }
  }

  private TileReceipt stage(Staging staging, int tile) throws IOException {
    try (TileAttempt attempt = staging.attempt(conf, tile)) {
      attempt.rows().write(tile);
      PartSummary part = new PartSummary(attempt.partFile, 1, 0, 0, 0, Box.EMPTY, 0);
      TileReceipt receipt =
          new TileReceipt(
              tile, part, attempt.stagedFile, Map.of(), LabelCounts.none(List.of()), 0, 0);
      attempt.commit(receipt);
      return receipt;
    }
  }

  private static Staging start(OutputFolder folder) throws IOException {
    Recipe recipe = recipe();
    folder.start(recipe);
    return folder.staging(recipe);
  }

  private static Recipe recipe() {
    return Manifests.recipe(List.of("/a.xyz"));
  }

  private static Manifest manifest(Recipe recipe, List<TileReceipt> tiles) {
    return Manifests.of(
        recipe, tiles.stream().map(tile -> tile.part).collect(Collectors.toList()), List.of());
  }
}

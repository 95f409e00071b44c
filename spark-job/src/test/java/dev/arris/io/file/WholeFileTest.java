package dev.arris.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeFileTest {
  private final Configuration conf = new Configuration();

  @TempDir Path dir;
  private Path target;

  @BeforeEach
  void setUp() {
    conf.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    target = dir.resolve("points.laz");
  }

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  private void write(String name, boolean mayReplace, String text, String head) throws IOException {
    try (WholeFile file = WholeFile.open(conf, name, mayReplace)) {
      file.stream().write(text.getBytes(UTF_8));
      file.publish(head.getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "faulty:"})
  void aFileIsReplacedOnlyOnRequest(String scheme) throws IOException {
    write(scheme + target, false, "first", "");
    assertThatThrownBy(() -> write(scheme + target, false, "second", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("points.laz", "--overwrite");
    assertThat(target).hasContent("first");
    write(scheme + target, true, "???rd", "thi");
    assertThat(target).hasContent("third");
    assertThat(Result.names(dir)).containsExactly("points.laz");
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    try (WholeFile file = WholeFile.open(conf, target.toString(), false)) {
      Files.writeString(target, "theirs");
      assertThatThrownBy(file::publish).hasMessageContaining("already exists");
    }
    assertThat(target).hasContent("theirs");
    assertThat(Result.names(dir)).containsExactly("points.laz");
  }

  @Test
  void aFolderIsNeverReplacedAndABadPathIsNamed() throws IOException {
    Files.createDirectory(target);
    assertThatThrownBy(() -> write(target.toString(), true, "", "")).hasMessageContaining("folder");
    Path below = Files.createFile(dir.resolve("file")).resolve("below.laz");
    assertThatThrownBy(() -> write(below.toString(), true, "", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(below.toString(), "cannot be written");
  }

  @Test
  void aFaultAtAnyStepLeavesTheEarlierFileAndNothingElse() throws IOException {
    Files.writeString(target, "earlier");
    int failures = 0;
    for (; ; failures++) {
      AtomicInteger left = new AtomicInteger(failures);
      FaultyFileSystem.inject(
          (operation, name) -> {
            if (!operation.equals("delete") && left.getAndDecrement() == 0) {
              throw new IOException("injected");
            }
          });
      try {
        write("faulty:" + target, true, "?ater", "l");
        break;
      } catch (IOException | BadInputException e) {
        assertThat(target).hasContent("earlier");
        assertThat(Result.names(dir)).containsExactly("points.laz");
      }
    }
    assertThat(failures).isGreaterThanOrEqualTo(6);
    assertThat(target).hasContent("later");
  }
}

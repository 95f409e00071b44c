package dev.arris.it;

import dev.arris.testing.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.fs.FileUtil;

/** A fresh clone in which a new user has typed {@code ./arris demo}. Is made once for all tests. */
final class Clone {
  private static Clone shared;

  final Path root;
  final Path demo;
  final Path jar;
  final Outcome outcome;

  /** The origin holds the working tree as it would be committed, so the tests see today's code. */
  private Clone(Path folder) throws Exception {
    Path origin = folder.resolve("origin.git");
    Object[] git = {"git --git-dir", origin, "--work-tree", Command.ROOT};
    Command.run(folder, Map.of(), "git init --quiet --bare", origin).succeeds();
    Command.run(folder, Map.of(), git, "add --all").succeeds();
    String unsigned = "-c user.name=test -c user.email=test@localhost -c commit.gpgsign=false";
    Command.run(folder, Map.of(), git, unsigned, "commit --quiet --no-verify -m Snapshot")
        .succeeds();
    root = folder.resolve("my clone");
    Command.run(folder, Map.of(), "git clone --quiet", origin.toUri(), root).succeeds();
    outcome = Command.run(root, Map.of(), "./arris demo");
    demo = root.resolve("arris-demo");
    jar = root.resolve("spark-job/target/arris.jar");
  }

  static synchronized Clone get() throws Exception {
    if (shared == null) {
      Path folder = Files.createTempDirectory("arris-clone");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtil.fullyDelete(folder.toFile())));
      shared = new Clone(folder);
    }
    shared.outcome.succeeds();
    return shared;
  }
}

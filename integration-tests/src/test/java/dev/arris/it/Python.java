package dev.arris.it;

import dev.arris.testing.Outcome;
import java.nio.file.Path;
import java.util.Map;

/** The real clients from PyPI, in an environment that is made when a test first needs it. */
final class Python {
  static final Path SCRIPTS = Command.ROOT.resolve("integration-tests/src/test/python");

  private static final Path TARGET = Command.ROOT.resolve("integration-tests/target");

  private static boolean isInstalled;

  private Python() {}

  /** Runs one of {@link #SCRIPTS} in a folder. */
  static Outcome run(Path folder, String script, Object... words) throws Exception {
    return Command.run(folder, Map.of(), program("python"), SCRIPTS.resolve(script), words);
  }

  /** A program of the environment, such as {@code python} or {@code spark-submit}. */
  static synchronized Path program(String name) throws Exception {
    if (!isInstalled) {
      Command.run(TARGET, Map.of(), SCRIPTS.resolve("install.sh")).succeeds();
      isInstalled = true;
    }
    return TARGET.resolve("clients/bin").resolve(name);
  }
}

package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.CommandLines;
import dev.arris.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A running process. Closing it kills it and its children. */
final class Command implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("arris.root"));
  static final Path LAUNCHER = ROOT.resolve("arris");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** The optimizing compiler costs a short-lived Java process more than it gains. */
  static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1";

  /** Only ends a test that hangs. */
  private static final Duration PATIENCE = Duration.ofMinutes(8);

  private final Path out;
  private final Path err;
  private final Process process;

  /** Starts a command in a folder, which also takes its two streams and Spark's scratch files. */
  Command(Path folder, Map<String, String> environment, Object... words) throws IOException {
    out = Files.createTempFile(folder, "out", ".log");
    err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder = new ProcessBuilder(CommandLines.of(words));
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    builder.environment().put("ARRIS_JAVA_OPTS", SHORT_LIVED);
    builder.environment().put("SPARK_SUBMIT_OPTS", SHORT_LIVED);
    builder.environment().remove("SPARK_HOME");
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    process = builder.start();
  }

  static Outcome run(Path folder, Map<String, String> environment, Object... words)
      throws Exception {
    try (Command command = new Command(folder, environment, words)) {
      return command.finish();
    }
  }

  Outcome finish() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("it ended").isTrue();
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Waits for something to become true while the process runs. */
  void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(process.isAlive() && System.nanoTime() < deadline)
          .as(Files.readString(err))
          .isTrue();
      Thread.sleep(20);
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}

package dev.arris.testing;

import com.holdenkarau.spark.testing.SharedJavaSparkContext;
import dev.arris.analysis.ColumnGroups;
import dev.arris.cli.Arris;
import dev.arris.cli.Commands;
import dev.arris.command.CommandContext;
import dev.arris.pipeline.Cluster;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on a Spark that the tests of a class share. */
public abstract class JobTestBase extends SharedJavaSparkContext {
  /** For tests of the job's plumbing, which need no costly geometry. */
  protected static final String PLANE_FIT = "--normals pca --neighbors 12 --columns normal";

  @TempDir protected Path dir;

  private int runs;

  @BeforeEach
  void startSpark() {
    runBefore();
    FaultyFileSystem.heal();
  }

  @AfterAll
  static void stopSpark() {
    runAfterClass();
  }

  /** Two cores, and two attempts at a task. */
  @Override
  public SparkConf conf() {
    return Cluster.configure(
        new SparkConf()
            .setMaster("local[2,2]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.hadoop.fs.faulty.impl", FaultyFileSystem.class.getName()));
  }

  /** Runs a command. A string is split at its spaces; a path is one argument. */
  protected Outcome arris(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Arris.run(
            CommandLines.of(words),
            new Cluster(jsc()),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            this::commands);
    return new Outcome(status, out.toString(), err.toString());
  }

  /** The commands that {@link #arris} knows. */
  protected List<Callable<Integer>> commands(CommandContext context) {
    return Commands.all(context, ColumnGroups.ALL);
  }

  /** Analyzes into a new folder, and asserts that it went well. */
  protected Result analyze(Object... words) {
    Path out = dir.resolve("out-" + runs++);
    arris("analyze -o", out, words).succeeds();
    return new Result(out);
  }
}

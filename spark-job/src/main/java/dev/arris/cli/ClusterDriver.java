package dev.arris.cli;

import dev.arris.pipeline.Cluster;
import java.io.PrintWriter;
import picocli.CommandLine.ExitCode;

/**
 * Runs a command in cluster deploy mode, by the rules of Spark's ApplicationMaster on YARN.
 *
 * <p>It fails a driver that ends without having started Spark, that takes over 100 seconds to start
 * it, or that calls {@code System.exit}, even with 0. A return from {@code main} is success. An
 * exception is failure, and its message becomes the application's diagnostics.
 */
final class ClusterDriver {
  private ClusterDriver() {}

  static boolean isThisProcess() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** Starts Spark before all else, also for a command that needs none. */
  static void run(String[] args, PrintWriter out, PrintWriter err) {
    StringBuilder messages = new StringBuilder();
    PrintWriter watched =
        new PrintWriter(err) {
          @Override
          public void println(String line) {
            super.println(line);
            if (line.startsWith("arris: ")) {
              messages.append('\n').append(line);
            }
          }
        };
    int status;
    try (Cluster cluster = new Cluster()) {
      cluster.start();
      status = Arris.run(args, cluster, out, watched, false);
    }
    if (status != ExitCode.OK) {
      IllegalStateException failure = new IllegalStateException("exit status " + status + messages);
      failure.setStackTrace(new StackTraceElement[0]);
      throw failure;
    }
  }
}

package dev.arris.cli;

import dev.arris.io.file.BadInputException;
import dev.arris.report.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParseResult;

/** Turns a failure, however deeply Spark has wrapped it, into one message and an exit status. */
final class Failures {
  private static final String RESUME = " Add --resume to keep any tiles that were finished.";

  /** The words of the operating system and of HDFS. A quota on requests is no full disk. */
  private static final Pattern DISK_FULL =
      Pattern.compile(
          "No space left on device|Dis[ck] quota exceeded|The (DiskSpace|NameSpace) quota");

  private Failures() {}

  static int report(Throwable failure, @Nullable ParseResult parsed, Console console) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable t = failure; t != null && !causes.contains(t); t = t.getCause()) {
      causes.add(t);
    }
    Optional<Throwable> refusal = first(causes, BadInputException.class);
    if (refusal.isPresent()) {
      console.note("arris: " + refusal.get().getMessage());
      return ExitCode.USAGE;
    }
    LoggerFactory.getLogger(Failures.class).error("The run failed", failure);
    boolean mayResume =
        parsed != null
            && parsed.hasSubcommand()
            && parsed.subcommand().commandSpec().findOption("--resume") != null;
    console.note("arris: " + explain(causes, mayResume ? RESUME : ""));
    return ExitCode.SOFTWARE;
  }

  private static String explain(List<Throwable> causes, String resume) {
    if (first(causes, OutOfMemoryError.class).isPresent()) {
      return "out of memory. Give a smaller --tile-points, or more memory: ARRIS_MEMORY=8g here,"
          + " --executor-memory on a cluster.";
    }
    Throwable root = causes.get(causes.size() - 1);
    Optional<Throwable> io =
        first(causes, UncheckedIOException.class).or(() -> first(causes, IOException.class));
    if (DISK_FULL.matcher(firstLine(root)).find()) {
      return "the disk is full: "
          + firstLine(io.orElse(root))
          + ". Free some space for the output folder and for Spark's scratch files"
          + " (SPARK_LOCAL_DIRS, by default the temporary folder)."
          + resume;
    }
    if (firstLine(root).contains("SparkContext was shut down")) {
      return "the run was stopped." + resume;
    }
    if (io.isPresent()) {
      return "reading or writing failed: " + firstLine(io.get()) + "." + resume;
    }
    return "the run failed: "
        + root.getClass().getSimpleName()
        + ": "
        + firstLine(root)
        + ". ARRIS_LOG=warn shows the details."
        + resume;
  }

  private static Optional<Throwable> first(List<Throwable> causes, Class<?> type) {
    return causes.stream().filter(type::isInstance).findFirst();
  }

  private static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}

package dev.arris.command;

import dev.arris.pipeline.Cluster;
import dev.arris.pipeline.Job;
import dev.arris.pipeline.RunContext;
import dev.arris.pipeline.files.Destination;
import dev.arris.pipeline.files.FileRun;
import dev.arris.pipeline.files.Request;
import dev.arris.report.Console;
import dev.arris.result.Manifest;
import java.io.IOException;
import java.io.PrintWriter;

/** What a command gets from the program that runs it. */
public final class CommandContext {
  public final Cluster cluster;

  /** Standard error: notes, warnings and progress. */
  public final Console console;

  /** Standard output: the summary. */
  public final PrintWriter out;

  public CommandContext(Cluster cluster, Console console, PrintWriter out) {
    this.cluster = cluster;
    this.console = console;
    this.out = out;
  }

  /** Runs a job on files, and returns the manifest of its result. */
  public Manifest run(Request request, Job job, Destination destination) throws IOException {
    return FileRun.run(RunContext.onConsole(cluster, console), request, job, destination);
  }
}

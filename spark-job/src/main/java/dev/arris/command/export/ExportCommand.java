package dev.arris.command.export;

import dev.arris.command.CommandContext;
import dev.arris.report.Console;
import dev.arris.report.Words;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code arris export}. */
@Command(
    name = "export",
    description = "Writes a result as one LAZ, LAS or PLY file, with its columns and its CRS.",
    customSynopsis = "arris export DIR -o FILE [--overwrite]",
    footer = {"  arris export out -o points.laz", "  arris export out -o points.ply --overwrite"})
public final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder that a command of arris wrote.")
  String folder = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The .laz, .las or .ply file to write, on any Hadoop file system.")
  String output = "";

  @Option(names = "--overwrite", description = "Replace an earlier file once this one is whole.")
  boolean overwrite;

  private final CommandContext context;

  public ExportCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    try (Export export =
        new Export(context.cluster.hadoop(), folder, output, overwrite, this::warn)) {
      try (Console.Bar bar = context.console.show("survey", export.rows(), export::done)) {
        export.survey();
        bar.complete();
      }
      try (Console.Bar bar = context.console.show("write", export.rows(), export::done)) {
        export.write();
        bar.complete();
      }
      context.out.println(
          "Wrote " + Words.count(export.rows(), "point") + " to " + Words.printable(output));
    }
    return ExitCode.OK;
  }

  private void warn(String text) {
    context.console.note("warning: " + text);
  }
}

package dev.arris.command;

import dev.arris.pipeline.files.Destination;
import dev.arris.report.Summary;
import dev.arris.result.Manifest;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** A command whose result is a folder of rows. */
public abstract class FolderCommand extends JobCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write, on any Hadoop file system.")
  String output = "";

  protected FolderCommand(CommandContext context) {
    super(context, Destination.FOLDER);
  }

  @Override
  protected final String output() {
    return output;
  }

  @Override
  protected void summarize(Manifest manifest, PrintWriter out) {
    Summary.print(manifest, output, out);
  }
}

package dev.arris.command.resample;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.command.CommandContext;
import dev.arris.command.FitFlags;
import dev.arris.command.FolderCommand;
import dev.arris.pipeline.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code arris resample}. */
@Command(
    name = "resample",
    description = "Writes evenly spaced points with normals on the surfaces and their edges.",
    customSynopsis = "arris resample INPUT... -o DIR --spacing S [OPTIONS]",
    footer = {
      "  arris resample scans/ -o even --spacing 0.5",
      "  arris resample statue.laz -o even --spacing 0.002 --orient outward"
    })
public final class ResampleCommand extends FolderCommand {
  @Option(
      names = "--spacing",
      paramLabel = "S",
      required = true,
      description = "The distance between the new points, in the input's unit.")
  double spacing;

  @Mixin FitFlags fit = new FitFlags();

  public ResampleCommand(CommandContext context) {
    super(context);
  }

  @Override
  protected Job job() {
    return new ResampleJob(fit.applyTo(AnalysisOptions.builder()).build(), spacing);
  }
}

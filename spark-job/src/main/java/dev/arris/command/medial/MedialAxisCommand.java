package dev.arris.command.medial;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.command.CommandContext;
import dev.arris.command.FeatureCapFlag;
import dev.arris.command.FolderCommand;
import dev.arris.command.ScaleFlags;
import dev.arris.pipeline.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code arris medial-axis}. */
@Command(
    name = "medial-axis",
    description = "Writes the centers and radii of the balls that fill solids and gaps.",
    customSynopsis = "arris medial-axis INPUT... -o DIR [OPTIONS]",
    footer = {
      "  arris medial-axis scans/ -o axis",
      "  arris medial-axis statue.laz -o axis --feature-cap 0.5"
    })
public final class MedialAxisCommand extends FolderCommand {
  @Mixin ScaleFlags scales = new ScaleFlags();
  @Mixin FeatureCapFlag cap = new FeatureCapFlag();

  public MedialAxisCommand(CommandContext context) {
    super(context);
  }

  @Override
  protected Job job() {
    AnalysisOptions.Builder options = AnalysisOptions.builder();
    scales.applyTo(options);
    cap.applyTo(options);
    return new MedialAxisJob(options.build());
  }
}

package dev.arris.command.creases;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.command.CommandContext;
import dev.arris.command.CreaseAngleFlag;
import dev.arris.command.Flags;
import dev.arris.command.FolderCommand;
import dev.arris.command.OrientFlag;
import dev.arris.command.ScaleFlags;
import dev.arris.pipeline.Job;
import dev.arris.report.Words;
import dev.arris.result.Manifest;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code arris creases}. */
@Command(
    name = "creases",
    description = "Writes points and lines on the sharp edges, and the corners.",
    customSynopsis = "arris creases INPUT... -o DIR [OPTIONS]",
    footer = {
      "  arris creases scans/ -o creases",
      "  arris creases room.laz -o creases --orient 0,0,1.6 --crease-angle 45"
    })
public final class CreasesCommand extends FolderCommand {
  @Option(
      names = "--orient",
      paramLabel = "MODE",
      description =
          "The side from which an edge is convex: outward (default), up, or a viewpoint X,Y,Z.")
  String orient = "outward";

  @Mixin ScaleFlags scales = new ScaleFlags();
  @Mixin CreaseAngleFlag crease = new CreaseAngleFlag();

  public CreasesCommand(CommandContext context) {
    super(context);
  }

  @Override
  protected Job job() {
    AnalysisOptions.Builder options = AnalysisOptions.builder();
    Flags.apply("--orient", orient, text -> OrientFlag.orient(text, options));
    scales.applyTo(options);
    crease.applyTo(options);
    return new CreasesJob(options.build());
  }

  @Override
  protected void summarize(Manifest manifest, PrintWriter out) {
    super.summarize(manifest, out);
    long lines = manifest.extras.nested(CreasesJob.LINES).number(CreasesJob.ROWS).longValue();
    out.println(
        "Wrote " + Words.count(lines, "line") + " for a GIS to " + LineWriter.FILE + " there.");
  }
}

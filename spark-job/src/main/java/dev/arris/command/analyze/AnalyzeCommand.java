package dev.arris.command.analyze;

import dev.arris.analysis.ColumnGroup;
import dev.arris.command.CommandContext;
import dev.arris.command.FolderCommand;
import dev.arris.pipeline.Job;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code arris analyze}. */
@Command(
    name = "analyze",
    description = "Writes one Parquet row per point: its normal, shape and surface fit.",
    customSynopsis = "arris analyze INPUT... -o DIR [OPTIONS]",
    footer = {
      "  arris analyze scans/ -o out",
      "  arris analyze 'scans/*.laz' -o out --columns normal,projection",
      "  arris analyze tripod.laz -o out --orient 0,0,1.6",
      "  arris analyze scans/ -o out --normals pca --neighbors 25 --columns normal",
      "  arris analyze scans/ -o out --resume"
    })
public final class AnalyzeCommand extends FolderCommand {
  @Mixin final AnalysisFlags analysis;

  /** Takes the column groups that {@code --columns} may name, in output order. */
  public AnalyzeCommand(CommandContext context, List<ColumnGroup> groups) {
    super(context);
    analysis = new AnalysisFlags(groups);
  }

  @Override
  protected Job job() {
    return new AnalyzeJob(analysis.options());
  }
}

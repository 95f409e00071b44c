package dev.arris.example;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.command.CommandContext;
import dev.arris.command.FolderCommand;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Job;
import dev.arris.result.NamedValues;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code arris heights}. */
@Command(name = "heights", description = "Writes each point's height above its cell's lowest.")
final class HeightsCommand extends FolderCommand {
  @Option(names = "--cell", paramLabel = "SIDE", description = "The side of a cell. Default: 10.")
  double cell = 10;

  HeightsCommand(CommandContext context) {
    super(context);
  }

  @Override
  protected Job job() {
    if (!(cell > 0)) {
      throw new IllegalArgumentException("--cell is " + cell + "; give a length above 0");
    }
    return new Job() {
      @Override
      public String command() {
        return "heights";
      }

      @Override
      public AnalysisOptions options() {
        return AnalysisOptions.builder().build();
      }

      @Override
      public NamedValues describe(AnalysisOptions options) {
        return NamedValues.EMPTY.with("cell", cell);
      }

      @Override
      public Operator operator(AnalysisOptions resolved) {
        return new CellHeights(cell);
      }
    };
  }
}

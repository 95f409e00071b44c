package dev.arris.cli;

import dev.arris.analysis.ColumnGroup;
import dev.arris.command.CommandContext;
import dev.arris.command.analyze.AnalyzeCommand;
import dev.arris.command.creases.CreasesCommand;
import dev.arris.command.demo.DemoCommand;
import dev.arris.command.export.ExportCommand;
import dev.arris.command.info.InfoCommand;
import dev.arris.command.medial.MedialAxisCommand;
import dev.arris.command.mesh.MeshCommand;
import dev.arris.command.resample.ResampleCommand;
import dev.arris.command.smooth.SmoothCommand;
import java.util.List;
import java.util.concurrent.Callable;

/** The registry of commands. */
public final class Commands {
  private Commands() {}

  /**
   * Every command, in the order of the help, with the column groups that {@code analyze} offers.
   */
  public static List<Callable<Integer>> all(CommandContext context, List<ColumnGroup> groups) {
    return List.of(
        new AnalyzeCommand(context, groups),
        new CreasesCommand(context),
        new SmoothCommand(context),
        new ResampleCommand(context),
        new MedialAxisCommand(context),
        new ExportCommand(context),
        new MeshCommand(context),
        new InfoCommand(context),
        new DemoCommand(context));
  }
}

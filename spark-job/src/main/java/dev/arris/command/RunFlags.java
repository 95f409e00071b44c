package dev.arris.command;

import dev.arris.io.InputOptions;
import dev.arris.pipeline.files.Request;
import dev.arris.tiling.TileSize;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that steer a run and change no value in its result. */
final class RunFlags {
  /** In the help, these follow the command's own flags. */
  private static final int LAST = 100;

  @Option(
      names = "--tile-points",
      paramLabel = "N",
      order = LAST,
      description =
          "The most points in a tile. It changes memory and time, never the rows."
              + " Default: from cores and memory.")
  @Nullable Integer tilePoints;

  @Option(
      names = "--overwrite",
      order = LAST,
      description = "Replace an earlier result once this one is whole.")
  boolean overwrite;

  @Option(
      names = "--resume",
      order = LAST,
      description =
          "Continue a stopped run, and leave a complete one alone."
              + " With --overwrite, start again if inputs or options have changed.")
  boolean resume;

  @Option(
      names = "--skip-unreadable",
      order = LAST,
      description = "Leave out files that cannot be read in full, and list them in _arris.json.")
  boolean skipUnreadable;

  Request request(List<String> inputs, InputOptions inputOptions, String output) {
    Set<Request.Switch> switches = EnumSet.noneOf(Request.Switch.class);
    if (overwrite) {
      switches.add(Request.Switch.OVERWRITE);
    }
    if (resume) {
      switches.add(Request.Switch.RESUME);
    }
    if (skipUnreadable) {
      switches.add(Request.Switch.SKIP_UNREADABLE);
    }
    return new Request(inputs, inputOptions, output, TileSize.checked(tilePoints), switches);
  }
}

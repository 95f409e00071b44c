package dev.arris.pipeline.files;

import dev.arris.io.InputOptions;
import dev.arris.result.NamedValues;
import dev.arris.result.RunSpec;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Which files a run reads, where it writes, and how it treats an earlier run. Immutable. */
public final class Request {
  /** The flags of the same names. */
  public enum Switch {
    OVERWRITE,
    RESUME,
    SKIP_UNREADABLE
  }

  /** Files, folders and globs. */
  final List<String> inputs;

  final InputOptions inputOptions;
  final String output;

  /** The most points that a tile may own; empty where the job is to choose. */
  final OptionalInt tilePoints;

  private final Set<Switch> switches;

  public Request(
      List<String> inputs,
      InputOptions inputOptions,
      String output,
      OptionalInt tilePoints,
      Set<Switch> switches) {
    this.inputs = List.copyOf(inputs);
    this.inputOptions = inputOptions;
    this.output = output;
    this.tilePoints = tilePoints;
    this.switches = Set.copyOf(switches);
  }

  boolean has(Switch wanted) {
    return switches.contains(wanted);
  }

  boolean allowsEarlierRun() {
    return has(Switch.OVERWRITE) || has(Switch.RESUME);
  }

  /** The options of the request that a manifest records. */
  NamedValues describe() {
    NamedValues size =
        tilePoints.isPresent()
            ? NamedValues.EMPTY.with(RunSpec.TILE_POINTS, tilePoints.getAsInt())
            : NamedValues.EMPTY;
    return size.and(NamedValues.of(inputOptions.describe()))
        .with("skip_unreadable", has(Switch.SKIP_UNREADABLE));
  }
}

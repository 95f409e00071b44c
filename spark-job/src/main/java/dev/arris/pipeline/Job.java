package dev.arris.pipeline;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.operator.Operator;
import dev.arris.result.NamedValues;
import java.io.IOException;

/** What sets one command apart from another. Immutable; it stays on the driver. */
public interface Job {
  /** The command as it is typed. */
  String command();

  /** The shared options as the user gave them. The pipeline adds the defaults. */
  AnalysisOptions options();

  /**
   * Every option that can change the result, under the name of its flag. A resumed run must match
   * them. This is called with the options as given, and again with the defaults added.
   */
  NamedValues describe(AnalysisOptions options);

  /**
   * The operator for options that are complete, and that state the size and spacing of the cloud.
   * This is the place to refuse a cloud that the command cannot take: no tile has run yet.
   */
  Operator operator(AnalysisOptions resolved);

  /**
   * A last step, after all tiles have written their rows and before anything is published.
   *
   * @return keys to add to the manifest
   */
  default NamedValues finish(FinishedTiles tiles) throws IOException {
    return NamedValues.EMPTY;
  }
}

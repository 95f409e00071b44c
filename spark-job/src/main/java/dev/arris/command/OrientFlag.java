package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --orient}. */
public final class OrientFlag {
  @Option(
      names = "--orient",
      paramLabel = "MODE",
      description = "Where normals point: up (default), outward, or toward a viewpoint X,Y,Z.")
  @Nullable String orient;

  void applyTo(AnalysisOptions.Builder builder) {
    Flags.apply("--orient", orient, text -> orient(text, builder));
  }

  public static void orient(String text, AnalysisOptions.Builder builder) {
    if (text.equalsIgnoreCase("outward")) {
      builder.outward();
    } else if (!text.equalsIgnoreCase("up")) {
      String problem = "'" + text + "' is no direction; give up, outward, or a viewpoint as X,Y,Z";
      double[] at = Flags.numbers(text, problem);
      if (at.length != 3) {
        throw new IllegalArgumentException(problem);
      }
      builder.viewpoint(at[0], at[1], at[2]);
    }
  }
}

package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that size a neighborhood. */
public final class ScaleFlags {
  @Option(
      names = "--neighbors",
      paramLabel = "K",
      description = "A fixed count, or MIN,USUAL,MAX; the point itself counts. Default: adaptive.")
  @Nullable String neighbors;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "How far a neighbor may be, in the input's unit. Default: from the spacing.")
  @Nullable Double radius;

  @Option(
      names = "--noise",
      paramLabel = "SIGMA",
      description = "The noise's standard deviation. Default: estimated at each point.")
  @Nullable Double noise;

  public void applyTo(AnalysisOptions.Builder builder) {
    Flags.apply("--neighbors", neighbors, text -> neighbors(text, builder));
    Flags.apply("--radius", radius, builder::radius);
    Flags.apply("--noise", noise, builder::noise);
  }

  private static void neighbors(String text, AnalysisOptions.Builder builder) {
    String problem = "'" + text + "' is no count; give one whole number, or MIN,USUAL,MAX";
    double[] counts = Flags.numbers(text, problem);
    boolean areWhole = Arrays.stream(counts).allMatch(count -> count == (int) count);
    if (areWhole && counts.length == 1) {
      builder.neighbors((int) counts[0]);
    } else if (areWhole && counts.length == 3) {
      builder.neighbors((int) counts[0], (int) counts[1], (int) counts[2]);
    } else {
      throw new IllegalArgumentException(problem);
    }
  }
}

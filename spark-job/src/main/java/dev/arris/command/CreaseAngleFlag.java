package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --crease-angle}. */
public final class CreaseAngleFlag {
  @Option(
      names = "--crease-angle",
      paramLabel = "DEGREES",
      description = "The least angle between two surfaces that makes a crease.")
  @Nullable Double creaseAngle;

  public void applyTo(AnalysisOptions.Builder builder) {
    Flags.apply("--crease-angle", creaseAngle, builder::creaseAngle);
  }
}

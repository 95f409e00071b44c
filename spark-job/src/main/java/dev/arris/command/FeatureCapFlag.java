package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --feature-cap}. */
public final class FeatureCapFlag {
  @Option(
      names = "--feature-cap",
      paramLabel = "R",
      description = "The largest feature size that is measured. Default: from the spacing.")
  @Nullable Double featureCap;

  public void applyTo(AnalysisOptions.Builder builder) {
    Flags.apply("--feature-cap", featureCap, builder::featureCap);
  }
}

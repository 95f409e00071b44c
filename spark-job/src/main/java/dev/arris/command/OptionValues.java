package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.result.NamedValues;
import java.util.List;

/** The shared options as a manifest records them. Each key is the name of a flag. */
public final class OptionValues {
  private OptionValues() {}

  /** The options of every command whose rows come from the robust fit and have a normal. */
  public static NamedValues ofFit(AnalysisOptions options) {
    Object orient =
        options
            .viewpoint()
            .<Object>map(at -> List.of(at[0], at[1], at[2]))
            .orElse(options.isOutward() ? "outward" : "up");
    return NamedValues.EMPTY
        .with("orient", orient)
        .and(ofScales(options))
        .and(ofCreaseAngle(options));
  }

  /** The neighbor counts, the radius once it is known, and the noise. */
  public static NamedValues ofScales(AnalysisOptions options) {
    NamedValues values =
        NamedValues.EMPTY.with(
            "neighbors",
            List.of(options.minNeighbors(), options.usualNeighbors(), options.maxNeighbors()));
    if (Double.isFinite(options.radius())) {
      values = values.with("radius", options.radius());
    }
    return values.with("noise", options.noise().isPresent() ? options.noise().getAsDouble() : null);
  }

  public static NamedValues ofCreaseAngle(AnalysisOptions options) {
    return NamedValues.EMPTY.with("crease_angle", options.creaseAngle());
  }

  /** The feature cap, once it is known. */
  public static NamedValues ofFeatureCap(AnalysisOptions options) {
    return options.isFeatureCapSet()
        ? NamedValues.EMPTY.with("feature_cap", options.featureCap())
        : NamedValues.EMPTY;
  }
}

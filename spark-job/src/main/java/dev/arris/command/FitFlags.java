package dev.arris.command;

import dev.arris.analysis.AnalysisOptions;
import picocli.CommandLine.Mixin;

/** The flags of every command whose rows have a fitted normal. */
public final class FitFlags {
  @Mixin OrientFlag orient = new OrientFlag();
  @Mixin ScaleFlags scales = new ScaleFlags();
  @Mixin CreaseAngleFlag crease = new CreaseAngleFlag();

  public AnalysisOptions.Builder applyTo(AnalysisOptions.Builder builder) {
    orient.applyTo(builder);
    scales.applyTo(builder);
    crease.applyTo(builder);
    return builder;
  }
}

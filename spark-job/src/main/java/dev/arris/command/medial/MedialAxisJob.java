package dev.arris.command.medial;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.MedialPoints;
import dev.arris.command.OptionValues;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Job;
import dev.arris.result.NamedValues;

/** The poles of the medial axis, each once, with their radii. */
final class MedialAxisJob implements Job {

  private final AnalysisOptions options;

  MedialAxisJob(AnalysisOptions options) {
    this.options = options;
  }

  @Override
  public String command() {
    return "medial-axis";
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public NamedValues describe(AnalysisOptions chosen) {
    return OptionValues.ofScales(chosen).and(OptionValues.ofFeatureCap(chosen));
  }

  @Override
  public Operator operator(AnalysisOptions resolved) {
    return new MedialPoints(resolved);
  }
}

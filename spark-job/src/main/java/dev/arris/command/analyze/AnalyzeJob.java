package dev.arris.command.analyze;

import dev.arris.analysis.Analysis;
import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.ColumnGroup;
import dev.arris.command.OptionValues;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Job;
import dev.arris.report.Words;
import dev.arris.result.NamedValues;
import java.util.stream.Collectors;

/** Each input point, with the column groups that the options ask for. */
public final class AnalyzeJob implements Job {

  private final AnalysisOptions options;

  public AnalyzeJob(AnalysisOptions options) {
    this.options = options;
  }

  @Override
  public String command() {
    return "analyze";
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public NamedValues describe(AnalysisOptions chosen) {
    NamedValues values =
        NamedValues.EMPTY
            .with(
                "columns",
                chosen.groups().stream().map(ColumnGroup::name).collect(Collectors.toList()))
            .with("normals", Words.of(chosen.normals()))
            .and(OptionValues.ofFit(chosen));
    return chosen.usesBalls() ? values.and(OptionValues.ofFeatureCap(chosen)) : values;
  }

  @Override
  public Operator operator(AnalysisOptions resolved) {
    return new Analysis(resolved);
  }
}

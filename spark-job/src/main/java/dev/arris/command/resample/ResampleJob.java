package dev.arris.command.resample;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.Resampling;
import dev.arris.command.OptionValues;
import dev.arris.io.file.BadInputException;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Job;
import dev.arris.report.Words;
import dev.arris.result.NamedValues;

/** Evenly spaced points with normals on the piecewise smooth surface. */
final class ResampleJob implements Job {
  /** A spacing this many times finer than the input's is taken for a mistake in the unit. */
  private static final int FINEST = 100;

  private final AnalysisOptions options;
  private final double spacing;

  /** The {@code spacing} is the side of the square that each output point has to itself. */
  ResampleJob(AnalysisOptions options, double spacing) {
    if (!(Double.isFinite(spacing) && spacing > 0)) {
      throw new IllegalArgumentException(
          "--spacing is " + spacing + "; give a finite length above 0");
    }
    this.options = options;
    this.spacing = spacing;
  }

  @Override
  public String command() {
    return "resample";
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public NamedValues describe(AnalysisOptions chosen) {
    return NamedValues.EMPTY.with("spacing", spacing).and(OptionValues.ofFit(chosen));
  }

  @Override
  public Operator operator(AnalysisOptions resolved) {
    if (FINEST * spacing < resolved.spacing()) {
      throw new BadInputException(
          "--spacing " + Words.exact(spacing),
          "the points are about "
              + Words.rounded(resolved.spacing(), 3)
              + " apart, so each would become more than "
              + Words.count((long) FINEST * FINEST, "point"),
          "Give a larger spacing, in the unit of the coordinates");
    }
    return new Resampling(resolved, spacing);
  }
}

package dev.arris.command.smooth;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.SmoothMethod;
import dev.arris.analysis.Smoothing;
import dev.arris.command.OptionValues;
import dev.arris.operator.Operator;
import dev.arris.pipeline.Job;
import dev.arris.report.Words;
import dev.arris.result.NamedValues;

/** Each input point, at its position without noise. */
final class SmoothJob implements Job {
  /** Each iteration of the ring filter widens the halo by a hop. */
  private static final int MOST_ITERATIONS = 100;

  private final AnalysisOptions options;
  private final SmoothMethod method;
  private final int iterations;

  SmoothJob(AnalysisOptions options, SmoothMethod method, int iterations) {
    if (iterations < 1 || iterations > MOST_ITERATIONS) {
      throw new IllegalArgumentException(
          "--iterations is " + iterations + "; give a count from 1 to " + MOST_ITERATIONS);
    }
    this.options = options;
    this.method = method;
    this.iterations = iterations;
  }

  @Override
  public String command() {
    return "smooth";
  }

  @Override
  public AnalysisOptions options() {
    return options;
  }

  @Override
  public NamedValues describe(AnalysisOptions chosen) {
    NamedValues own = NamedValues.EMPTY.with("method", Words.of(method));
    return (method == SmoothMethod.RING ? own.with("iterations", iterations) : own)
        .and(OptionValues.ofFit(chosen));
  }

  @Override
  public Operator operator(AnalysisOptions resolved) {
    return new Smoothing(resolved, method, iterations);
  }
}

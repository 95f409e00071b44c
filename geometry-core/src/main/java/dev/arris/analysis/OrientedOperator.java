package dev.arris.analysis;

import dev.arris.operator.GlobalStep;
import dev.arris.operator.Operator;
import java.util.List;

/** An operator whose normals follow {@code --orient}, which takes a global step for "outward". */
abstract class OrientedOperator implements Operator {
  private static final long serialVersionUID = 1;

  final AnalysisOptions options;

  OrientedOperator(AnalysisOptions options) {
    this.options = options;
  }

  @Override
  public final List<GlobalStep<?, ?>> globalSteps() {
    return options.isOutward() ? List.of(new OutwardStep(options)) : List.of();
  }
}

package dev.arris.pipeline;

import dev.arris.analysis.AnalysisOptions;
import dev.arris.cloud.Positions;
import dev.arris.io.schema.RecordLayout;
import dev.arris.operator.Operator;
import dev.arris.result.InputSummary;
import dev.arris.result.PlanSummary;
import dev.arris.tiling.TilePlan;
import java.util.BitSet;
import java.util.Set;

/** All that is decided about a run before any point is sent to a tile. */
public final class PlannedRun {
  public final InputSummary input;

  /** The layouts of the input's records. */
  public final Set<RecordLayout> layouts;

  /** A random sample of the input's positions, in the frame. */
  public final Positions sample;

  /** The options with their defaults. */
  public final AnalysisOptions options;

  public final Operator operator;
  public final TilePlan plan;
  public final PlanSummary planSummary;

  PlannedRun(
      SourcePoints points,
      AnalysisOptions options,
      Operator operator,
      TilePlan plan,
      PlanSummary planSummary) {
    input = points.summary;
    layouts = points.blocks.layouts();
    sample = points.blocks.sample().positions();
    this.options = options;
    this.operator = operator;
    this.plan = plan;
    this.planSummary = planSummary;
  }

  /** A new set of the numbers of all tiles. */
  public BitSet allTiles() {
    BitSet all = new BitSet();
    all.set(0, plan.tiles());
    return all;
  }
}

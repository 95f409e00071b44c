package dev.arris.analysis;

import dev.arris.operator.Emitter;
import dev.arris.operator.GlobalStep;
import dev.arris.operator.Message;
import dev.arris.operator.Reach;
import dev.arris.operator.Tile;
import dev.arris.orient.Outward;
import dev.arris.orient.PatchGraph;
import dev.arris.orient.PatchGrid;
import dev.arris.orient.PatchSigns;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles which side of each oriented patch is the outside. Every tile emits its part of the patch
 * graph under one key, and every tile gets the signs of the whole graph.
 */
final class OutwardStep implements GlobalStep<PatchGraph, PatchSigns> {
  private static final long serialVersionUID = 1;
  private static final long WHOLE_GRAPH = 0;

  private final AnalysisOptions options;
  private final PatchGrid grid;

  OutwardStep(AnalysisOptions options) {
    this.options = options;
    grid = new PatchGrid(options.points(), options.spacing());
  }

  @Override
  public String name() {
    return "orient";
  }

  @Override
  public String passName() {
    return "patches";
  }

  /** It also covers reading the signs for an owned point. */
  @Override
  public Reach reach() {
    return new Reach(options.radius(), PatchGrid.NEIGHBORS)
        .spanning(1, grid.diagonal())
        .counting(2, PatchGrid.NEIGHBORS)
        .counting(3, PatchGrid.LAST_NEIGHBORS);
  }

  @Override
  public void emit(Tile tile, Emitter<PatchGraph> out) {
    out.emit(WHOLE_GRAPH, new PatchGraph(tile.tree(), tile.ownedOnce(), options.radius(), grid));
  }

  @Override
  public void reduce(long key, Stream<Message<PatchGraph>> graphs, Emitter<PatchSigns> answers) {
    List<PatchGraph> all = graphs.map(Message::value).collect(Collectors.toList());
    answers.emit(EVERY_TILE, new PatchSigns(grid, all, options.frame()));
  }

  /** Orients a tile's normals by the step's answer. */
  Outward outward(Tile tile) {
    PatchSigns signs = Objects.requireNonNull(tile.answers(this).get(WHOLE_GRAPH));
    return new Outward(tile.tree(), options.radius(), signs);
  }
}

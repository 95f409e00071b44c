package dev.arris.example;

import dev.arris.cloud.KdTree;
import dev.arris.operator.Column;
import dev.arris.operator.GlobalStep;
import dev.arris.operator.Operator;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.Tile;
import java.util.List;
import java.util.Map;

/** Each point, with its height above the lowest point of its cell. */
final class CellHeights implements Operator {
  private static final long serialVersionUID = 1;
  private static final Column HEIGHT = Column.number("height");

  private final LowestInCell step;

  CellHeights(double side) {
    step = new LowestInCell(side);
  }

  @Override
  public RowKind rowKind() {
    return RowKind.INPUT_POINTS;
  }

  @Override
  public List<Column> columns() {
    return List.of(HEIGHT);
  }

  @Override
  public Reach reach() {
    return new Reach(0);
  }

  @Override
  public List<GlobalStep<?, ?>> globalSteps() {
    return List.of(step);
  }

  @Override
  public RowSource start(Tile tile) {
    KdTree tree = tile.tree();
    Map<Long, Double> lowest = tile.answers(step);
    return RowSource.ofOwnedPoints(
        tile, (site, rows) -> rows.set(HEIGHT, tree.z(site) - lowest.get(step.cellOf(tree, site))));
  }
}

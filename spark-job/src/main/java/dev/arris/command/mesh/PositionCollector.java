package dev.arris.command.mesh;

import dev.arris.cloud.KdTree;
import dev.arris.operator.Column;
import dev.arris.operator.Operator;
import dev.arris.operator.Reach;
import dev.arris.operator.RowSource;
import dev.arris.operator.SideOutput;
import dev.arris.operator.Tile;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An operator that writes no rows, and hands each tile's distinct positions to the last step. */
final class PositionCollector implements Operator {
  /** As x, y, z, x, y, z. */
  static final SideOutput<double[]> POSITIONS = new SideOutput<>("positions");

  private static final long serialVersionUID = 1;

  private final double radius;

  PositionCollector(double radius) {
    this.radius = radius;
  }

  @Override
  public RowKind rowKind() {
    return RowKind.NEW_POINTS;
  }

  @Override
  public List<Column> columns() {
    return List.of();
  }

  @Override
  public Reach reach() {
    return new Reach(radius);
  }

  @Override
  public RowSource start(Tile tile) {
    KdTree tree = tile.tree();
    double[] positions =
        IntStream.range(0, tree.sites())
            .filter(tile::ownsSite)
            .mapToObj(site -> DoubleStream.of(tree.x(site), tree.y(site), tree.z(site)))
            .flatMapToDouble(xyz -> xyz)
            .toArray();
    tile.emit(POSITIONS, tile.number(), positions);
    return RowSource.NO_ROWS;
  }
}

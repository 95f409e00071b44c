package dev.arris.pipeline.files;

import dev.arris.cloud.Frame;
import dev.arris.operator.Column;
import dev.arris.operator.Operator;
import dev.arris.operator.Rows;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Takes an operator's rows from the working {@link Frame} back to the input's coordinates, by the
 * roles that their columns declare. Lengths stay in the unit of the frame.
 */
final class InverseFrameTransform {
  private final Frame frame;
  private final Operator operator;
  private final List<Column> directions;
  private final List<Column> positions;
  private final List<Column> lists;

  InverseFrameTransform(Frame frame, Operator operator) {
    this.frame = frame;
    this.operator = operator;
    directions = columns(column -> column.role() == Column.Role.DIRECTION);
    positions = columns(column -> column.role() == Column.Role.POSITION);
    lists = columns(column -> column.type() == Column.Type.POINTS);
  }

  /** Rewrites rows in place. The x, y and z of input points are left for their records to give. */
  void apply(Rows rows) {
    if (frame.isPlain()) {
      return;
    }
    for (int x = 0; x < directions.size() && frame.isGeocentric(); x += 3) {
      turn(vector(rows, directions, x), rows);
    }
    for (int x = 0; x < positions.size(); x += 3) {
      double[][] xyz = vector(rows, positions, x);
      frame.leave(xyz[0], xyz[1], xyz[2], rows.size());
    }
    lists.forEach(column -> rows.lists(column).moveAll(frame::leave));
    if (operator.rowKind() != Operator.RowKind.INPUT_POINTS) {
      frame.leave(rows.coordinates(0), rows.coordinates(1), rows.coordinates(2), rows.size());
    }
  }

  /** Turns a direction to east, north and up at each row's position. */
  private void turn(double[][] xyz, Rows rows) {
    for (int row = 0; row < rows.size(); row++) {
      double[] direction = {xyz[0][row], xyz[1][row], xyz[2][row]};
      frame.turn(
          direction, rows.coordinates(0)[row], rows.coordinates(1)[row], rows.coordinates(2)[row]);
      for (int axis = 0; axis < 3; axis++) {
        xyz[axis][row] = direction[axis];
      }
    }
  }

  /** The values of the three columns that start at index {@code x}. */
  private static double[][] vector(Rows rows, List<Column> columns, int x) {
    return columns.subList(x, x + 3).stream().map(rows::values).toArray(double[][]::new);
  }

  private List<Column> columns(Predicate<Column> wanted) {
    return operator.columns().stream().filter(wanted).collect(Collectors.toList());
  }
}

package dev.arris.operator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reusable batch of an operator's rows, held by column. An operator adds a row and then sets its
 * values; a value that it does not set is null. Setting turns -0.0 into 0.0, so that equal values
 * have equal bits.
 */
public final class Rows {
  /** A batch of this size stays in the processor's cache from column to column. */
  public static final int USUAL_SIZE = 1024;

  private final Map<String, Integer> indexByName = new HashMap<>();
  private final double[][] positions = new double[3][USUAL_SIZE];
  private final double[][] values;
  private final Map<String, PointLists> listsByName = new HashMap<>();
  private final PointLists[] allLists;
  private int[] points = new int[USUAL_SIZE];
  private int size;

  /** Makes an empty batch. */
  public Rows(List<Column> columns) {
    for (Column column : columns) {
      if (indexByName.put(column.name(), indexByName.size()) != null) {
        throw new IllegalArgumentException("two columns are named " + column);
      } else if (column.type() == Column.Type.POINTS) {
        listsByName.put(column.name(), new PointLists());
      }
    }
    allLists = listsByName.values().toArray(new PointLists[0]);
    values = new double[columns.size()][USUAL_SIZE];
    Stream.of(values).forEach(column -> Arrays.fill(column, Double.NaN));
  }

  public int size() {
    return size;
  }

  /** Whether the batch should be handed over. It grows if more rows are added all the same. */
  public boolean isFull() {
    return size >= USUAL_SIZE;
  }

  /** The number, within its tile, of the input point that a row belongs to. */
  public int point(int row) {
    return points[row];
  }

  /** The rows' x, y or z for axis 0, 1 or 2. The array is live, and valid below {@link #size}. */
  public double[] coordinates(int axis) {
    return positions[axis];
  }

  /**
   * A column's numbers or codes, NaN for null. The array is live, and valid below {@link #size}.
   */
  public double[] values(Column column) {
    return values[declared(indexByName.get(column.name()), column)];
  }

  /** The values of a column of type {@link Column.Type#POINTS}. */
  public PointLists lists(Column column) {
    return declared(listsByName.get(column.name()), column);
  }

  /** Removes all rows. */
  public void clear() {
    for (double[] column : values) {
      Arrays.fill(column, 0, size, Double.NaN);
    }
    for (PointLists lists : allLists) {
      lists.clear();
    }
    size = 0;
  }

  /** Adds a row that belongs to an input point. The methods below fill the row added last. */
  public void add(int point, double x, double y, double z) {
    if (size == points.length) {
      grow();
    }
    points[size++] = point;
    moveTo(x, y, z);
    for (PointLists lists : allLists) {
      lists.addRow();
    }
  }

  /** Changes the row's position. */
  public void moveTo(double x, double y, double z) {
    positions[0][size - 1] = x + 0.0;
    positions[1][size - 1] = y + 0.0;
    positions[2][size - 1] = z + 0.0;
  }

  /** Sets a number, or a flag as 1 or 0. */
  public void set(Column column, double value) {
    values(column)[size - 1] = value + 0.0;
  }

  /** Sets a label. */
  @SuppressWarnings("EnumOrdinal") // Ordinals are the labels' codes.
  public void set(Column column, Enum<?> label) {
    set(column, label.ordinal());
  }

  /** Sets the three columns of a position or a direction. */
  public void set(List<Column> vector, double x, double y, double z) {
    set(vector.get(0), x);
    set(vector.get(1), y);
    set(vector.get(2), z);
  }

  /** Appends a position to a list. */
  public void append(Column column, double x, double y, double z) {
    lists(column).append(x, y, z);
  }

  /** Adds a copy of the last row, for another point at the same position. */
  void repeatLast(int point) {
    int last = size - 1;
    add(point, positions[0][last], positions[1][last], positions[2][last]);
    for (double[] column : values) {
      column[last + 1] = column[last];
    }
    for (PointLists lists : allLists) {
      lists.repeatList();
    }
  }

  private void grow() {
    points = Arrays.copyOf(points, 2 * size);
    Arrays.setAll(positions, axis -> Arrays.copyOf(positions[axis], 2 * size));
    Arrays.setAll(values, column -> Arrays.copyOf(values[column], 2 * size));
    Stream.of(values).forEach(column -> Arrays.fill(column, size, 2 * size, Double.NaN));
  }

  private static <T> T declared(@Nullable T found, Column column) {
    if (found == null) {
      throw new IllegalArgumentException("the operator declares no such column as " + column);
    }
    return found;
  }
}

package dev.arris.operator;

import java.util.Arrays;
import java.util.function.Consumer;

/** The values of a column of type {@link Column.Type#POINTS}: a list of positions for each row. */
public final class PointLists {
  /** The list of row r lies in {@link #xyz} from {@code ends[r]} up to {@code ends[r + 1]}. */
  private int[] ends = new int[1];

  private double[] xyz = new double[0];
  private int rows;

  PointLists() {}

  /** The number of positions in a row's list; 0 stands for null. */
  public int size(int row) {
    return (ends[row + 1] - ends[row]) / 3;
  }

  /** Coordinate {@code axis}, 0 to 2, of one position in a row's list. */
  public double coordinate(int row, int index, int axis) {
    return xyz[ends[row] + 3 * index + axis];
  }

  /** A copy of a row's list as x, y, z, x, y, z. */
  public double[] copyOf(int row) {
    return Arrays.copyOfRange(xyz, ends[row], ends[row + 1]);
  }

  /** Lets {@code move} change every position, which it gets as x, y, z. */
  public void moveAll(Consumer<double[]> move) {
    double[] position = new double[3];
    for (int at = 0; at < ends[rows]; at += 3) {
      System.arraycopy(xyz, at, position, 0, 3);
      move.accept(position);
      System.arraycopy(position, 0, xyz, at, 3);
    }
  }

  void clear() {
    rows = 0;
  }

  void addRow() {
    if (++rows == ends.length) {
      ends = Arrays.copyOf(ends, 2 * rows);
    }
    ends[rows] = ends[rows - 1];
  }

  /** Gives the last row the list of the row before it. */
  void repeatList() {
    for (int at = ends[rows - 2]; at < ends[rows - 1]; at += 3) {
      append(xyz[at], xyz[at + 1], xyz[at + 2]);
    }
  }

  void append(double x, double y, double z) {
    int at = ends[rows];
    if (at == xyz.length) {
      xyz = Arrays.copyOf(xyz, 2 * at + 96);
    }
    xyz[at] = x;
    xyz[at + 1] = y;
    xyz[at + 2] = z;
    ends[rows] = at + 3;
  }
}

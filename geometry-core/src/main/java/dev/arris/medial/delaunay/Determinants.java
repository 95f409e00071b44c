package dev.arris.medial.delaunay;

import java.util.Arrays;

/** The exact determinants behind the predicates. One instance serves one thread. */
final class Determinants {
  private final double[] xyz;

  /** Up to four offsets from one vertex, as x, y, z, x, y, z. */
  private final Expansion[] offsets = numbers(12);

  private final Expansion minor = new Expansion();
  private final Expansion volume = new Expansion();
  private final Expansion lift = new Expansion();
  private final Expansion total = new Expansion();

  Determinants(Vertices vertices) {
    xyz = vertices.xyz;
  }

  int orientation(int a, int b, int c, int d) {
    setOffsets(a, b, c, d);
    return volume(0, 1, 2).sign();
  }

  int inBall(int a, int b, int c, int d, int point) {
    setOffsets(a, b, c, point);
    setOffset(3, d, point);
    total.clear().addProduct(1, lift(3), volume(0, 1, 2));
    total.addProduct(-1, lift(2), volume(3, 0, 1));
    total.addProduct(1, lift(1), volume(2, 3, 0));
    return total.addProduct(-1, lift(0), volume(1, 2, 3)).sign();
  }

  /**
   * The circumcenter of four vertices, as an offset from {@code origin}, to within a few roundings.
   */
  void center(int a, int b, int c, int origin, double[] into) {
    setOffsets(a, b, c, origin);
    double divisor = 2 * volume(0, 1, 2).estimate();
    for (int axis = 0; axis < 3; axis++) {
      total.clear();
      for (int row = 0; row < 3; row++) {
        total.addProduct(1, lift(row), cross((row + 1) % 3, (row + 2) % 3, axis));
      }
      into[axis] = total.estimate() / divisor;
    }
  }

  private void setOffsets(int a, int b, int c, int origin) {
    setOffset(0, a, origin);
    setOffset(1, b, origin);
    setOffset(2, c, origin);
  }

  private void setOffset(int row, int vertex, int origin) {
    for (int axis = 0; axis < 3; axis++) {
      offsets[3 * row + axis].setDifference(xyz[3 * vertex + axis], xyz[3 * origin + axis]);
    }
  }

  private Expansion volume(int first, int second, int third) {
    volume.clear();
    for (int axis = 0; axis < 3; axis++) {
      if (offsets[3 * first + axis].sign() != 0) {
        volume.addProduct(1, offsets[3 * first + axis], cross(second, third, axis));
      }
    }
    return volume;
  }

  private Expansion cross(int first, int second, int axis) {
    int next = (axis + 1) % 3;
    int last = (axis + 2) % 3;
    minor.clear().addProduct(1, offsets[3 * first + next], offsets[3 * second + last]);
    return minor.addProduct(-1, offsets[3 * first + last], offsets[3 * second + next]);
  }

  private Expansion lift(int row) {
    lift.clear();
    for (int at = 3 * row; at < 3 * row + 3; at++) {
      lift.addProduct(1, offsets[at], offsets[at]);
    }
    return lift;
  }

  private static Expansion[] numbers(int count) {
    Expansion[] numbers = new Expansion[count];
    Arrays.setAll(numbers, i -> new Expansion());
    return numbers;
  }
}

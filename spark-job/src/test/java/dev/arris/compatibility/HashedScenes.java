package dev.arris.compatibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Scenes that have the same bits on every platform: they use only arithmetic and seeded draws. */
final class HashedScenes {
  private HashedScenes() {}

  /** A house with walls on rough ground, scan lines, low growth, a crown, a wire and copies. */
  static List<double[]> farm() {
    Random random = new Random(1);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 2600; i++) {
      double x = 16 * random.nextDouble();
      double y = 10 * random.nextDouble();
      boolean isRoof = Math.abs(x - 5) < 3 && Math.abs(y - 5) < 2.5;
      double ground = x > 13 ? 0.3 * random.nextDouble() : 0.002 * x * y;
      points.add(noisy(random, x, y, isRoof ? 4 - 0.6 * Math.abs(y - 5) : ground));
    }
    for (int i = 0; i < 480; i++) {
      double y = i % 2 == 0 ? 2.5 : 7.5;
      points.add(noisy(random, 2 + 6 * random.nextDouble(), y, 2.5 * random.nextDouble()));
    }
    for (int i = 0; i < 600; i++) {
      int line = i / 120;
      points.add(noisy(random, 0.07 * (i % 120), 10.5 + 0.6 * line, 0.1 * line));
    }
    for (int i = 0; i < 250; i++) {
      double[] at = random.doubles(3, 0, 2.5).toArray();
      points.add(new double[] {10 + at[0], 4 + at[1], 3 + at[2]});
    }
    for (int i = 0; i < 80; i++) {
      points.add(noisy(random, 0.2 * i, 0.5, 7));
    }
    points.addAll(Collections.nCopies(5, points.get(9)));
    points.add(new double[] {300, 0, 0});
    return points;
  }

  /** A closed ellipsoid. */
  static List<double[]> egg() {
    Random random = new Random(2);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      double x = random.nextGaussian();
      double y = random.nextGaussian();
      double z = random.nextGaussian();
      double length = Math.sqrt(x * x + y * y + z * z);
      points.add(new double[] {3 * x / length, 2 * y / length, 2 * z / length});
    }
    return points;
  }

  private static double[] noisy(Random random, double... point) {
    Arrays.setAll(point, axis -> point[axis] + 0.01 * random.nextGaussian());
    return point;
  }
}

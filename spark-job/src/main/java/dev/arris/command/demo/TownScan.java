package dev.arris.command.demo;

import java.util.Random;

/** An airborne scan of a made-up town, in metres, with every shape that arris names. */
final class TownScan {
  private static final double WIDTH = 60;
  private static final double DEPTH = 45;
  private static final double SPACING = 0.22;
  private static final double NOISE = 0.01;

  /** That of a gravel yard, for the notebook to find. */
  private static final double YARD_NOISE = 0.05;

  /** Each is x, y and the crown's radius. */
  private static final double[][] TREES = {{5, 22, 2.5}, {26, 21, 3}, {33, 23, 2}, {55, 5, 2.8}};

  private final Random random = new Random(1);
  private final StringBuilder text = new StringBuilder("x y z\n");

  private TownScan() {}

  /** The scan as text, the same every time. */
  static String scan() {
    TownScan town = new TownScan();
    town.scanFromAbove();
    town.scanWalls(41, 10, 7, 6, 9);
    for (double[] tree : TREES) {
      town.scanCrown(tree[0], tree[1], tree[2]);
    }
    for (double x = 0; x < WIDTH; x += SPACING) {
      double fromMiddle = x / WIDTH - 0.5;
      town.add(x, 43, 9 + 6 * fromMiddle * fromMiddle);
    }
    return town.text.toString();
  }

  private static double height(double x, double y) {
    if (Math.abs(x - 10) < 7 && Math.abs(y - 10) < 5) {
      return 8 - 0.7 * Math.abs(y - 10); // a gable roof
    }
    if (Math.abs(x - 25) < 5 && Math.abs(y - 9) < 5) {
      return 9 - 0.8 * Math.max(Math.abs(x - 25), Math.abs(y - 9)); // a pyramid roof
    }
    if (Math.abs(x - 41) < 7 && Math.abs(y - 10) < 6) {
      return 9; // a block, whose walls are scanned too
    }
    if (Math.abs(x - 27) < 6 && Math.abs(y - 34) < 4) {
      return 5 + 0.5 * Math.cos(1.8 * (y - 34)); // a roof of waves
    }
    if (Math.abs(x - 46) < 5 && Math.abs(y - 33) < 5) {
      return 5 + 0.45 * (Math.cos(1.8 * (x - 46)) + Math.cos(1.8 * (y - 33))); // a tent roof
    }
    double fromDome = Math.hypot(x - 10, y - 33);
    return fromDome < 1.4 ? 6 + Math.sqrt(2.5 - fromDome * fromDome) : 0;
  }

  private void scanFromAbove() {
    for (double row = 0; row < DEPTH; row += SPACING) {
      for (double column = 0; column < WIDTH; column += SPACING) {
        double x = jittered(column);
        double y = jittered(row);
        add(x, y, height(x, y));
      }
    }
  }

  private void scanWalls(double x, double y, double halfWidth, double halfDepth, double height) {
    for (int side = -1; side <= 1; side += 2) {
      for (double z = SPACING / 2; z < height; z += SPACING) {
        for (double along = SPACING / 2 - halfWidth; along < halfWidth; along += SPACING) {
          add(jittered(x + along), y + side * halfDepth, jittered(z));
        }
        for (double along = SPACING / 2 - halfDepth; along < halfDepth; along += SPACING) {
          add(x + side * halfWidth, jittered(y + along), jittered(z));
        }
      }
    }
  }

  private void scanCrown(double x, double y, double radius) {
    for (int tries = 0; tries < 90 * radius * radius * radius; tries++) {
      double[] at = random.doubles(3, -radius, radius).toArray();
      if (at[0] * at[0] + at[1] * at[1] + at[2] * at[2] < radius * radius) {
        add(x + at[0], y + at[1], 3 + radius + at[2]);
      }
    }
  }

  private double jittered(double coordinate) {
    return coordinate + 0.7 * SPACING * (random.nextDouble() - 0.5);
  }

  private void add(double x, double y, double z) {
    double noise = Math.abs(x - 53) < 5 && Math.abs(y - 22) < 4 ? YARD_NOISE : NOISE;
    text.append(measured(x, noise)).append(' ').append(measured(y, noise)).append(' ');
    text.append(measured(z, noise)).append('\n');
  }

  private double measured(double coordinate, double noise) {
    return Math.round(1000 * (coordinate + noise * random.nextGaussian())) / 1000.0;
  }
}

package dev.arris.ring;

import dev.arris.cloud.Neighborhood;
import dev.arris.fit.PlaneFit;
import dev.arris.shape.CreaseModel;
import dev.arris.shape.Planes;
import dev.arris.shape.ShapeFit;
import java.util.Arrays;

/**
 * Grows the planes of an edge or a corner from a ring's triangles (section 4.3), and lets them
 * compete with the ring's smooth model.
 *
 * <p>The paper fits once and gives a point near the crease to both planes. Here each point goes to
 * its nearest plane, over a few rounds, which makes the planes exact on clean data.
 */
final class CreaseSearch {
  /**
   * The least angle between a corner's planes, as a share of that between an edge's. The paper has
   * π/4 and π/3.
   */
  private static final double CORNER_SHARE = 0.75;

  /** The most rounds of assigning points to planes and refitting. */
  private static final int ROUNDS = 3;

  /** The fewest points on a plane. Three would fit one exactly, whatever they are. */
  private static final int LEAST_MEMBERS = 4;

  /** Members whose minor variance is below this share of the major one form a line. */
  private static final double LEAST_BREADTH = 1e-3;

  private final RingNormal triangles = new RingNormal();
  private final double[] cosines = new double[Ring.MOST * Ring.MOST];
  private final PlaneFit[] fits = new PlaneFit[Planes.MOST];
  private final Planes planes = new Planes();
  private final int[] seeds = new int[Planes.MOST];
  private final int[] bestSeeds = new int[Planes.MOST];
  private final CreaseModel model;

  /** By the number of planes: the greatest cosine between two of them. */
  private final double[] sharpCosine = new double[Planes.MOST + 1];

  private int wedges;
  private double bestCover;

  CreaseSearch(double creaseAngle) {
    model = new CreaseModel(creaseAngle);
    sharpCosine[2] = StrictMath.cos(creaseAngle * (Math.PI / 180));
    sharpCosine[3] = StrictMath.cos(CORNER_SHARE * creaseAngle * (Math.PI / 180));
    Arrays.setAll(fits, i -> new PlaneFit());
  }

  /** Gives {@code ring} the shape and normal of a crease seeded by {@code source}, if better. */
  void tryToImprove(Neighborhood neighbors, int count, double noise, Ring source, Ring ring) {
    triangles.compute(neighbors, source);
    wedges = source.wedges();
    for (int a = 0; a < wedges; a++) {
      for (int b = 0; b < wedges; b++) {
        cosines[a * wedges + b] =
            triangles.triangleX[a] * triangles.triangleX[b]
                + triangles.triangleY[a] * triangles.triangleY[b]
                + triangles.triangleZ[a] * triangles.triangleZ[b];
      }
    }
    for (int size = 2; size <= Planes.MOST; size++) {
      bestCover = Double.NEGATIVE_INFINITY;
      chooseSeeds(0, size);
      if (bestCover > Double.NEGATIVE_INFINITY) {
        planes.clear();
        for (int plane = 0; plane < size; plane++) {
          int seed = bestSeeds[plane];
          planes.add(
              triangles.triangleX[seed], triangles.triangleY[seed], triangles.triangleZ[seed], 0);
        }
        if (refit(neighbors, count)) {
          tryToImprove(neighbors, count, noise, planes, ring);
        }
      }
    }
  }

  /** Gives {@code ring} the shape and normal of two or three planes, if they are better. */
  void tryToImprove(Neighborhood neighbors, int count, double noise, Planes given, Ring ring) {
    for (int a = 0; a < given.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (Math.abs(given.cosine(a, b)) > sharpCosine[given.size()]) {
          return;
        }
      }
    }
    ShapeFit shapeFit = model.evaluate(neighbors, count, noise, given);
    if (shapeFit.score() < ring.shapeFit.score() - RingScorer.TIE) {
      ring.shapeFit.set(shapeFit);
      double side = ring.cosine(model.normalX, model.normalY, model.normalZ) < 0 ? -1 : 1;
      ring.setNormal(side * model.normalX, side * model.normalY, side * model.normalZ);
    }
  }

  /**
   * Finds the triangles whose normals differ by a crease's angle and best represent those of all
   * the others (equation 17).
   */
  private void chooseSeeds(int chosen, int size) {
    if (chosen == size) {
      double cover = 0;
      for (int triangle = 0; triangle < wedges; triangle++) {
        double closest = -1;
        for (int i = 0; i < size; i++) {
          double cosine = cosines[seeds[i] * wedges + triangle];
          closest = cosine > closest ? cosine : closest;
        }
        cover += closest;
      }
      if (cover > bestCover + RingScorer.TIE) {
        bestCover = cover;
        System.arraycopy(seeds, 0, bestSeeds, 0, size);
      }
      return;
    }
    for (int seed = chosen > 0 ? seeds[chosen - 1] + 1 : 0; seed < wedges; seed++) {
      boolean disparate = cosines[seed * wedges + seed] > 0;
      for (int i = 0; i < chosen; i++) {
        disparate &= cosines[seeds[i] * wedges + seed] < sharpCosine[size];
      }
      if (disparate) {
        seeds[chosen] = seed;
        chooseSeeds(chosen + 1, size);
      }
    }
  }

  /** Fits each plane to the neighbors nearest to it, and says whether each has enough. */
  private boolean refit(Neighborhood neighbors, int count) {
    int size = planes.size();
    long previousSplit = -1;
    for (int round = 0; round < ROUNDS; round++) {
      for (PlaneFit fit : fits) {
        fit.clear();
      }
      long split = 0;
      for (int i = 1; i < count; i++) {
        int plane = planes.nearest(neighbors.x[i], neighbors.y[i], neighbors.z[i]);
        fits[plane].add(neighbors.x[i], neighbors.y[i], neighbors.z[i], 1);
        split = split * Planes.MOST + plane;
      }
      if (split == previousSplit) {
        break;
      }
      previousSplit = split;
      planes.clear();
      for (int plane = 0; plane < size; plane++) {
        PlaneFit fit = fits[plane];
        if (fit.weight() < LEAST_MEMBERS) {
          return false;
        }
        fit.solve();
        if (fit.axes.minor < LEAST_BREADTH * fit.axes.major) {
          return false;
        }
        planes.add(fit.axes.normalX, fit.axes.normalY, fit.axes.normalZ, -fit.height(0, 0, 0));
      }
    }
    return true;
  }
}

package dev.arris.papers;

import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.Vectors;
import dev.arris.ring.ExhaustiveSearch;
import dev.arris.ring.Ring;
import dev.arris.ring.RingSearch;
import dev.arris.shape.HeightFields;
import dev.arris.shape.Planes;
import dev.arris.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;

/** Grimm and Smart's sections 7.1 and 8.2: five samplings of six shapes, over a range of noise. */
final class GrimmSmartSuite {
  /** The paper's least angle between the planes of an edge. */
  static final double CREASE_ANGLE = 60;

  /** The paper's K of 24, and the point. */
  private static final int COUNT = 25;

  private static final int LEVELS = 10;
  private static final List<Shape> CLASSES = List.copyOf(EnumSet.range(Shape.FLAT, Shape.BOUNDARY));

  private final double creaseAngle;
  private final int trials;
  private final RingSearch search;

  /** A suite that draws each sampling {@code trials} times at each level of jitter and of noise. */
  GrimmSmartSuite(double creaseAngle, int trials) {
    this.creaseAngle = creaseAngle;
    this.trials = trials;
    search = new RingSearch(6, COUNT, COUNT, creaseAngle);
  }

  /** What the methods made of one shape. */
  static final class Outcome {
    /** Mean degrees of error: the ring, then the plane, the quadric and the cubic. */
    final double[] errors = new double[4];

    /** The share of each class, and last of the points with no ring. */
    final double[] classes = new double[CLASSES.size() + 1];

    double share(Shape shape) {
      return classes[CLASSES.indexOf(shape)];
    }
  }

  /** Runs all samplings and all levels of jitter, at the levels of noise from one to another. */
  Outcome run(TestShape shape, boolean atBoundary, int fromLevel, int toLevel) {
    Random random = new Random(1);
    Outcome outcome = new Outcome();
    int perLevel = trials * Sampling.values().length * (LEVELS + 1);
    double share = 1.0 / (perLevel * (toLevel - fromLevel + 1));
    for (int run = fromLevel * perLevel; run < (toLevel + 1) * perLevel; run++) {
      int level = run / perLevel;
      double noise = (double) level / LEVELS;
      Sampling sampling = List.of(Sampling.values()).get(run % Sampling.values().length);
      List<double[]> places = sampling.places(random, (double) (run % (LEVELS + 1)) / LEVELS);
      if (atBoundary) {
        double[] rim =
            Collections.min(places, Comparator.comparing(at -> at[1] + Math.abs(at[0]) / 2));
        Collections.swap(places, 0, places.indexOf(rim));
      }
      double[] truth = shape.normal(places.get(0)[0], places.get(0)[1]);
      Neighborhood neighbors = HeightFields.around(shape.lift(places, random, noise), COUNT);
      Ring ring = search.find(neighbors, TestShape.sigma(noise), new Planes());
      outcome.errors[0] += share * Vectors.degrees(normalOf(ring), truth);
      for (int degree = 1; degree <= 3; degree++) {
        double[] fitted = Baselines.normal(neighbors, COUNT, degree);
        outcome.errors[degree] += share * Vectors.degrees(fitted, truth);
      }
      outcome
              .classes[
              ring.size() > 0 ? CLASSES.indexOf(ring.shapeFit().shape()) : CLASSES.size()] +=
          share;
    }
    return outcome;
  }

  static double[] normalOf(Ring ring) {
    return ring.size() > 0
        ? new double[] {ring.normalX, ring.normalY, ring.normalZ}
        : new double[3];
  }

  /** How far the heuristic's mean score lies above the optimum's, in percent. */
  static double excess(TestShape shape, Sampling sampling, int count, int trials) {
    Random random = new Random(1);
    double optimum = 0;
    double heuristic = 0;
    for (int trial = 0, draws = 0; trial < trials; draws++) {
      if (draws > 100 * trials) {
        throw new IllegalArgumentException(count + " points close no ring; give more");
      }
      List<double[]> points = shape.lift(sampling.places(random, 0.1), random, 0.1);
      ExhaustiveSearch search =
          new ExhaustiveSearch(HeightFields.around(points, count), CREASE_ANGLE);
      double score = search.heuristic();
      // So few random points may leave the center on a boundary, where no ring closes.
      if (Double.isFinite(score)) {
        heuristic += score;
        optimum += search.optimum();
        trial++;
      }
    }
    return 100 * (heuristic / optimum - 1);
  }

  static MarkdownTable excessTable(int count, int trials) {
    MarkdownTable table =
        new MarkdownTable(
            "Heuristic score above the exhaustive optimum",
            "Shape",
            "Grid",
            "Hexagonal",
            "Contour",
            "Poisson",
            "Random",
            "Mean");
    double mean = 0;
    for (TestShape shape : TestShape.values()) {
      List<String> row = new ArrayList<>(List.of(MarkdownTable.name(shape)));
      double rowMean = 0;
      for (Sampling sampling : Sampling.values()) {
        double excess = excess(shape, sampling, count, trials);
        row.add(MarkdownTable.format("%.2f%%", Math.abs(excess) < 0.005 ? 0 : excess));
        rowMean += excess / Sampling.values().length;
      }
      row.add(MarkdownTable.format("%.2f%%", Math.abs(rowMean) < 0.005 ? 0 : rowMean));
      table.row(row);
      mean += rowMean / TestShape.values().length;
    }
    table.row(
        List.of("all", "", "", "", "", "", MarkdownTable.format("%.2f%% (paper: 0.88%%)", mean)));
    return table;
  }

  MarkdownTable normalTable(boolean atBoundary) {
    MarkdownTable table =
        new MarkdownTable(
            "Normal error at " + (atBoundary ? "boundary" : "interior") + " points, in degrees",
            "Noise",
            "Shape",
            "Ring",
            "Plane",
            "Quadric",
            "Cubic");
    for (int[] levels : new int[][] {{0, 0}, {1, 3}, {4, LEVELS}}) {
      String noise =
          levels[1] > 0
              ? MarkdownTable.format("%.1f to %.1f", levels[0] / 10.0, levels[1] / 10.0)
              : "0";
      for (TestShape shape : TestShape.values()) {
        double[] errors = run(shape, atBoundary, levels[0], levels[1]).errors;
        table.row(cells("%.1f", 1, errors, noise, MarkdownTable.name(shape)));
      }
      double[] errors = nonFlatErrors(atBoundary, levels[0], levels[1]);
      table.row(cells("**%.1f**", 1, errors, noise, "**not flat**"));
    }
    return table;
  }

  /** The mean errors over the five shapes that are not flat. */
  double[] nonFlatErrors(boolean atBoundary, int fromLevel, int toLevel) {
    double[] means = new double[4];
    for (TestShape shape : EnumSet.range(TestShape.CYLINDER, TestShape.CORNER)) {
      double[] errors = run(shape, atBoundary, fromLevel, toLevel).errors;
      Arrays.setAll(means, method -> means[method] + errors[method] / 5);
    }
    return means;
  }

  MarkdownTable confusionTable(int fromLevel, int toLevel) {
    MarkdownTable table =
        new MarkdownTable(
            MarkdownTable.format(
                "Classes at noise %.1f to %.1f and a crease angle of %.0f°, in percent",
                fromLevel / 10.0, toLevel / 10.0, creaseAngle),
            "True shape",
            "flat",
            "ridge",
            "bowl",
            "saddle",
            "edge",
            "corner",
            "boundary",
            "no ring");
    double[] boundary = new double[CLASSES.size() + 1];
    for (TestShape shape : TestShape.values()) {
      table.row(
          cells(
              "%.0f",
              100, run(shape, false, fromLevel, toLevel).classes, MarkdownTable.name(shape)));
      double[] classes = run(shape, true, fromLevel, toLevel).classes;
      for (int i = 0; i < boundary.length; i++) {
        boundary[i] += classes[i] / TestShape.values().length;
      }
    }
    table.row(cells("%.0f", 100, boundary, "rim of any"));
    return table;
  }

  private static List<String> cells(
      String pattern, double factor, double[] values, String... names) {
    List<String> row = new ArrayList<>(List.of(names));
    for (double value : values) {
      row.add(MarkdownTable.format(pattern, factor * value));
    }
    return row;
  }
}

package dev.arris.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.surface.SiteFit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small seeded scan with random options: ground, a house, low vegetation, noisy scan lines, a
 * wire and strays. Points on the surfaces are about 1 apart.
 */
public final class RandomScan {
  /** How many sites get a workspace of their own. */
  private static final int FRESH_SITES = 24;

  public final KdTree tree;
  public final double radius;
  public final int least;
  public final int usual;
  public final int most;

  /** The given standard deviation of the noise, or NaN to estimate it. */
  public final double noise;

  public final double creaseAngle;

  private final int seed;
  private final Random random;
  private final List<Vector> points = new ArrayList<>();

  public RandomScan(int seed) {
    this.seed = seed;
    random = new Random(Scramble.of(seed, 0, 0, 0));
    double sigma = new double[] {0, 0.01, 0.05, 0.15, 0.3}[random.nextInt(5)];
    addHouse(sigma);
    addVegetation();
    addScanLines();
    for (int i = 0; i < 20; i++) {
      add(0.6 * i, -3, 6, sigma);
    }
    for (int i = 0; i < 5; i++) {
      add(10, 10, 0, 12);
    }
    tree = treeOf(points);

    // Seeds take turns, so that any three in a row have every kind of neighbor count.
    if (seed % 3 == 0) {
      least = usual = most = 41 + random.nextInt(80);
    } else if (seed % 3 == 1) {
      least = 3 + random.nextInt(8);
      usual = least + random.nextInt(25);
      most = usual + random.nextInt(300);
    } else {
      least = 3 + random.nextInt(60);
      usual = least + random.nextInt(10);
      most = usual + random.nextInt(2) * random.nextInt(100);
    }
    radius = seed % 2 == 0 ? between(2.5, 6) : between(6, 20);
    noise = random.nextInt(4) == 0 ? between(0, 0.2) : Double.NaN;
    creaseAngle = random.nextBoolean() ? 20 : between(5, 90);
  }

  /** The seeds to run: {@code -Darris.seeds=N} sets their number. */
  public static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("arris.seeds", 4));
  }

  /** A new robust fit of the scan, or of a reordered copy, with the scan's options. */
  public SiteFit fitOf(KdTree points) {
    return new SiteFit(points, radius, least, usual, most, noise, creaseAngle);
  }

  /** The same points, with the owned ones first. */
  public KdTree treeOwning(Predicate<Vector> isOwned) {
    List<Vector> ordered = points.stream().filter(isOwned).collect(Collectors.toList());
    points.stream().filter(isOwned.negate()).forEach(ordered::add);
    return treeOf(ordered);
  }

  /** All sites, in a random order. */
  public List<Integer> shuffledSites() {
    List<Integer> sites = IntStream.range(0, tree.sites()).boxed().collect(Collectors.toList());
    Collections.shuffle(sites, random);
    return sites;
  }

  /**
   * Asserts that a site's result is the same from a workspace that visits all sites in order, from
   * one that visits them shuffled, and, for a sample of sites, from one that visits no other.
   *
   * @param workspaces makes a workspace, as the function from a site to its result. Results are
   *     compared by {@code equals}, which for boxed doubles compares bits.
   */
  public void assertNoStateIsCarried(Supplier<IntFunction<?>> workspaces) {
    Map<Integer, Object> expected = new HashMap<>();
    IntFunction<?> inOrder = workspaces.get();
    for (int site = 0; site < tree.sites(); site++) {
      expected.put(site, inOrder.apply(site));
    }
    IntFunction<?> shuffled = workspaces.get();
    for (int site : shuffledSites()) {
      Object result = shuffled.apply(site);
      assertThat(result).as("%s, site %d, shuffled", this, site).isEqualTo(expected.get(site));
    }
    for (int site : shuffledSites().subList(0, FRESH_SITES)) {
      Object result = workspaces.get().apply(site);
      assertThat(result).as("%s, site %d, fresh", this, site).isEqualTo(expected.get(site));
    }
  }

  @Override
  public String toString() {
    return "seed " + seed;
  }

  /** A gabled house on level ground, sampled on a lattice that may be exact. */
  private void addHouse(double sigma) {
    double jitter = random.nextInt(3) == 0 ? 0 : 0.4;
    double pitch = between(0.3, 1);
    for (int i = 0; i < 14; i++) {
      for (int j = 0; j < 14; j++) {
        double x = i + between(-jitter, jitter);
        double y = j + between(-jitter, jitter);
        add(x, y, i < 10 && j < 9 ? 5 + pitch * (4.5 - Math.abs(x - 4.5)) : 0, sigma);
      }
    }
    for (int i = 0; i < 9; i++) {
      for (int level = 0; level < 5; level++) {
        add(9.5, i + between(-jitter, jitter), level + 0.5 + between(-jitter, jitter), sigma);
        add(i + 0.5 + between(-jitter, jitter), 8.5, level + 0.5 + between(-jitter, jitter), sigma);
      }
    }
  }

  /** Ground beside the house, with tufts of uneven height. */
  private void addVegetation() {
    double height = between(0.5, 4);
    double cover = between(0.2, 0.9);
    for (int i = 0; i < 220; i++) {
      double z = random.nextDouble() < cover ? height * random.nextDouble() : 0;
      add(between(14, 26), between(0, 14), z, 0.02);
    }
  }

  /** Wavy ground, sampled much more densely along the lines than across them. */
  private void addScanLines() {
    double step = between(0.05, 0.3);
    double gap = between(1, 3);
    double sigma = step * between(0, 1.5);
    for (int line = 0; line < 3; line++) {
      for (int i = 0; i < 70; i++) {
        add(i * step, 15 + line * gap, 0.3 * Math.sin(i * step + line), sigma);
      }
    }
  }

  private void add(double x, double y, double z, double sigma) {
    Vector error = new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    points.add(new Vector(x, y, z).plus(sigma, error));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static KdTree treeOf(List<Vector> points) {
    return new KdTree(
        points.stream().mapToDouble(point -> point.x).toArray(),
        points.stream().mapToDouble(point -> point.y).toArray(),
        points.stream().mapToDouble(point -> point.z).toArray(),
        points.size());
  }
}

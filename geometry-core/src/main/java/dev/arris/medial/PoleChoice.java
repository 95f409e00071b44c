package dev.arris.medial;

import dev.arris.cloud.KdTree;
import dev.arris.cloud.Neighborhood;
import dev.arris.cloud.WideningSearch;
import dev.arris.fit.LocalScale;
import dev.arris.fit.Patches;
import java.util.BitSet;

/**
 * Chooses the largest pole among a site's k nearest, and the largest that faces the other way
 * (section 5.2).
 *
 * <p>The paper leaves k to the user. Under noise σ only the outermost points touch a medial ball of
 * radius r, about one in each area of r·σ, and k must span several such areas. So k starts from the
 * noise and grows until it suits the smaller ball that it finds.
 *
 * <p>A neighborhood that large extends through a thin part of an object, and the balls outside its
 * far face would hide the one within. Unlike in the paper, neighbors on such a face are passed
 * over.
 *
 * <p>Reach: the most neighbors, then their poles and their {@link Patches}. One instance serves one
 * thread.
 */
final class PoleChoice {
  /** The k for data without noise. */
  private static final int CLEAN_NEIGHBORS = 10;

  /** How many neighbors the noise and the spacing are estimated from. */
  private static final int NOISE_NEIGHBORS = 32;

  /** The area that the k neighbors must cover, in multiples of r·σ. */
  private static final double AREAS = 30;

  /** The ball radius r that the first k is chosen for, in point spacings. */
  private static final double FIRST_RADIUS = 12;

  /**
   * How far noise may put a neighbor on the site's own face ahead of the site, in the direction of
   * the neighbor's pole; in standard deviations.
   */
  private static final double LEAD_IN_NOISE = 3;

  /**
   * How far curvature may put a neighbor ahead of the site, as a share of their distance. This
   * allows a bend of up to 40°, which keeps the balls on one side from opposing each other.
   */
  private static final double LEAD_IN_DISTANCE = 0.35;

  private static final int NONE = -1;

  private final Poles poles;
  private final WideningSearch search;
  private final Neighborhood neighbors;
  private final LocalScale scale;
  private final int least;
  private int first;
  private int second;

  PoleChoice(KdTree tree, Poles poles, double radius, int least, int most, double noise) {
    this.least = least;
    this.poles = poles;
    search = new WideningSearch(tree, radius, most);
    neighbors = search.neighbors;
    scale = new LocalScale(new Patches(tree, radius, most), NOISE_NEIGHBORS, noise);
  }

  /** Marks the poles that a site chooses, unless they are capped. */
  void choose(int site, BitSet chosen) {
    search.moveTo(site);
    int count = search.widen(NOISE_NEIGHBORS);
    if (count < 4) {
      return;
    }
    scale.measure(neighbors, count);
    double perRadius = AREAS * Math.sqrt(scale.noise) / (scale.spacing * scale.spacing);
    double wanted = CLEAN_NEIGHBORS + perRadius * FIRST_RADIUS * scale.spacing;
    while (true) {
      int asked = Math.max(least, (int) wanted);
      count = search.widen(asked);
      chooseAmong(count);
      double needed = second == NONE || poles.isCapped(second) ? 0 : perRadius * radius(second);
      if (count < asked || needed <= count) {
        break;
      }
      wanted = Math.max(needed, 1.5 * count);
    }
    mark(first, count, chosen);
    mark(second, count, chosen);
  }

  /**
   * Finds the largest pole and the largest opposite one. Of equal poles the nearest neighbor's
   * wins.
   */
  private void chooseAmong(int count) {
    first = NONE;
    second = NONE;
    for (int i = 0; i < count; i++) {
      int pole = 2 * neighbors.site[i];
      first = poles.radius(pole) > radius(first) && isOnOwnFace(pole, i) ? pole : first;
    }
    if (first == NONE) {
      return;
    }
    double x = poles.direction(first, 0);
    double y = poles.direction(first, 1);
    double z = poles.direction(first, 2);
    for (int i = 0; i < 2 * count; i++) {
      int pole = 2 * neighbors.site[i / 2] + i % 2;
      if (poles.radius(pole) > radius(second)
          && poles.opposes(pole, x, y, z)
          && isOnOwnFace(pole, i / 2)) {
        second = pole;
      }
    }
  }

  /** Whether a neighbor lies beside the site as seen from its ball, and not in front of it. */
  private boolean isOnOwnFace(int pole, int neighbor) {
    double x = poles.direction(pole, 0);
    double y = poles.direction(pole, 1);
    double z = poles.direction(pole, 2);
    double lead = x * neighbors.x[neighbor] + y * neighbors.y[neighbor] + z * neighbors.z[neighbor];
    double allowed =
        LEAD_IN_NOISE * Math.sqrt(scale.noise)
            + LEAD_IN_DISTANCE * Math.sqrt(neighbors.squaredDistance[neighbor]);
    return lead <= allowed * Math.sqrt(x * x + y * y + z * z);
  }

  private double radius(int pole) {
    return pole == NONE ? 0 : poles.radius(pole);
  }

  /**
   * Marks the nearest pole that is as good as the largest. Gaps between samples alone add up to
   * spacing² / r to a radius, and taking only the largest would leave a thin part few poles.
   */
  private void mark(int largest, int count, BitSet chosen) {
    if (largest == NONE || poles.isCapped(largest)) {
      return;
    }
    double radius = poles.radius(largest);
    double enough = radius - Math.min(scale.spacing * scale.spacing / radius, radius / 4);
    double x = -poles.direction(largest, 0);
    double y = -poles.direction(largest, 1);
    double z = -poles.direction(largest, 2);
    for (int i = 0; i < 2 * count; i++) {
      int pole = 2 * neighbors.site[i / 2] + i % 2;
      boolean isAsGood = poles.radius(pole) >= enough && poles.radius(pole) <= radius;
      if (isAsGood && poles.opposes(pole, x, y, z)) {
        chosen.set(pole);
        return;
      }
    }
  }
}

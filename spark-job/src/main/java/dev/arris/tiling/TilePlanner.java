package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.operator.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans the tiles of a cloud: counts it into small leaves, groups the leaves into tiles of similar
 * point count, and computes each tile's {@link Halo}.
 *
 * <p>Two steps keep a tile's memory independent of density. A sparse leaf beside a dense patch
 * would pull the whole patch into the halo, so it is counted again more finely, down to single
 * points. A tile whose halo is still too large is halved.
 */
public final class TilePlanner {

  /** The smallest target size of a leaf before any refinement, in points. */
  private static final int FEWEST_LEAF_POINTS = 48;

  private static final int LEAVES_PER_TILE = 2048;

  /**
   * The census goes on while more than this fraction of the points is in leaves above the target.
   */
  private static final double OVERWEIGHT_SHARE = 0.1;

  /** A single leaf with more than this multiple of the target count forces another census round. */
  private static final int MOST_OVERWEIGHT = 8;

  /**
   * At uniform density, a hop from a leaf reaches fewer points than this multiple of the leaf size
   * plus the neighbor count.
   */
  private static final int UNIFORM_HOP_FACTOR = 24;

  /** The excess, in points, of a hop from a leaf of about a dozen points; see {@link Halo}. */
  private static final int SMALL_LEAF_EXCESS = 200;

  /** Tile size, in neighborhoods, below which the halo is large however small the leaves are. */
  private static final int LARGE_TILE_NEIGHBORHOODS = 100;

  /** Ratio of halo points to tile points up to which a finer census is not worth its cost. */
  private static final double SMALL_HALO_RATIO = 0.5;

  /**
   * The same for small tiles in which no leaf is very coarse. Their leaves are small already, and
   * refining them takes longer than analyzing the points that it saves.
   */
  private static final double FAIR_HALO_RATIO = 1;

  /** The most halo points that a long reach can justify for a tile that is smaller than this. */
  private static final int MOST_LONG_REACH_HALO = 500_000;

  /** The most census rounds that refine coarse leaves. */
  private static final int MOST_REFINEMENTS = 6;

  /** About how many parts a coarse leaf is cut into. */
  private static final int REFINEMENT = 4;

  /** About how many parts a very coarse leaf is cut into. */
  private static final int VERY_COARSE_REFINEMENT = 16;

  private final Census census;
  private final Reach reach;
  private final long points;
  private final long tilePoints;
  private final long leafPoints;
  private final long mostLeaves;

  /** The excess, in points, above which a leaf is very coarse. */
  private final long veryCoarseExcess;

  /** The excess, in points, above which a leaf is coarse. */
  private final long allowedExcess;

  /** The halo size, in points, above which a tile is halved. */
  private final long allowedHalo;

  private TilePlanner(
      TalliedCloud cloud, Box bounds, long points, Reach reach, int tilePoints, int mostLeaves) {
    this.reach = reach;
    this.points = points;
    this.tilePoints = tilePoints;
    this.mostLeaves = mostLeaves;
    census = new Census(cloud, bounds, points, 2L * mostLeaves);
    long wanted = Math.max(FEWEST_LEAF_POINTS, tilePoints / LEAVES_PER_TILE);
    leafPoints = Math.min(tilePoints, Math.max(wanted, 2 * points / mostLeaves));
    int neighbors = IntStream.range(0, reach.hops()).map(reach::neighbors).max().orElse(0);
    veryCoarseExcess = UNIFORM_HOP_FACTOR * (leafPoints + neighbors);
    // On a surface, the length of a hop grows with the square root of its neighbor count.
    double length =
        IntStream.range(0, reach.hops()).map(reach::neighbors).mapToDouble(Math::sqrt).sum();
    double neighborhood = Math.max(neighbors, length * length / 2);
    allowedExcess =
        tilePoints >= LARGE_TILE_NEIGHBORHOODS * neighborhood
            ? SMALL_LEAF_EXCESS
            : veryCoarseExcess;
    long ofLongReach = (long) Math.min(MOST_LONG_REACH_HALO, 4 * UNIFORM_HOP_FACTOR * neighborhood);
    allowedHalo = Math.max(tilePoints, Math.max(4 * veryCoarseExcess, ofLongReach));
  }

  /**
   * Plans tiles that own at most {@code tilePoints} points each.
   *
   * @param bounds the tight box of the cloud's points
   * @param points the number of points in the cloud
   * @param mostLeaves about how many leaves the planner may hold; fewer make for thicker halos
   */
  public static TilePlan plan(
      TalliedCloud cloud, Box bounds, long points, Reach reach, int tilePoints, int mostLeaves) {
    return new TilePlanner(cloud, bounds, points, reach, tilePoints, mostLeaves).plan();
  }

  private TilePlan plan() {
    if (points > tilePoints) {
      count();
    }
    double fairRatio = leafPoints > FEWEST_LEAF_POINTS ? SMALL_HALO_RATIO : FAIR_HALO_RATIO;
    for (int refinements = 0; ; refinements++) {
      List<Voxel> leaves = census.leaves();
      Region all = Region.of(leaves, evenTiles(), tilePoints);
      List<Halo> halos =
          tiles(all, new ArrayList<>()).parallelStream()
              .map(tile -> new Halo(all, tile, reach, allowedExcess))
              .collect(Collectors.toList());
      // Refine the very coarse leaves first. The leaves that they pull into a halo look coarse too,
      // but may need no refinement once they have left it.
      List<Voxel> veryCoarse =
          leavesToRefine(
              halos, SMALL_HALO_RATIO, veryCoarseExcess, leaves.size(), VERY_COARSE_REFINEMENT);
      List<Voxel> coarse =
          veryCoarse.isEmpty()
              ? leavesToRefine(halos, fairRatio, allowedExcess, leaves.size(), REFINEMENT)
              : veryCoarse;
      int refinement = veryCoarse.isEmpty() ? REFINEMENT : VERY_COARSE_REFINEMENT;
      if (coarse.isEmpty() || refinements == MOST_REFINEMENTS) {
        List<Halo> finalHalos =
            halos.parallelStream()
                .flatMap(halo -> splitIfHaloTooLarge(all, halo))
                .collect(Collectors.toList());
        return new TilePlan(census, finalHalos, tilePoints);
      }
      census.cut(coarse, leaf -> Math.max(1, leaf.points / refinement));
    }
  }

  /**
   * The leaves to refine: those whose excess is above {@code excess} points, in a halo of more than
   * {@code ratio} times its tile. The list is cut short so that splitting each into {@code parts}
   * stays within the budget of leaves.
   */
  private List<Voxel> leavesToRefine(
      List<Halo> halos, double ratio, long excess, int leaves, int parts) {
    return halos.stream()
        .filter(halo -> halo.points() > ratio * halo.tile.points)
        .flatMap(halo -> halo.leavesToRefine(excess).stream())
        .distinct()
        .limit(Math.max(0, (2 * mostLeaves - leaves) / (2L * parts)))
        .collect(Collectors.toList());
  }

  private void count() {
    while (true) {
      List<Voxel> overweight =
          census.leaves().stream()
              .filter(leaf -> leaf.points > leafPoints && !leaf.box.isPoint())
              .collect(Collectors.toList());
      long heaviest = overweight.stream().mapToLong(leaf -> leaf.points).max().orElse(0);
      long sum = overweight.stream().mapToLong(leaf -> leaf.points).sum();
      if (heaviest <= Math.min(tilePoints, MOST_OVERWEIGHT * leafPoints)
          && sum <= OVERWEIGHT_SHARE * points) {
        return;
      }
      census.cut(overweight, leaf -> leafPoints);
    }
  }

  /**
   * The number of tiles to aim for. Cuts fall between leaves, so each tile aims a little below its
   * limit.
   */
  private long evenTiles() {
    long aim = tilePoints - Math.min(2 * leafPoints, tilePoints / 4);
    return points <= tilePoints ? 1 : (points + aim - 1) / aim;
  }

  private static List<Region> tiles(Region region, List<Region> found) {
    if (region.isCutByWeight) {
      region.halves.forEach(half -> tiles(half, found));
    } else {
      found.add(region);
    }
    return found;
  }

  /**
   * Recursively halves a tile whose halo is too large, unless each half would need nearly the same
   * halo.
   */
  private Stream<Halo> splitIfHaloTooLarge(Region all, Halo halo) {
    long weight = halo.points();
    if (weight <= allowedHalo || halo.tile.halves.isEmpty()) {
      return Stream.of(halo);
    }
    Halo low = new Halo(all, halo.tile.halves.get(0), reach, allowedExcess);
    Halo high = new Halo(all, halo.tile.halves.get(1), reach, allowedExcess);
    if (low.points() + high.points() > 1.8 * weight) {
      return Stream.of(halo);
    }
    return Stream.concat(splitIfHaloTooLarge(all, low), splitIfHaloTooLarge(all, high));
  }
}

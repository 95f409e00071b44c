package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.operator.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans the tiles of a cloud: counts it into small leaves, cuts the leaves into tiles of even
 * weight, and proves each tile's {@link Halo}.
 *
 * <p>Two steps keep a tile's memory independent of density. A sparse leaf beside a dense patch
 * would draw in the whole patch, so it is counted again more finely, down to single points. A tile
 * whose halo is still too heavy is halved.
 */
public final class TilePlanner {
  private static final int FEWEST_LEAF_POINTS = 48;
  private static final int LEAVES_PER_TILE = 2048;

  /** A further round is worth its pass while this share of the points is in overweight leaves. */
  private static final double OVERWEIGHT_SHARE = 0.1;

  /** So many times its wanted weight makes even one leaf worth a round. */
  private static final int GROSS_OVERWEIGHT = 8;

  /** At even density a leaf draws in less than this many times a leaf and a neighborhood. */
  private static final int FAIR_DRAW = 24;

  /** What a leaf of about a dozen points draws in beyond the neighbors of a hop. */
  private static final int SMALL_LEAF_EXCESS = 200;

  /** A tile of fewer neighborhoods has a heavy halo however small the leaves are. */
  private static final int ROOMY_TILE = 100;

  /** A halo below this share of its tile is not worth a finer census. */
  private static final double LIGHT_HALO = 0.5;

  /** Beside a smaller tile, a halo may hold so many points where a long reach explains them. */
  private static final int MOST_FAIR_HALO = 500_000;

  private static final int MOST_REFINEMENTS = 6;
  private static final int REFINEMENT = 4;
  private static final int GROSS_REFINEMENT = 16;

  private final Census census;
  private final Reach reach;
  private final long points;
  private final long tilePoints;
  private final long leafPoints;
  private final long mostLeaves;
  private final long fairDraw;
  private final long fairExcess;
  private final long fairHalo;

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
    fairDraw = FAIR_DRAW * (leafPoints + neighbors);
    // On a surface, the length of a hop goes with the root of its neighbors.
    double length =
        IntStream.range(0, reach.hops()).map(reach::neighbors).mapToDouble(Math::sqrt).sum();
    double neighborhood = Math.max(neighbors, length * length / 2);
    fairExcess = tilePoints >= ROOMY_TILE * neighborhood ? SMALL_LEAF_EXCESS : fairDraw;
    long ofLongReach = (long) Math.min(MOST_FAIR_HALO, 4 * FAIR_DRAW * neighborhood);
    fairHalo = Math.max(tilePoints, Math.max(4 * fairDraw, ofLongReach));
  }

  /**
   * Plans tiles that own at most {@code tilePoints} each.
   *
   * @param bounds the tight box of the cloud's points
   * @param points how many there are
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
    for (int refinements = 0; ; refinements++) {
      List<Voxel> leaves = census.leaves();
      Region all = Region.of(leaves, evenTiles(), tilePoints);
      List<Halo> halos =
          tiles(all, new ArrayList<>()).parallelStream()
              .map(tile -> new Halo(all, tile, reach, fairExcess))
              .collect(Collectors.toList());
      // Gross leaves go first: the leaves that they draw in look coarse too, and need not be.
      List<Voxel> gross = culprits(halos, fairDraw, leaves.size(), GROSS_REFINEMENT);
      List<Voxel> coarse =
          gross.isEmpty() ? culprits(halos, fairExcess, leaves.size(), REFINEMENT) : gross;
      int refinement = gross.isEmpty() ? REFINEMENT : GROSS_REFINEMENT;
      if (coarse.isEmpty() || refinements == MOST_REFINEMENTS) {
        List<Halo> light =
            halos.parallelStream().flatMap(halo -> lighten(all, halo)).collect(Collectors.toList());
        return new TilePlan(census, light, tilePoints);
      }
      census.cut(coarse, leaf -> Math.max(1, leaf.points / refinement));
    }
  }

  /** The leaves to blame for heavy halos, as many as there is room to cut into so many parts. */
  private List<Voxel> culprits(List<Halo> halos, long excess, int leaves, int parts) {
    return halos.stream()
        .filter(halo -> halo.points() > LIGHT_HALO * halo.tile.points)
        .flatMap(halo -> halo.culprits(excess).stream())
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
      if (heaviest <= Math.min(tilePoints, GROSS_OVERWEIGHT * leafPoints)
          && sum <= OVERWEIGHT_SHARE * points) {
        return;
      }
      census.cut(overweight, leaf -> leafPoints);
    }
  }

  /** Cuts fall between leaves, so tiles aim a little below their limit. */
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

  /** Halves a tile whose halo is too heavy, unless the halves would only repeat that halo. */
  private Stream<Halo> lighten(Region all, Halo halo) {
    long weight = halo.points();
    if (weight <= fairHalo || halo.tile.halves.isEmpty()) {
      return Stream.of(halo);
    }
    Halo low = new Halo(all, halo.tile.halves.get(0), reach, fairExcess);
    Halo high = new Halo(all, halo.tile.halves.get(1), reach, fairExcess);
    if (low.points() + high.points() > 1.8 * weight) {
      return Stream.of(halo);
    }
    return Stream.concat(lighten(all, low), lighten(all, high));
  }
}

package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.cloud.Positions;
import dev.arris.cloud.Scramble;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says which tile owns a point and which tiles need it in their halo. Immutable. Its size grows
 * with the length of the borders between tiles.
 *
 * <p>A stack is a set of duplicate points at one position. If it is too large for one tile, its
 * points are distributed by hash over several tiles, called its shares.
 */
public final class TilePlan implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A stack gets this many times the minimum number of shares. Hashing makes the shares equal only
   * on average, so they must aim well below the tile limit.
   */
  private static final double SHARE_SLACK = 1.5;

  private final VoxelIndex index;
  private final Route[] routes;

  /**
   * Group g is the tiles from {@code firstTile[g]} up to {@code firstTile[g + 1]}. It is one tile,
   * unless it is a stack too large for one.
   */
  private final int[] firstTile;

  /** For each group that is a stack, its x, y and z; empty for any other group. */
  private final double[][] stacks;

  private final int censusRounds;
  private final long fingerprint;

  TilePlan(Census census, List<Halo> halos, long tilePoints) {
    IdentityHashMap<Voxel, Route> borders = new IdentityHashMap<>();
    firstTile = new int[halos.size() + 1];
    stacks = new double[halos.size()][0];
    for (int group = 0; group < halos.size(); group++) {
      Halo halo = halos.get(group);
      long points = halo.tile.points;
      long tiles = points <= tilePoints ? 1 : (long) Math.ceil(SHARE_SLACK * points / tilePoints);
      firstTile[group + 1] = Math.toIntExact(firstTile[group] + tiles);
      if (tiles > 1) {
        Box place = halo.tile.box;
        stacks[group] = new double[] {place.min(0), place.min(1), place.min(2)};
      }
      for (Map.Entry<Voxel, Box> part : halo.parts.entrySet()) {
        borders.computeIfAbsent(part.getKey(), leaf -> new Route()).add(group, part.getValue());
      }
    }
    List<Route> all = new ArrayList<>();
    IdentityHashMap<Voxel, Integer> labels = new IdentityHashMap<>();
    long hash = tiles();
    for (int group = 0; group < halos.size(); group++) {
      int interior = all.size();
      all.add(new Route().ownedBy(group));
      for (Voxel leaf : halos.get(group).tile.leaves()) {
        Route border = borders.get(leaf);
        labels.put(leaf, border == null ? interior : all.size());
        if (border != null) {
          all.add(border.ownedBy(group));
        }
        hash = Scramble.mix(hash + group) + leaf.points;
        for (int axis = 0; axis < 3; axis++) {
          hash = Scramble.mix(hash) + Double.doubleToLongBits(leaf.box.center(axis));
        }
      }
    }
    routes = all.toArray(new Route[0]);
    index = new VoxelIndex(census.root(), leaf -> labels.getOrDefault(leaf, 0));
    censusRounds = census.rounds();
    fingerprint = hash;
  }

  public int tiles() {
    return firstTile[firstTile.length - 1];
  }

  /** True for an ordinary tile and for the first share of a stack; false for the other shares. */
  public boolean isFirstShare(int tile) {
    return Arrays.binarySearch(firstTile, tile) >= 0;
  }

  /**
   * If the tile is the first share of a stack, the stack's x, y and z; otherwise an empty array.
   * That tile is responsible for the position, even if the hash assigns it none of the duplicates.
   */
  public double[] stackOf(int tile) {
    int group = Arrays.binarySearch(firstTile, tile);
    return group >= 0 ? stacks[group].clone() : new double[0];
  }

  /** How many passes over the points the plan took. */
  public int censusRounds() {
    return censusRounds;
  }

  /**
   * A hash of the plan. It differs between plans that give a tile different points, except with
   * probability 2^-64.
   */
  public long fingerprint() {
    return fingerprint;
  }

  /**
   * Sends each point of a block to its one owner and to the halos that need it.
   *
   * @param firstId identifies the block's first record within the whole input; the others count on
   *     from it. A record's id alone decides which share of a stack gets it, so the assignment does
   *     not depend on where the blocks are cut.
   */
  public void route(Positions block, long firstId, Destinations destinations) {
    LongIndex stacksSent = new LongIndex();
    for (int point = 0; point < block.size(); point++) {
      double x = block.x[point];
      double y = block.y[point];
      double z = block.z[point];
      int label = index.labelAt(x, y, z);
      Route route = routes[label];
      int first = firstTile[route.owner];
      int shares = firstTile[route.owner + 1] - first;
      // Ids are hashed, or duplicates that recur at a fixed stride could all land in one share.
      int share = shares > 1 ? Math.floorMod(Scramble.mix(firstId + point), shares) : 0;
      destinations.own(first + share, point);
      for (int i = 0; i < route.groups.length; i++) {
        Box part = route.parts[i];
        if (part.contains(x, y, z) && (!part.isPoint() || isNew(stacksSent, label, i))) {
          int group = route.groups[i];
          for (int tile = firstTile[group]; tile < firstTile[group + 1]; tile++) {
            destinations.copy(tile, point);
          }
        }
      }
    }
  }

  private static boolean isNew(LongIndex seen, int label, int part) {
    int known = seen.size();
    return seen.slotOf((long) label << Integer.SIZE | part) == known;
  }

  /** Receives the points of a block by their index in it, in ascending order. */
  public interface Destinations {
    /** Assigns a point to the tile that writes its row. */
    void own(int tile, int point);

    /** Sends a point's position to a tile that needs it in its halo. */
    void copy(int tile, int point);
  }

  /**
   * Where the points of a leaf go: all to the group {@code owner}, and those inside {@code
   * parts[i]} also to the halo of {@code groups[i]}.
   */
  private static final class Route implements Serializable {
    private static final long serialVersionUID = 1;

    int owner;
    int[] groups = new int[0];
    Box[] parts = new Box[0];

    Route ownedBy(int group) {
      owner = group;
      return this;
    }

    void add(int group, Box part) {
      groups = Arrays.copyOf(groups, groups.length + 1);
      parts = Arrays.copyOf(parts, groups.length);
      groups[groups.length - 1] = group;
      parts[groups.length - 1] = part;
    }
  }
}

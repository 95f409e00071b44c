package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.operator.Reach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The points outside a tile that can influence its rows, bounded from the census one hop (one
 * neighbor search) at a time.
 *
 * <p>The k-NN bound: if the leaves that lie wholly within distance r of every point of a box hold k
 * distinct positions, then no point in the box has its k-th nearest neighbor farther than r. So a
 * hop from the box needs only what lies within r of it, or within the search radius if that is
 * less. Those parts of leaves join the halo, and the next hop starts from them as well as from the
 * tile's own leaves. A hop with a span, which is a fixed distance, also needs everything within
 * that distance.
 */
final class Halo {
  /**
   * The k-NN bound counts a region as a whole, without descending into it, if it holds at most k
   * divided by this many points.
   */
  private static final int WHOLE_REGION_DIVISOR = 32;

  /**
   * Grid cells per span. Boxes centered in the same cell need nearly the same halo, so they are
   * merged and searched from once.
   */
  private static final int CELLS_PER_SPAN = 16;

  final Region tile;

  /** For each leaf outside the tile that is needed, a box around the needed part. */
  final Map<Voxel, Box> parts = new LinkedHashMap<>();

  /**
   * The coarse leaves, each with its largest excess over all hops. A hop's excess is the number of
   * points that it reaches outside the tile, minus 1.5 times its neighbor count.
   */
  private final Map<Voxel, Long> coarseLeaves = new LinkedHashMap<>();

  private final Region all;
  private final double radius;
  private final long allowedExcess;

  /**
   * Computes a tile's halo. A leaf whose excess is above {@code allowedExcess} points is coarse.
   */
  Halo(Region all, Region tile, Reach reach, long allowedExcess) {
    this.allowedExcess = allowedExcess;
    this.all = all;
    this.tile = tile;
    radius = reach.radius();
    int mostSoFar = 1;
    Map<Voxel, Hop> taken = new HashMap<>();
    for (int hop = 0; hop < reach.hops(); hop++) {
      int neighbors = reach.neighbors(hop);
      Map<Voxel, Box> sources = new LinkedHashMap<>(parts);
      sources.forEach(
          (leaf, part) -> {
            Hop last = taken.get(leaf);
            // Skip a hop that an earlier one from this leaf covers, as most do in a reach of many
            // hops.
            if (neighbors > (last != null && last.source.contains(part) ? last.neighbors : 1)) {
              taken.put(leaf, new Hop(part, neighbors));
              hopFrom(leaf, part, neighbors);
            }
          });
      if (neighbors > mostSoFar) {
        hopFromOwn(tile, tile, neighbors);
        mostSoFar = neighbors;
      }
      if (reach.span(hop) > 0) {
        tile.leaves().forEach(leaf -> sources.put(leaf, leaf.box));
        spanFrom(sources.values(), reach.span(hop));
      }
    }
  }

  /** An upper bound on the number of points in the halo. */
  long points() {
    return parts.keySet().stream().mapToLong(Voxel::haloPoints).sum();
  }

  /**
   * The coarse leaves whose excess is above {@code excess} points, provided that their excesses add
   * up to more than half of the halo; otherwise none.
   */
  List<Voxel> leavesToRefine(long excess) {
    List<Voxel> found = new ArrayList<>(coarseLeaves.keySet());
    found.removeIf(leaf -> coarseLeaves.getOrDefault(leaf, 0L) <= excess);
    long totalExcess = found.stream().mapToLong(leaf -> coarseLeaves.getOrDefault(leaf, 0L)).sum();
    return totalExcess > points() / 2 ? found : List.of();
  }

  /**
   * Hops from the tile's own leaves, pruning subtrees too deep inside the tile to reach out of it.
   * The smallest enclosing region with {@code neighbors} distinct positions gives the k-NN bound
   * for the pruning.
   */
  private void hopFromOwn(Region region, Region ancestor, int neighbors) {
    Region enclosing = region.distinct >= neighbors ? region : ancestor;
    double bound = radius;
    if (enclosing.distinct >= neighbors) {
      bound = Math.min(radius, Math.sqrt(region.box.squaredSpan(enclosing.box)));
    }
    if (all.hasNear(region.box, bound * Reach.MARGIN, tile)) {
      if (region.halves.isEmpty()) {
        hopFrom(region.leaf(), region.box, neighbors);
      }
      region.halves.forEach(half -> hopFromOwn(half, enclosing, neighbors));
    }
  }

  private void hopFrom(Voxel leaf, Box source, int neighbors) {
    long reached = addWithin(source, Math.min(radius, knnBound(source, neighbors)));
    long excess = reached - neighbors - neighbors / 2;
    if (excess > allowedExcess && !leaf.box.isPoint()) {
      coarseLeaves.merge(leaf, excess, Math::max);
    }
  }

  private void spanFrom(Collection<Box> sources, double span) {
    Map<List<Double>, Box> merged = new LinkedHashMap<>();
    for (Box source : sources) {
      List<Double> cell = new ArrayList<>();
      for (int axis = 0; axis < 3; axis++) {
        cell.add(Math.floor(CELLS_PER_SPAN * source.center(axis) / span));
      }
      merged.merge(cell, source, Box::union);
    }
    merged.values().forEach(box -> addWithin(box, span));
  }

  /**
   * Adds to the halo everything outside the tile within {@code length} of a box, and returns the
   * total point count of the leaves touched.
   */
  private long addWithin(Box source, double length) {
    double distance = length * Reach.MARGIN;
    List<Voxel> nearLeaves = new ArrayList<>();
    all.visitNear(source, distance, tile, nearLeaves::add);
    long reached = 0;
    for (Voxel near : nearLeaves) {
      Box known = parts.get(near);
      if (known == null || !known.contains(near.box)) {
        parts.merge(near, near.box.clippedTo(source, distance), Box::union);
      }
      reached += near.haloPoints();
    }
    return reached;
  }

  /**
   * The k-NN bound: a distance within which every point of the box has {@code neighbors} distinct
   * positions, found by best-first search. Infinite if the search passes the radius first.
   */
  private double knnBound(Box source, int neighbors) {
    PriorityQueue<Candidate> nearest = new PriorityQueue<>();
    nearest.add(new Candidate(all, source, neighbors));
    long found = 0;
    double squaredSpan = 0;
    while (!nearest.isEmpty() && squaredSpan <= radius * radius) {
      Candidate next = nearest.remove();
      squaredSpan = Math.max(squaredSpan, next.squaredSpan);
      if (next.isWhole) {
        found += next.region.distinct;
        if (found >= neighbors) {
          return Math.sqrt(squaredSpan);
        }
      } else {
        next.region.halves.forEach(half -> nearest.add(new Candidate(half, source, neighbors)));
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** A hop that the halo already covers. */
  private static final class Hop {
    final Box source;
    final int neighbors;

    Hop(Box source, int neighbors) {
      this.source = source;
      this.neighbors = neighbors;
    }
  }

  /**
   * A region in the best-first search. Its key is its squared maximum distance from the source if
   * it counts as a whole, or else a lower bound on that of its subregions.
   */
  private static final class Candidate implements Comparable<Candidate> {
    final Region region;
    final boolean isWhole;
    final double squaredSpan;

    Candidate(Region region, Box source, int neighbors) {
      this.region = region;
      isWhole = region.halves.isEmpty() || region.points <= neighbors / WHOLE_REGION_DIVISOR;
      squaredSpan = isWhole ? source.squaredSpan(region.box) : source.leastSquaredSpan(region.box);
    }

    @Override
    public int compareTo(Candidate other) {
      return Double.compare(squaredSpan, other.squaredSpan);
    }
  }
}

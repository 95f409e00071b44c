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
 * The points outside a tile that can influence it, proved from the census hop by hop.
 *
 * <p>If the leaves that lie wholly within r of every place in a box hold k distinct positions, then
 * no point in the box has its k-th neighbor farther than r. So a hop from the box needs only what
 * lies within r of it, or within the radius if that is less. Those parts of leaves join the halo,
 * and the next hop starts from them as well as from the tile's own leaves. A hop with a span needs
 * all that lies within the span, too.
 */
final class Halo {
  /** A region that holds no more than one part in so many of a hop's neighbors is taken whole. */
  private static final int GRAINS = 32;

  /** Leaves within one part in so many of a span hop together, since they draw in the same. */
  private static final int CLUMPS = 16;

  final Region tile;

  /** The needed part of each leaf outside the tile. */
  final Map<Voxel, Box> parts = new LinkedHashMap<>();

  /** Leaves that draw in more than their hop explains, each with the most points too many. */
  private final Map<Voxel, Long> coarseLeaves = new LinkedHashMap<>();

  private final Region all;
  private final double radius;
  private final long fairExcess;

  /** Proves a halo. A leaf is coarse if it draws in over {@code fairExcess} points too many. */
  Halo(Region all, Region tile, Reach reach, long fairExcess) {
    this.fairExcess = fairExcess;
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
            // Of a long reach, most hops would only repeat an earlier one.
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

  /** An upper bound on the number of points. */
  long points() {
    return parts.keySet().stream().mapToLong(Voxel::haloPoints).sum();
  }

  /** The leaves with over so many points too many, if they may account for much of the halo. */
  List<Voxel> culprits(long excess) {
    List<Voxel> culprits = new ArrayList<>(coarseLeaves.keySet());
    culprits.removeIf(leaf -> coarseLeaves.getOrDefault(leaf, 0L) <= excess);
    long blame = culprits.stream().mapToLong(leaf -> coarseLeaves.getOrDefault(leaf, 0L)).sum();
    return blame > points() / 2 ? culprits : List.of();
  }

  /**
   * Passes over the inside of the tile. A region that holds the neighbors, {@code enough}, bounds
   * the hop from any part of it.
   */
  private void hopFromOwn(Region region, Region above, int neighbors) {
    Region enough = region.distinct >= neighbors ? region : above;
    double bound = radius;
    if (enough.distinct >= neighbors) {
      bound = Math.min(radius, Math.sqrt(region.box.squaredSpan(enough.box)));
    }
    if (all.hasNear(region.box, bound * Reach.MARGIN, tile)) {
      if (region.halves.isEmpty()) {
        hopFrom(region.leaf(), region.box, neighbors);
      }
      region.halves.forEach(half -> hopFromOwn(half, enough, neighbors));
    }
  }

  private void hopFrom(Voxel leaf, Box source, int neighbors) {
    long draw = drawIn(source, Math.min(radius, provenDistance(source, neighbors)));
    long excess = draw - neighbors - neighbors / 2;
    if (excess > fairExcess && !leaf.box.isPoint()) {
      coarseLeaves.merge(leaf, excess, Math::max);
    }
  }

  private void spanFrom(Collection<Box> sources, double span) {
    Map<List<Double>, Box> clumps = new LinkedHashMap<>();
    for (Box source : sources) {
      List<Double> cell = new ArrayList<>();
      for (int axis = 0; axis < 3; axis++) {
        cell.add(Math.floor(CLUMPS * source.center(axis) / span));
      }
      clumps.merge(cell, source, Box::union);
    }
    clumps.values().forEach(clump -> drawIn(clump, span));
  }

  /** Adds what lies within a length of a box, and returns the points of the leaves there. */
  private long drawIn(Box source, double length) {
    double distance = length * Reach.MARGIN;
    List<Voxel> drawn = new ArrayList<>();
    all.visitNear(source, distance, tile, drawn::add);
    long draw = 0;
    for (Voxel near : drawn) {
      Box known = parts.get(near);
      if (known == null || !known.contains(near.box)) {
        parts.merge(near, near.box.clippedTo(source, distance), Box::union);
      }
      draw += near.haloPoints();
    }
    return draw;
  }

  /** The least distance that surely holds so many neighbors, or infinity beyond the radius. */
  private double provenDistance(Box source, int neighbors) {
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

  /** A hop whose draw is in the halo. */
  private static final class Hop {
    final Box source;
    final int neighbors;

    Hop(Box source, int neighbors) {
      this.source = source;
      this.neighbors = neighbors;
    }
  }

  /**
   * A region, keyed by its span from the source: exact if taken whole, else a bound on its parts'.
   */
  private static final class Candidate implements Comparable<Candidate> {
    final Region region;
    final boolean isWhole;
    final double squaredSpan;

    Candidate(Region region, Box source, int neighbors) {
      this.region = region;
      isWhole = region.halves.isEmpty() || region.points <= neighbors / GRAINS;
      squaredSpan = isWhole ? source.squaredSpan(region.box) : source.leastSquaredSpan(region.box);
    }

    @Override
    public int compareTo(Candidate other) {
      return Double.compare(squaredSpan, other.squaredSpan);
    }
  }
}

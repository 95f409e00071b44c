package dev.arris.tiling;

import dev.arris.cloud.Box;
import dev.arris.cloud.Positions;
import dev.arris.operator.Reach;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A cloud in memory, cut into blocks as a job would cut it. */
final class ArrayCloud implements TalliedCloud {
  private static final int BLOCK_POINTS = 1000;

  final List<double[]> points;
  private final List<Positions> blocks = new ArrayList<>();

  ArrayCloud(List<double[]> points) {
    this.points = points;
    for (int from = 0; from < points.size(); from += BLOCK_POINTS) {
      Positions block = new Positions(Math.min(BLOCK_POINTS, points.size() - from));
      for (int i = 0; i < block.size(); i++) {
        block.x[i] = points.get(from + i)[0];
        block.y[i] = points.get(from + i)[1];
        block.z[i] = points.get(from + i)[2];
      }
      blocks.add(block);
    }
  }

  @Override
  public <T extends Tally<T>> T tally(TallyFactory<T> factory) {
    List<T> tallies = List.of(factory.newTally(), factory.newTally(), factory.newTally());
    for (int block = 0; block < blocks.size(); block++) {
      tallies.get(block % 3).add(blocks.get(block));
    }
    return tallies.stream()
        .flatMap(tally -> tally.shards().stream())
        .reduce((a, b) -> a.merge(b))
        .orElseThrow();
  }

  Spacing spacing() {
    return Spacing.of(tally(PositionSample::new));
  }

  TilePlan plan(Reach reach, int tilePoints, int mostLeaves) {
    Box bounds = blocks.stream().map(Positions::bounds).reduce(Box.EMPTY, Box::union);
    return TilePlanner.plan(this, bounds, points.size(), reach, tilePoints, mostLeaves);
  }

  /** What each tile receives, as indices into {@link #points}. */
  List<Delivery> deliver(TilePlan plan) {
    List<Delivery> tiles = new ArrayList<>();
    for (int tile = 0; tile < plan.tiles(); tile++) {
      tiles.add(new Delivery());
    }
    for (int block = 0; block < blocks.size(); block++) {
      int first = block * BLOCK_POINTS;
      plan.route(
          blocks.get(block),
          first,
          new TilePlan.Destinations() {
            @Override
            public void own(int tile, int point) {
              tiles.get(tile).owned.set(first + point);
            }

            @Override
            public void copy(int tile, int point) {
              tiles.get(tile).halo.set(first + point);
            }
          });
    }
    return tiles;
  }

  /** The points of one tile. */
  static final class Delivery {
    final BitSet owned = new BitSet();
    final BitSet halo = new BitSet();
  }
}

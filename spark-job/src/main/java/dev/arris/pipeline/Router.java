package dev.arris.pipeline;

import dev.arris.cloud.Positions;
import dev.arris.tiling.TilePlan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import scala.Tuple2;

/** Cuts blocks into packets for some of the tiles. */
final class Router implements Serializable {
  private static final long serialVersionUID = 1;

  /** A record's id holds its index in this many low bits, and its source's number above them. */
  private static final int INDEX_BITS = 40;

  final TilePlan plan;

  private final long[] firstIndexOfSplit;
  private final BitSet wanted;

  Router(TilePlan plan, long[] firstIndexOfSplit, BitSet wanted) {
    this.plan = plan;
    this.firstIndexOfSplit = firstIndexOfSplit;
    this.wanted = wanted;
  }

  /** The packets of a block, each with the number of its tile. */
  List<Tuple2<Integer, Packet>> route(RecordBlock block, SourceIndex index, Meter meter) {
    Positions positions = index.positions(block);
    long firstIndex = firstIndexOfSplit[block.split] + block.skipped;
    Packet.Builder[] builders = new Packet.Builder[plan.tiles()];
    List<Integer> reached = new ArrayList<>();
    long firstId = ((long) index.sourceOf(block.split) << INDEX_BITS) + firstIndex;
    plan.route(
        positions,
        firstId,
        new TilePlan.Destinations() {
          @Override
          public void own(int tile, int point) {
            builder(tile).own(point);
          }

          @Override
          public void copy(int tile, int point) {
            builder(tile).copy(point);
          }

          private Packet.Builder builder(int tile) {
            if (builders[tile] == null) {
              builders[tile] = new Packet.Builder();
              reached.add(tile);
            }
            return builders[tile];
          }
        });
    List<Tuple2<Integer, Packet>> packets = new ArrayList<>();
    for (int tile : reached) {
      if (wanted.get(tile)) {
        Packet packet = builders[tile].build(block, positions, firstIndex);
        packets.add(new Tuple2<>(tile, packet));
      }
    }
    meter.advance(positions.size());
    return packets;
  }
}

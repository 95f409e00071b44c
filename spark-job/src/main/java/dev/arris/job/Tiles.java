package dev.arris.job;

import dev.arris.orient.PatchSigns;
import dev.arris.output.Table;
import dev.arris.tiling.TilePlan;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The job's one big shuffle, and passes over the tiles that it has filled. */
final class Tiles {
  private final Broadcast<Splits> splits;
  private final Broadcast<Router> router;
  private final JavaRDD<Packet> packets;

  /** Sends the archive's points to the given tiles now. */
  Tiles(JavaSparkContext spark, Archive archive, TilePlan plan, BitSet tiles, Meter meter) {
    splits = archive.splits;
    router = spark.broadcast(new Router(plan, archive.firstIndex, tiles.stream().toArray()));
    packets = shuffle(archive.blocks, splits, router, tiles.cardinality(), meter);
  }

  /** What an executor does with a tile. */
  interface Pass<T> extends Serializable {
    Iterable<T> run(Tile tile, Splits splits) throws IOException;
  }

  /**
   * A pass over some of the tiles, yet to be run. Spark reports one attempt at each, however many
   * it made.
   */
  <T> JavaRDD<T> map(
      BitSet wanted,
      Table table,
      @Nullable Broadcast<PatchSigns> signs,
      Meter meter,
      Pass<T> pass) {
    // Locals, so that the closure does not drag this object along.
    Broadcast<Splits> input = splits;
    Broadcast<Router> routes = router;
    return packets.<T>mapPartitionsWithIndex(
        (partition, some) -> {
          int number = routes.value().tileOf(partition);
          if (!wanted.get(number)) {
            return Collections.emptyIterator();
          }
          meter.timeTask();
          List<Packet> all = new ArrayList<>();
          some.forEachRemaining(all::add);

          PatchSigns settled = signs == null ? null : signs.value();
          Tile tile = new Tile(number, routes.value().plan, all, input.value(), table, settled);
          return pass.run(tile, input.value()).iterator();
        },
        true);
  }

  private static JavaRDD<Packet> shuffle(
      JavaRDD<Block> blocks,
      Broadcast<Splits> splits,
      Broadcast<Router> router,
      int partitions,
      Meter meter) {
    JavaRDD<Packet> packets =
        blocks
            .mapPartitions(
                some -> {
                  meter.timeTask();
                  return some;
                })
            .flatMapToPair(block -> router.value().route(block, splits.value(), meter).iterator())
            // The hash of a key is the key itself.
            .partitionBy(new HashPartitioner(partitions))
            .values();
    // Asking any partition for nothing makes Spark write the whole shuffle.
    packets.mapPartitions(some -> Collections.emptyIterator()).collectPartitions(new int[] {0});
    return packets;
  }
}

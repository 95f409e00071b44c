package dev.arris.pipeline;

import dev.arris.cloud.Box;
import dev.arris.cloud.Frame;
import dev.arris.cloud.Positions;
import dev.arris.io.schema.RecordLayout;
import dev.arris.tiling.PositionSample;
import dev.arris.tiling.TalliedCloud;
import dev.arris.tiling.Tally;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** The input, decoded once into blocks on the executors' disks, and counted. Immutable. */
public final class DecodedBlocks implements TalliedCloud, AutoCloseable {
  public final SourceTotals totals;

  final Shared<SourceIndex> index;

  /** The blocks of the sources that can be read in full. */
  final JavaRDD<RecordBlock> blocks;

  private final RunContext context;
  private final JavaRDD<RecordBlock> persisted;
  private final BoundsAndSample extent;

  private DecodedBlocks(
      RunContext context,
      JavaRDD<RecordBlock> persisted,
      Shared<SourceIndex> index,
      SourceTotals totals,
      BoundsAndSample extent) {
    this.context = context;
    this.persisted = persisted;
    this.index = index;
    this.totals = totals;
    this.extent = extent;
    blocks = without(totals.damagedSources(), persisted, index);
  }

  /** Computes the blocks now, keeps them and counts them, within a stage on the cluster. */
  public static DecodedBlocks keep(
      RunContext context, JavaRDD<RecordBlock> source, SourceIndex sources) {
    JavaRDD<RecordBlock> persisted = source.persist(StorageLevel.DISK_ONLY());
    try {
      Shared<SourceIndex> index = new Shared<>(context.cluster, sources);
      ReadStatistics read =
          Exchange.<RecordBlock, ReadStatistics>from(
                  context,
                  persisted,
                  (partition, some, out) -> out.emit(0, new ReadStatistics(index.get(), some)))
              .combine(all -> all.reduce(ReadStatistics::merge).orElseThrow())
              .fetch()
              .next();
      SourceTotals totals = new SourceTotals(sources, read);
      DecodedBlocks all = new DecodedBlocks(context, persisted, index, totals, read.extent);
      // The extent holds points that a damaged source gave before its damage showed.
      return totals.damagedSources().isEmpty() ? all : all.measuredAgain(index);
    } catch (Throwable failure) {
      unpersist(persisted);
      throw failure;
    }
  }

  /** The same blocks with their positions in a frame. It takes one pass over them. */
  public DecodedBlocks in(Frame frame) {
    return measuredAgain(new Shared<>(context.cluster, index.get().in(frame)));
  }

  long points() {
    return totals.points();
  }

  Frame frame() {
    return index.get().frame;
  }

  Box boundsInFrame() {
    return extent.box;
  }

  /** A sample of the positions, in the frame. */
  PositionSample sample() {
    return extent.sample;
  }

  /** The layouts of the sources that can be read in full. */
  Set<RecordLayout> layouts() {
    return IntStream.range(0, index.get().sources())
        .filter(source -> totals.problem(source).isEmpty())
        .mapToObj(index.get()::layout)
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public <T extends Tally<T>> T tally(TallyFactory<T> factory) {
    return tally(factory, index);
  }

  /** Frees the disks. Spark decodes a block again if a lost shuffle file calls for it. */
  @Override
  public void close() {
    unpersist(persisted);
  }

  private DecodedBlocks measuredAgain(Shared<SourceIndex> sources) {
    return new DecodedBlocks(
        context, persisted, sources, totals, tally(BoundsAndSample::new, sources));
  }

  private <T extends Tally<T>> T tally(TallyFactory<T> factory, Shared<SourceIndex> sources) {
    Meter meter = context.meter();
    Exchange<T> shards =
        Exchange.from(
            context,
            blocks,
            (partition, some, out) -> {
              T tally = factory.newTally();
              while (some.hasNext()) {
                Positions positions = sources.get().positions(some.next());
                tally.add(positions);
                meter.advance(positions.size());
              }
              long key = 0;
              for (T shard : tally.shards()) {
                out.emit(key++, shard);
              }
            });
    int keys = factory.newTally().shards().size();
    Iterator<T> sums =
        shards.combine(keys, all -> all.reduce((a, b) -> a.merge(b)).orElseThrow()).fetch();
    T sum = sums.next();
    while (sums.hasNext()) {
      sum = sum.merge(sums.next());
    }
    return sum;
  }

  private static JavaRDD<RecordBlock> without(
      BitSet sources, JavaRDD<RecordBlock> blocks, Shared<SourceIndex> index) {
    return blocks.filter(
        block -> {
          boolean isKept = !sources.get(index.get().sourceOf(block.split));
          if (isKept && block.problem != null) {
            throw new IllegalStateException("a second reading failed: " + block.problem);
          }
          return isKept;
        });
  }

  private static void unpersist(JavaRDD<?> blocks) {
    if (!blocks.context().isStopped()) {
      blocks.unpersist(false);
    }
  }
}

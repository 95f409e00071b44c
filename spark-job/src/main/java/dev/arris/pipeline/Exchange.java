package dev.arris.pipeline;

import dev.arris.operator.Emitter;
import dev.arris.operator.GlobalStep;
import dev.arris.operator.Message;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Keyed values on the executors: the one way for tiles to talk. Tiles emit values, {@link #reduce}
 * brings those of each key together, and the results go back {@link #toTiles} or are {@link
 * #fetch}ed by the driver.
 *
 * <p>An exchange is immutable and lazy, as an RDD is. Its methods must be called within a stage on
 * the cluster, and the functions that they take are sent to the executors.
 */
public final class Exchange<V extends Serializable> implements AutoCloseable {
  /** The most senders whose values one task of {@link #combine} takes in. */
  private static final int FAN_IN = 64;

  /** The most partitions that the driver holds at a time. */
  private static final int MOST_FETCHED = 8;

  private final RunContext context;
  private final JavaRDD<Envelope> envelopes;

  Exchange(RunContext context, JavaRDD<Envelope> envelopes) {
    this.context = context;
    this.envelopes = envelopes;
  }

  /** Turns all values of one key, which come in the order of their senders, into new values. */
  public interface Reducer<V, W> extends Serializable {
    void reduce(long key, Stream<Message<V>> values, Emitter<W> out);
  }

  /** Turns one value into any number of new ones, which keep its sender. */
  public interface Mapper<V, W> extends Serializable {
    void map(Message<V> value, Emitter<W> out);
  }

  /** A {@link Mapper} for a tile's value that also gets the tile's answers, by their keys. */
  public interface AnsweredMapper<V, A, W> extends Serializable {
    void map(V value, SortedMap<Long, A> answers, Emitter<W> out);
  }

  /** Merges one or more values into one. It must be associative. */
  public interface Combiner<V> extends Serializable {
    V combine(Stream<V> values);
  }

  /** Emits values for the elements of one partition. */
  interface Producer<T, V> extends Serializable {
    void produce(int partition, Iterator<T> elements, Emitter<V> out) throws IOException;
  }

  /** The values that the partitions of an RDD emit. Each partition is one sender. */
  static <T, V extends Serializable> Exchange<V> from(
      RunContext context, JavaRDD<T> elements, Producer<T, V> producer) {
    Meter meter = context.meter();
    return new Exchange<>(
        context,
        elements.mapPartitionsWithIndex(
            (partition, some) -> {
              meter.timeTask();
              List<Envelope> sent = new ArrayList<>();
              producer.produce(partition, some, Envelope.into(sent, partition));
              return sent.iterator();
            },
            false));
  }

  /**
   * Reduces the values of each key. Key k goes to task k modulo {@code tasks}, which takes its keys
   * in ascending order. The sender of a new value is the key that gave it.
   */
  public <W extends Serializable> Exchange<W> reduce(int tasks, Reducer<V, W> reducer) {
    return new Exchange<>(context, reduceSorted(shuffle(tasks, envelope -> envelope.key), reducer));
  }

  /** The first half of {@link #reduce}: sends the values now. A later stage gets the second. */
  <W extends Serializable> Supplier<Exchange<W>> sendNow(int tasks, Reducer<V, W> reducer) {
    JavaRDD<Envelope> shuffled = shuffle(tasks, envelope -> envelope.key);
    writeShuffle(shuffled);
    return () -> new Exchange<>(context, reduceSorted(shuffled, reducer));
  }

  /** Merges values that all have the key 0 into one, in a tree of tasks. */
  public Exchange<V> combine(Combiner<V> combiner) {
    return combine(1, combiner);
  }

  /**
   * Merges the values of each of the keys from 0 below {@code keys} into one, in a tree of tasks.
   * The senders must be the numbers of the partitions, as they are where tiles have emitted.
   */
  public Exchange<V> combine(int keys, Combiner<V> combiner) {
    Exchange<V> merged = this;
    int senders = envelopes.getNumPartitions();
    do {
      senders = (senders + FAN_IN - 1) / FAN_IN;
      merged = merged.combineOnce(keys, senders, combiner);
    } while (senders > 1);
    return merged;
  }

  /** Maps each value where it is, with no shuffle. */
  public <W extends Serializable> Exchange<W> map(Mapper<V, W> mapper) {
    Meter meter = context.meter();
    return new Exchange<>(
        context,
        envelopes.mapPartitions(
            some -> {
              meter.timeTask();
              List<Envelope> sent = new ArrayList<>();
              some.forEachRemaining(
                  envelope -> mapper.map(envelope.open(), Envelope.into(sent, envelope.sender)));
              return sent.iterator();
            }));
  }

  /** A later pass over the values of a side output, in which each tile reads its answers. */
  public <A extends Serializable, W extends Serializable> Exchange<W> map(
      Answers<A> answers, AnsweredMapper<V, A, W> mapper) {
    Meter meter = context.meter();
    return new Exchange<>(
        context,
        envelopes.zipPartitions(
            answers.byTile,
            (some, inbox) -> {
              meter.timeTask();
              SortedMap<Long, A> received = Answers.open(inbox);
              List<Envelope> sent = new ArrayList<>();
              some.forEachRemaining(
                  envelope ->
                      mapper.map(
                          envelope.<V>open().value(),
                          received,
                          Envelope.into(sent, envelope.sender)));
              return sent.iterator();
            }));
  }

  /**
   * Sends the values to tiles now. Each key is a tile's number, or {@link GlobalStep#EVERY_TILE}.
   */
  public Answers<V> toTiles(int tiles) {
    return new Answers<>(
        context.cluster,
        shuffle(
            tiles,
            envelope ->
                envelope.key == GlobalStep.EVERY_TILE
                    ? 0
                    : Objects.checkIndex(Math.toIntExact(envelope.key), tiles)));
  }

  /** Keeps the values on the executors' disks once they are computed, until {@link #close}. */
  public Exchange<V> keep() {
    return new Exchange<>(context, envelopes.persist(StorageLevel.DISK_ONLY()));
  }

  /** Streams the values to the driver in the order of the tasks, a few tasks at a time. */
  public Iterator<V> fetch() {
    int step = Math.min(MOST_FETCHED, context.cluster.cores());
    int partitions = envelopes.getNumPartitions();
    return IntStream.iterate(0, first -> first < partitions, first -> first + step)
        .boxed()
        .flatMap(
            first ->
                Stream.of(
                    envelopes.collectPartitions(
                        IntStream.range(first, Math.min(partitions, first + step)).toArray())))
        .flatMap(List::stream)
        .map(envelope -> envelope.<V>open().value())
        .iterator();
  }

  /** Computes all values at once, and returns them in the order of the tasks. For small values. */
  public List<V> collect() {
    return envelopes.collect().stream()
        .map(envelope -> envelope.<V>open().value())
        .collect(Collectors.toList());
  }

  /** Frees what {@link #keep} has kept. */
  @Override
  public void close() {
    if (!envelopes.context().isStopped()) {
      envelopes.unpersist(false);
    }
  }

  /** Asking one partition for nothing makes Spark write the whole shuffle that feeds it. */
  static void writeShuffle(JavaRDD<?> shuffled) {
    shuffled
        .mapPartitions(some -> Collections.emptyIterator())
        .collectPartitions(new int[] {shuffled.getNumPartitions() - 1});
  }

  /** One level of the tree: each group of {@link #FAN_IN} senders becomes one sender. */
  private Exchange<V> combineOnce(int keys, int groups, Combiner<V> combiner) {
    Meter meter = context.meter();
    JavaRDD<Envelope> shuffled =
        shuffle(
            Math.multiplyExact(keys, groups),
            envelope -> envelope.key * groups + envelope.sender / FAN_IN);
    return new Exchange<>(
        context,
        shuffled.mapPartitionsWithIndex(
            (task, some) -> {
              meter.timeTask();
              List<Envelope> sent = new ArrayList<>();
              if (some.hasNext()) {
                Stream<V> values = stream(some).map(envelope -> envelope.<V>open().value());
                Envelope.<V>into(sent, task % groups).emit(task / groups, combiner.combine(values));
              }
              return sent.iterator();
            },
            false));
  }

  /** Sends each envelope to a task, where they arrive sorted. Spark spills what does not fit. */
  private JavaRDD<Envelope> shuffle(int tasks, Address address) {
    return envelopes
        .mapToPair(envelope -> new Tuple2<>(envelope, true))
        .repartitionAndSortWithinPartitions(new ByAddress(tasks, address), Envelope.ORDER)
        .keys();
  }

  private <W extends Serializable> JavaRDD<Envelope> reduceSorted(
      JavaRDD<Envelope> sorted, Reducer<V, W> reducer) {
    Meter meter = context.meter();
    return sorted.mapPartitions(
        some -> {
          meter.timeTask();
          List<Envelope> sent = new ArrayList<>();
          KeyRuns runs = new KeyRuns(some);
          while (runs.nextKey()) {
            reducer.reduce(
                runs.key, stream(runs).map(Envelope::open), Envelope.into(sent, runs.key));
          }
          return sent.iterator();
        });
  }

  private static <T> Stream<T> stream(Iterator<T> elements) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(elements, Spliterator.ORDERED), false);
  }

  /** Says which task gets an envelope, modulo the number of tasks. */
  private interface Address extends Serializable {
    long of(Envelope envelope);
  }

  private static final class ByAddress extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int tasks;
    private final Address address;

    ByAddress(int tasks, Address address) {
      this.tasks = tasks;
      this.address = address;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object envelope) {
      return Math.floorMod(address.of((Envelope) envelope), tasks);
    }
  }
}

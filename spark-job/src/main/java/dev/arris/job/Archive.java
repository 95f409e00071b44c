package dev.arris.job;

import dev.arris.cloud.Frame;
import dev.arris.input.Bounds;
import dev.arris.input.InputFile;
import dev.arris.report.page.Viewport;
import dev.arris.tiling.Box;
import dev.arris.tiling.Cloud;
import dev.arris.tiling.Positions;
import dev.arris.tiling.Spacing;
import dev.arris.tiling.Tally;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;

/** The input, decoded once into blocks on the executors' disks, and counted. */
final class Archive implements AutoCloseable {
  /** Beyond so many tasks, executors merge their results before the driver does. */
  private static final int MOST_DIRECT_RESULTS = 128;

  Broadcast<Splits> splits;

  /** The blocks of the files that can be read in full. */
  final JavaRDD<Block> blocks;

  /** Why each other file cannot, by its name. */
  final SortedMap<String, String> skipped = new TreeMap<>();

  /** For each split, the position in its file of its first record. */
  final long[] firstIndex;

  private final JavaRDD<Block> cached;
  private final Map<Integer, Long> pointsOfFile = new TreeMap<>();
  private final Map<Integer, Box> boxOfFile = new TreeMap<>();
  private Outline outline;

  /** Reads every record. Unless {@code skipUnreadable}, the first damage fails the job. */
  Archive(JavaSparkContext spark, Splits input, boolean skipUnreadable, Meter meter) {
    this(spark, spark.broadcast(input), skipUnreadable, meter);
  }

  private Archive(
      JavaSparkContext spark, Broadcast<Splits> splits, boolean skipUnreadable, Meter meter) {
    this(splits, decode(spark, splits, skipUnreadable, meter), meter);
  }

  /** Keeps and counts the blocks of the splits, wherever they come from. */
  Archive(Broadcast<Splits> splits, JavaRDD<Block> source, Meter meter) {
    this.splits = splits;
    Splits input = splits.value();
    cached = source.persist(StorageLevel.DISK_ONLY());
    Survey survey;
    try {
      survey = survey(cached, splits);
    } catch (Throwable failure) {
      close();
      throw failure;
    }
    BitSet skippedFiles = new BitSet();
    survey.problemOfSplit.forEach(
        (split, problem) -> {
          skippedFiles.set(input.fileNumber(split));
          skipped.putIfAbsent(input.file(split).displayName(), problem);
        });
    firstIndex = new long[input.size()];
    for (int split = 0; split < input.size(); split++) {
      int file = input.fileNumber(split);
      if (!skippedFiles.get(file)) {
        firstIndex[split] = points(file);
        pointsOfFile.merge(file, survey.pointsOfSplit.getOrDefault(split, 0L), Long::sum);
        boxOfFile.merge(file, survey.boxOfSplit.getOrDefault(split, Box.EMPTY), Box::union);
      }
    }
    blocks = without(skippedFiles, cached, splits);
    outline =
        skipped.isEmpty() ? new Outline(bounds(), survey.sample) : cloud(meter).tally(Outline::new);
  }

  /** Gives all later passes their positions in a frame, at the cost of one more. */
  Archive enter(Frame frame, JavaSparkContext spark, Meter meter) {
    splits = spark.broadcast(new Splits(splits.value(), frame));
    outline = cloud(meter).tally(Outline::new);
    return this;
  }

  long points() {
    return pointsOfFile.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The points of a file, given by its place in the catalog. */
  long points(int file) {
    return pointsOfFile.getOrDefault(file, 0L);
  }

  /** The box of the points in the frame. */
  Box boundsInFrame() {
    return outline.box;
  }

  /** The box of the points as they were read. */
  Box bounds() {
    return boxOfFile.values().stream().reduce(Box.EMPTY, Box::union);
  }

  Box bounds(int file) {
    return boxOfFile.getOrDefault(file, Box.EMPTY);
  }

  /** The box of each of the catalog's files that has points. */
  Map<InputFile, Bounds> boundsOf(List<InputFile> files) {
    Map<InputFile, Bounds> boxes = new HashMap<>();
    boxOfFile.forEach(
        (file, box) -> {
          if (!box.isEmpty()) {
            double[] min = {box.min(0), box.min(1), box.min(2)};
            double[] max = {box.max(0), box.max(1), box.max(2)};
            boxes.put(files.get(file), new Bounds(min, max, new double[3]));
          }
        });
    return boxes;
  }

  boolean isSkipped(InputFile file) {
    return skipped.containsKey(file.displayName());
  }

  Spacing spacing() {
    return Spacing.of(outline.sample);
  }

  /** Where the report's pictures lie. */
  Viewport viewport(Spacing spacing) {
    // With no points the view lies at the origin, which in a geocentric frame is no place on Earth.
    Frame frame = points() > 0 ? splits.value().frame : Frame.PLAIN;
    return new Viewport(outline.sample.positions(), bounds(), points(), spacing.median(), frame);
  }

  /** The positions, for passes that the meter is to count. */
  Cloud cloud(Meter meter) {
    return new Cloud() {
      @Override
      public <T extends Tally<T>> T tally(Question<T> question) {
        return pass(blocks, splits, question, meter);
      }
    };
  }

  /** Frees the disks. Spark decodes a block again if a lost shuffle file calls for it. */
  @Override
  public void close() {
    if (!cached.context().isStopped()) {
      cached.unpersist(false);
    }
  }

  // The rest is static, so that no closure can drag the archive along.

  private static JavaRDD<Block> decode(
      JavaSparkContext spark, Broadcast<Splits> splits, boolean skipUnreadable, Meter meter) {
    int tasks = splits.value().tasks();
    return spark
        .parallelize(IntStream.range(0, tasks).boxed().collect(Collectors.toList()), tasks)
        .flatMap(
            task -> {
              meter.timeTask();
              BlockReader reader = new BlockReader(splits.value(), task, skipUnreadable, meter);
              TaskCompletionListener close = context -> reader.close();
              TaskContext.get().addTaskCompletionListener(close);
              return reader;
            });
  }

  private static Survey survey(JavaRDD<Block> blocks, Broadcast<Splits> splits) {
    return merge(
        blocks.mapPartitions(some -> List.of(new Survey(splits.value(), some)).iterator()),
        Survey::merge);
  }

  private static JavaRDD<Block> without(
      BitSet files, JavaRDD<Block> blocks, Broadcast<Splits> splits) {
    return blocks.filter(
        block -> {
          boolean isKept = !files.get(splits.value().fileNumber(block.split));
          if (isKept && block.problem != null) {
            throw new IllegalStateException("a second reading failed: " + block.problem);
          }
          return isKept;
        });
  }

  private static <T extends Tally<T>> T pass(
      JavaRDD<Block> blocks, Broadcast<Splits> splits, Cloud.Question<T> question, Meter meter) {
    JavaRDD<T> tallies =
        blocks.mapPartitions(
            (Iterator<Block> some) -> {
              meter.timeTask();
              T tally = question.newTally();
              while (some.hasNext()) {
                Block block = some.next();
                Positions positions = splits.value().positions(block);
                tally.add(positions);
                meter.advance(positions.size());
              }
              return List.of(tally).iterator();
            });
    return merge(tallies, (a, b) -> a.merge(b));
  }

  private static <T> T merge(JavaRDD<T> results, Function2<T, T, T> merge) {
    return results.getNumPartitions() <= MOST_DIRECT_RESULTS
        ? results.reduce(merge)
        : results.treeReduce(merge, 3);
  }
}

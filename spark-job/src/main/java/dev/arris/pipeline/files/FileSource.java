package dev.arris.pipeline.files;

import dev.arris.cloud.Box;
import dev.arris.cloud.Frame;
import dev.arris.io.Catalog;
import dev.arris.io.crs.CommonSystem;
import dev.arris.io.crs.CoordinateSystem;
import dev.arris.io.file.BadInputException;
import dev.arris.io.file.FoundFile;
import dev.arris.io.reader.Bounds;
import dev.arris.io.reader.Crs;
import dev.arris.io.reader.InputFile;
import dev.arris.pipeline.DecodedBlocks;
import dev.arris.pipeline.Meter;
import dev.arris.pipeline.PointSource;
import dev.arris.pipeline.RecordBlock;
import dev.arris.pipeline.RunContext;
import dev.arris.pipeline.Shared;
import dev.arris.pipeline.SourcePoints;
import dev.arris.pipeline.SourceTotals;
import dev.arris.result.FileStamp;
import dev.arris.result.FileSummary;
import dev.arris.result.InputSummary;
import dev.arris.result.SkippedFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** Points from files on any Hadoop file system. */
final class FileSource implements PointSource {
  final Catalog catalog;

  private final Request request;

  private FileSource(Catalog catalog, Request request) {
    this.catalog = catalog;
    this.request = request;
  }

  /** Lists the files and checks their headers. That needs no Spark. */
  static FileSource list(RunContext context, Request request) throws IOException {
    Catalog catalog =
        context.onDriver(
            "catalog",
            () -> new Catalog(context.cluster.hadoop(), request.inputs, request.inputOptions));
    for (BadInputException refusal : catalog.unreadable().values()) {
      if (!request.has(Request.Switch.SKIP_UNREADABLE) || catalog.files().isEmpty()) {
        throw refusal;
      }
    }
    catalog.requireHeadersAgree();
    return new FileSource(catalog, request);
  }

  /** All files, readable or not. */
  List<Path> paths() {
    return catalog.found().stream().map(FoundFile::path).collect(Collectors.toList());
  }

  /** The stamps of all files, readable or not. */
  List<FileStamp> stamps() {
    return catalog.found().stream().map(FileStamp::new).collect(Collectors.toList());
  }

  @Override
  public SourcePoints read(RunContext context) throws IOException {
    context.warn(catalog.warnings());
    ReadTasks tasks =
        new ReadTasks(catalog.files(), context.onDriver("start", context.cluster::cores));
    DecodedBlocks blocks =
        context.onCluster(
            "read",
            tasks.estimatedPoints(),
            () -> DecodedBlocks.keep(context, decode(context, tasks), tasks.index()));
    try {
      return describe(context, blocks);
    } catch (Throwable failure) {
      blocks.close();
      throw failure;
    }
  }

  private JavaRDD<RecordBlock> decode(RunContext context, ReadTasks tasks) {
    Shared<ReadTasks> shared = new Shared<>(context.cluster, tasks);
    Shared<SerializableConfiguration> hadoop = context.cluster.sharedHadoop();
    boolean skipUnreadable = request.has(Request.Switch.SKIP_UNREADABLE);
    Meter meter = context.meter();
    return context
        .cluster
        .numbers(tasks.tasks())
        .flatMap(
            task -> {
              meter.timeTask();
              BlockReader reader =
                  new BlockReader(shared.get(), hadoop.get().value(), task, skipUnreadable, meter);
              TaskCompletionListener close = ended -> reader.close();
              TaskContext.get().addTaskCompletionListener(close);
              return reader;
            });
  }

  private SourcePoints describe(RunContext context, DecodedBlocks blocks) throws IOException {
    SourceTotals totals = blocks.totals;
    List<SkippedFile> skipped = skipped(totals);
    context.warn(
        skipped.stream().map(file -> "skipped " + file.reason).collect(Collectors.toList()));
    context.warn(InputWarnings.aboutHeaders(catalog.files(), totals));
    List<FileSummary> files = summaries(totals);
    if (files.isEmpty()) {
      throw new BadInputException(
          String.join(" ", request.inputs),
          "no file can be read in full, so skipping leaves nothing",
          "Copy or export the files again");
    }
    // Only the points can tell whether they are the degrees that a CRS calls them.
    CommonSystem common = catalog.system(boxes(totals));
    context.warn(common.warnings());
    common.requireOne();
    Frame frame = common.frame();
    Optional<CoordinateSystem> system = common.system();
    InputSummary summary =
        new InputSummary(
            files,
            skipped,
            totals.points(),
            totals.bounds(),
            system.map(CoordinateSystem::text).orElse(null),
            system.map(CoordinateSystem::toString).orElse(null),
            system.flatMap(CoordinateSystem::projJson).orElse(null),
            frame.toString());
    return new SourcePoints(
        frame.isPlain()
            ? blocks
            : context.onCluster("frame", totals.points(), () -> blocks.in(frame)),
        summary);
  }

  /** The files with a damaged header or damaged records, in the order of their names. */
  private List<SkippedFile> skipped(SourceTotals totals) {
    Map<String, String> reasons = new HashMap<>();
    catalog
        .unreadable()
        .forEach((name, refusal) -> reasons.put(name, String.valueOf(refusal.getMessage())));
    List<InputFile> files = catalog.files();
    for (int number = 0; number < files.size(); number++) {
      String name = files.get(number).displayName();
      totals.problem(number).ifPresent(problem -> reasons.put(name, problem));
    }
    List<SkippedFile> skipped = new ArrayList<>();
    for (FoundFile file : catalog.found()) {
      String reason = reasons.get(file.displayName());
      if (reason != null) {
        skipped.add(new SkippedFile(new FileStamp(file), reason));
      }
    }
    return skipped;
  }

  private List<FileSummary> summaries(SourceTotals totals) {
    List<FileSummary> summaries = new ArrayList<>();
    List<InputFile> files = catalog.files();
    for (int number = 0; number < files.size(); number++) {
      InputFile file = files.get(number);
      if (totals.problem(number).isEmpty()) {
        summaries.add(
            new FileSummary(
                new FileStamp(file.found()),
                file.format(),
                totals.points(number),
                file.crs().map(Crs::name).orElse(null),
                boxed(file.layout().scale()),
                boxed(file.layout().offset())));
      }
    }
    return summaries;
  }

  /** The box of each file that has points. */
  private Map<InputFile, Bounds> boxes(SourceTotals totals) {
    Map<InputFile, Bounds> boxes = new HashMap<>();
    List<InputFile> files = catalog.files();
    for (int number = 0; number < files.size(); number++) {
      Box box = totals.bounds(number);
      if (!box.isEmpty()) {
        double[] min = {box.min(0), box.min(1), box.min(2)};
        double[] max = {box.max(0), box.max(1), box.max(2)};
        boxes.put(files.get(number), new Bounds(min, max, new double[3]));
      }
    }
    return boxes;
  }

  private static List<Double> boxed(double[] values) {
    return DoubleStream.of(values).boxed().collect(Collectors.toList());
  }
}

package dev.arris.job;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.Reach;
import dev.arris.cloud.Frame;
import dev.arris.input.BadInputException;
import dev.arris.input.FoundFile;
import dev.arris.input.InputFile;
import dev.arris.input.RecordLayout;
import dev.arris.input.crs.CommonSystem;
import dev.arris.orient.PatchGrid;
import dev.arris.output.OutputFolder;
import dev.arris.output.Part;
import dev.arris.output.Staging;
import dev.arris.output.Table;
import dev.arris.output.WholeFile;
import dev.arris.report.Console;
import dev.arris.report.Words;
import dev.arris.report.page.Report;
import dev.arris.report.page.Viewport;
import dev.arris.tiling.Spacing;
import dev.arris.tiling.TilePlan;
import dev.arris.tiling.TileSize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;

/** One run of a command, from the arguments to a published result. */
public final class Job {
  private final Request request;
  private final Cluster cluster;
  private final Console console;
  private final Stages stages;
  private final Catalog catalog;
  private final Manifest manifest;
  private final SortedMap<String, String> skipped = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  private Job(Request request, Cluster cluster, Console console) throws IOException {
    this.request = request;
    this.cluster = cluster;
    this.console = console;
    stages = new Stages(cluster, console);
    catalog =
        stages.onDriver(
            "catalog", () -> new Catalog(cluster.hadoop(), request.inputs, request.input));
    manifest = new Manifest(request, catalog);
  }

  /**
   * Runs the job and returns its manifest.
   *
   * @throws BadInputException itself or as a cause, if an input or the output folder is at fault
   */
  public static JsonNode run(Request request, Cluster cluster, Console console) throws IOException {
    return new Job(request, cluster, console).run();
  }

  private JsonNode run() throws IOException {
    for (BadInputException refusal : catalog.unreadable().values()) {
      if (!request.skipUnreadable || catalog.files().isEmpty()) {
        throw refusal;
      }
      skipped.put(refusal.file(), String.valueOf(refusal.getMessage()));
    }
    catalog.requireHeadersAgree();
    List<Path> inputs = catalog.found().stream().map(FoundFile::path).collect(Collectors.toList());
    if (request.work.isOneFile()) {
      WholeFile.requireWritable(cluster.hadoop(), request.output, request.overwrite, inputs);
    }
    boolean mayExist = request.overwrite || request.resume;
    String path = request.output + (request.work.isOneFile() ? ".arris-work" : "");
    try (OutputFolder folder = OutputFolder.open(cluster.hadoop(), path, mayExist, inputs)) {
      Resumption resumption = new Resumption(request, folder, manifest.json, console);
      Optional<JsonNode> unfinished = resumption.unfinished();
      Optional<JsonNode> complete = unfinished.isEmpty() ? resumption.complete() : Optional.empty();
      if (complete.isPresent()) {
        folder.discard();
        console.note("The run in " + folder + " is complete; there is nothing to do.");
        return complete.get();
      }
      warn(catalog.warnings());
      List<Part> parts;
      try (Archive archive = read()) {
        parts = stage(archive, folder, resumption, unfinished);
      }
      if (request.work.isOneFile()) {
        folder.dissolve();
      } else {
        folder.publish(parts, manifest.json);
      }
      return manifest.json;
    }
  }

  private Archive read() throws IOException {
    int cores = stages.onDriver("start", cluster::cores);
    Splits splits = new Splits(catalog.files(), cores, cluster.hadoop());
    Archive archive =
        stages.onCluster(
            "read",
            splits.estimatedPoints(),
            meter -> new Archive(cluster.spark(), splits, request.skipUnreadable, meter));
    skipped.putAll(archive.skipped);
    warn(skipped.values().stream().map(why -> "skipped " + why).collect(Collectors.toList()));
    warn(Doubts.aboutHeaders(catalog.files(), archive));
    return archive;
  }

  /** Makes all of the result, out of sight. */
  private List<Part> stage(
      Archive archive, OutputFolder folder, Resumption resumption, Optional<JsonNode> unfinished)
      throws IOException {
    Set<RecordLayout> layouts = layouts(archive);
    request.work.admit(request, archive.points());
    CommonSystem common = enterFrame(archive);
    Spacing spacing = stages.onDriver("spacing", archive::spacing);
    manifest.putInput(catalog, archive, skipped, spacing.median());
    manifest.putSystem(common);
    Work work = request.work.withDefaults(spacing.median());
    AnalysisOptions options = request.withDefaults(spacing, common.frame());
    announce(archive.points(), spacing, options, manifest.putDefaults(work, options));

    PatchGrid grid = new PatchGrid(archive.points(), spacing.median());
    Reach reach = options.isOutward() ? work.reachOutward(options, grid) : work.reach(options);
    int recordBytes = layouts.stream().mapToInt(RecordLayout::recordLength).max().orElseThrow();
    long bytesPerPoint = work.bytesPerPoint(options) + 2L * recordBytes;
    TilePlan plan = plan(archive, reach, bytesPerPoint, unfinished);
    boolean continues = unfinished.filter(resumption::continues).isPresent();
    Staging staging = continues ? folder.resume(manifest.json) : folder.start(manifest.json);

    SortedMap<Integer, Part> parts = folder.finishedParts();
    int resumed = parts.size();
    if (continues) {
      console.note("Resuming: " + resumed + " of " + Words.count(plan.tiles(), "tile") + " done.");
    }
    Table columns = work.table(options, layouts);
    Table table = common.system().map(columns::in).orElse(columns);
    Viewport view = archive.viewport(spacing);
    TileTask task = new TileTask(work, options, table, staging, view, archive.points() == 0);
    new TileStages(cluster.spark(), stages, task, archive.points())
        .run(archive, plan, grid, parts.values())
        .forEach(part -> parts.put(part.tile(), part));

    List<Part> all = List.copyOf(parts.values());
    Optional<BadInputException> change = catalog.firstChange(cluster.hadoop());
    try {
      if (change.isPresent()) {
        throw change.get();
      }
      requireEveryPointOnce(archive, all);
    } catch (BadInputException | IllegalStateException spoiled) {
      folder.discard();
      throw spoiled;
    }
    manifest.putResult(table, all, resumed, warnings);
    Gathering gathering =
        new Gathering(request, options, cluster, stages, staging, all, folder, manifest.json);
    stages.onDriver(
        "gather",
        () -> {
          work.gather(gathering);
          return all;
        });
    conclude(view, table, folder, all);
    return all;
  }

  /** Stops the clock, and stages the report if the result is a folder. */
  private void conclude(Viewport view, Table table, OutputFolder folder, List<Part> parts)
      throws IOException {
    Report report =
        request.work.isOneFile()
            ? null
            : stages.onDriver("report", () -> Report.draw(view, table, folder, parts));
    manifest.json.set("timings", stages.timings());
    if (report != null) {
      report.stage(manifest.json, folder);
    }
  }

  /** Only the points can tell whether they are the degrees that a CRS calls them. */
  private CommonSystem enterFrame(Archive archive) {
    CommonSystem common = catalog.system(archive.boundsOf(catalog.files()));
    warn(common.warnings());
    common.requireOne();
    Frame frame = common.frame();
    if (!frame.isPlain()) {
      stages.onCluster(
          "frame", archive.points(), meter -> archive.enter(frame, cluster.spark(), meter));
    }
    return common;
  }

  private Set<RecordLayout> layouts(Archive archive) {
    Set<RecordLayout> layouts =
        catalog.files().stream()
            .filter(file -> !archive.isSkipped(file))
            .map(InputFile::layout)
            .collect(Collectors.toSet());
    if (layouts.isEmpty()) {
      throw new BadInputException(
          String.join(" ", request.inputs),
          "no file can be read in full, so skipping leaves nothing",
          "Copy or export the files again");
    }
    return layouts;
  }

  private void announce(long points, Spacing spacing, AnalysisOptions options, JsonNode used) {
    boolean hasCap = used.has(OptionKeys.FEATURE_CAP);
    console.note(
        Words.count(points, "point")
            + ", about "
            + Words.rounded(spacing.median(), 3)
            + " apart; using --radius "
            + Words.exact(options.radius())
            + (hasCap ? " --feature-cap " + Words.exact(options.featureCap()) : ""));
    warn(Doubts.aboutRadius(options.radius(), spacing.median(), spacing.defaultRadius()));
  }

  /** A resumed run plans as the first did, though it may have other cores and memory. */
  private TilePlan plan(
      Archive archive, Reach reach, long bytesPerPoint, Optional<JsonNode> unfinished) {
    long points = archive.points();
    int fitting = TileSize.choose(points, cluster.cores(), cluster.heapPerTask(), bytesPerPoint);
    int tilePoints =
        unfinished
            .map(run -> run.path(Manifest.OPTIONS).path(Manifest.TILE_POINTS).asInt())
            .orElse(request.tilePoints.orElse(fitting));
    int mostVoxels =
        unfinished
            .map(run -> run.path(Manifest.PLAN).path(Manifest.MOST_VOXELS).asInt())
            .orElse(Planning.mostVoxels());
    TilePlan plan = Planning.run(stages, archive, reach, tilePoints, mostVoxels);
    manifest.putPlan(tilePoints, mostVoxels, plan);
    return plan;
  }

  private static void requireEveryPointOnce(Archive archive, List<Part> parts) {
    long rows = Manifest.sum(parts, Manifest.POINTS);
    if (rows != archive.points()) {
      throw new IllegalStateException(archive.points() + " points gave " + rows + " rows");
    }
  }

  private void warn(List<String> more) {
    console.warn(more);
    warnings.addAll(more);
  }
}

package dev.arris.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.arris.analysis.AnalysisOptions;
import dev.arris.input.Crs;
import dev.arris.input.FoundFile;
import dev.arris.input.InputFile;
import dev.arris.input.RecordLayout;
import dev.arris.input.crs.CommonSystem;
import dev.arris.input.crs.CoordinateSystem;
import dev.arris.output.Part;
import dev.arris.output.ResultFolder;
import dev.arris.output.Table;
import dev.arris.tiling.Box;
import dev.arris.tiling.TilePlan;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds {@code _arris.json} as a run goes on. As it stands when the tiles are planned, it is the
 * recipe that a resumed run must match.
 */
final class Manifest {
  static final String VERSION = "arris_version";
  static final String COMMAND = "command";
  static final String OPTIONS = "options";
  static final String FROM_DATA = "options_from_data";
  static final String TILE_POINTS = "tile_points";
  static final String INPUTS = "inputs";
  static final String SKIPPED = "skipped";
  static final String FILE = "file";
  static final String BYTES = "bytes";
  static final String MODIFIED = "modified";
  static final String PLAN = "plan";
  static final String MOST_VOXELS = "most_voxels";
  static final String POINTS = "points";
  static final String ROWS = "rows";
  static final String BOUNDS = "bounds";
  static final String HALO_COPIES = "halo_copies";

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  final ObjectNode json = NODES.objectNode();

  /** Starts from what is known before any point is read. */
  Manifest(Request request, Catalog catalog) {
    json.put("format_version", ResultFolder.FORMAT_VERSION).put(VERSION, Version.get());
    json.put("revision", Revision.CURRENT).put(COMMAND, request.work.command());
    ObjectNode options = json.putObject(OPTIONS);
    request.work.describe(request.analysis, options);
    request.tilePoints.ifPresent(points -> options.put(TILE_POINTS, points));
    request.input.describe(options);
    options.put("skip_unreadable", request.skipUnreadable);
    ArrayNode inputs = json.putArray(INPUTS);
    catalog.found().forEach(file -> describe(file, inputs.addObject()));
  }

  /** Adds what reading has shown. */
  void putInput(Catalog catalog, Archive archive, Map<String, String> skipped, double spacing) {
    json.put(POINTS, archive.points()).put("spacing", spacing);
    json.set(BOUNDS, json(archive.bounds()));
    ArrayNode inputs = json.putArray(INPUTS);
    List<InputFile> files = catalog.files();
    for (int number = 0; number < files.size(); number++) {
      InputFile file = files.get(number);
      if (!archive.isSkipped(file)) {
        ObjectNode input = describe(file.found(), inputs.addObject());
        input
            .put("format", file.format())
            .put(POINTS, archive.points(number))
            .put("crs", file.crs().map(Crs::name).orElse(null));
        RecordLayout layout = file.layout();
        if (layout.scale().length > 0) {
          Arrays.stream(layout.scale()).forEach(input.putArray("scale")::add);
          Arrays.stream(layout.offset()).forEach(input.putArray("offset")::add);
        }
      }
    }
    ArrayNode left = json.putArray(SKIPPED);
    for (FoundFile file : catalog.found()) {
      if (skipped.containsKey(file.displayName())) {
        describe(file, left.addObject()).put("reason", skipped.get(file.displayName()));
      }
    }
  }

  void putSystem(CommonSystem common) throws IOException {
    Optional<CoordinateSystem> system = common.system();
    json.put("crs", system.map(CoordinateSystem::text).orElse(null));
    json.put("crs_name", system.map(CoordinateSystem::toString).orElse(null));
    json.set(
        "crs_projjson",
        new ObjectMapper().readTree(system.flatMap(CoordinateSystem::projJson).orElse("null")));
    json.put("frame", common.frame().toString());
  }

  /** Adds the options that were left to the data, and returns all. */
  JsonNode putDefaults(Work work, AnalysisOptions resolved) {
    ObjectNode options = (ObjectNode) json.path(OPTIONS);
    JsonNode given = options.deepCopy();
    work.describe(resolved, options);
    ArrayNode chosen = json.putArray(FROM_DATA);
    for (Iterator<String> keys = options.fieldNames(); keys.hasNext(); ) {
      String key = keys.next();
      if (!given.has(key)) {
        chosen.add(key);
      }
    }
    return options;
  }

  void putPlan(int tilePoints, int mostVoxels, TilePlan plan) {
    ((ObjectNode) json.path(OPTIONS)).put(TILE_POINTS, tilePoints);
    json.putObject(PLAN)
        .put(MOST_VOXELS, mostVoxels)
        .put("census_rounds", plan.censusRounds())
        .put("fingerprint", Long.toHexString(plan.fingerprint()));
  }

  void putResult(Table table, List<Part> parts, int resumed, List<String> warnings) {
    ClassCounts classes = new ClassCounts(table.fields);
    parts.forEach(part -> classes.add(part.facts()));
    json.put(ROWS, sum(parts, ROWS));
    classes.writeTo(json);
    json.put(HALO_COPIES, sum(parts, HALO_COPIES)).put("resumed_tiles", resumed);
    warnings.forEach(json.putArray("warnings")::add);
    ArrayNode tiles = json.putArray("tiles");
    for (Part part : parts) {
      ObjectNode tile = tiles.addObject().put(FILE, part.file()).put(BYTES, part.bytes());
      for (String key : List.of(POINTS, ROWS, HALO_COPIES, BOUNDS, TileOutput.GEOMETRY_CPU)) {
        tile.set(key, part.facts().path(key));
      }
    }
  }

  static long sum(Collection<Part> parts, String key) {
    return parts.stream().mapToLong(part -> part.facts().path(key).asLong()).sum();
  }

  /** The least x, y and z, then the greatest; null for no points. */
  static JsonNode json(Box box) {
    if (box.isEmpty()) {
      return NODES.nullNode();
    }
    ArrayNode least = NODES.arrayNode().add(box.min(0)).add(box.min(1)).add(box.min(2));
    return least.add(box.max(0)).add(box.max(1)).add(box.max(2));
  }

  private static ObjectNode describe(FoundFile file, ObjectNode json) {
    return json.put(FILE, file.displayName())
        .put(BYTES, file.length())
        .put(MODIFIED, Instant.ofEpochMilli(file.modificationTime()).toString());
  }
}

package dev.arris.job;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.input.BadInputException;
import dev.arris.output.OutputFolder;
import dev.arris.report.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** Decides what {@code --resume} may keep of an earlier run, by the two manifests. */
final class Resumption {
  private static final int MOST_DIFFERENCES = 5;

  private final Request request;
  private final OutputFolder folder;
  private final JsonNode now;
  private final Console console;

  /** Each answer compares as much as the growing manifest {@code now} holds at that time. */
  Resumption(Request request, OutputFolder folder, JsonNode now, Console console) {
    this.request = request;
    this.folder = folder;
    this.now = now;
    this.console = console;
  }

  /** The recipe of a stopped run that this one continues. */
  Optional<JsonNode> unfinished() throws IOException {
    return request.resume ? folder.unfinished().filter(this::continues) : Optional.empty();
  }

  /** The manifest of a result that this run would only repeat. */
  Optional<JsonNode> complete() throws IOException {
    return request.resume ? folder.result().filter(r -> isSame("result", r)) : Optional.empty();
  }

  boolean continues(JsonNode recipe) {
    return isSame("unfinished run", recipe);
  }

  /** Says what differs, and refuses a difference unless the earlier run may be overwritten. */
  private boolean isSame(String what, JsonNode earlier) {
    List<String> differences = differences(earlier);
    if (differences.isEmpty()) {
      return true;
    }
    int shown = Math.min(MOST_DIFFERENCES, differences.size());
    String reasons =
        String.join("; ", differences.subList(0, shown))
            + (shown < differences.size() ? "; and " + (differences.size() - shown) + " more" : "");
    if (!request.overwrite) {
      throw new BadInputException(
          folder.toString(),
          "the run cannot be resumed, since " + reasons,
          "Give the same inputs and options, or add --overwrite to start again");
    }
    console.note("The " + what + " in " + folder + " is out of date: " + reasons + ".");
    return false;
  }

  private List<String> differences(JsonNode earlier) {
    List<String> differences = new ArrayList<>();
    compare("the version of arris", Manifest.VERSION, earlier, now, differences);
    int revision = earlier.path("revision").asInt(Revision.UNSTATED);
    if (revision != Revision.CURRENT) {
      differences.add("the revision of arris was " + revision + " and is now " + Revision.CURRENT);
    }
    compare("the command", Manifest.COMMAND, earlier, now, differences);
    JsonNode was = earlier.path(Manifest.OPTIONS);
    JsonNode options = now.path(Manifest.OPTIONS);
    options.fieldNames().forEachRemaining(k -> compare(flag(k), k, was, options, differences));
    for (String key : given(earlier)) {
      if (!options.has(key)) {
        differences.add(flag(key) + " was " + was.path(key) + " and is now not given");
      }
    }
    compareFiles(files(earlier), files(now), differences);
    if (differences.isEmpty() && now.has(Manifest.PLAN)) {
      compare("the number of points", Manifest.POINTS, earlier, now, differences);
      compare("the tile plan", Manifest.PLAN, earlier, now, differences);
    }
    return differences;
  }

  /** The options that did not follow from the data. Without a tile size, the earlier one stays. */
  private static List<String> given(JsonNode manifest) {
    List<String> keys = new ArrayList<>();
    manifest.path(Manifest.OPTIONS).fieldNames().forEachRemaining(keys::add);
    manifest.path(Manifest.FROM_DATA).forEach(key -> keys.remove(key.asText()));
    keys.remove(Manifest.TILE_POINTS);
    return keys;
  }

  private static String flag(String key) {
    return "--" + key.replace('_', '-');
  }

  private static void compare(
      String what, String key, JsonNode earlier, JsonNode now, List<String> differences) {
    // As text, since a number that was read back may be of another class than it was written as.
    if (!earlier.path(key).toString().equals(now.path(key).toString())) {
      differences.add(what + " was " + earlier.path(key) + " and is now " + now.path(key));
    }
  }

  private static void compareFiles(
      Map<String, String> earlier, Map<String, String> now, List<String> differences) {
    TreeSet<String> names = new TreeSet<>(earlier.keySet());
    names.addAll(now.keySet());
    for (String name : names) {
      String was = earlier.get(name);
      if (was == null) {
        differences.add(name + " is a new input");
      } else if (!was.equals(now.get(name))) {
        differences.add(name + (now.containsKey(name) ? " has changed" : " is no longer an input"));
      }
    }
  }

  private static Map<String, String> files(JsonNode manifest) {
    Map<String, String> stamps = new TreeMap<>();
    for (String list : List.of(Manifest.INPUTS, Manifest.SKIPPED)) {
      for (JsonNode file : manifest.path(list)) {
        String stamp = file.path(Manifest.BYTES) + " " + file.path(Manifest.MODIFIED);
        stamps.put(file.path(Manifest.FILE).asText(), stamp);
      }
    }
    return stamps;
  }
}

package dev.arris.report.page;

import dev.arris.report.Words;
import dev.arris.result.FileSummary;
import dev.arris.result.InputSummary;
import dev.arris.result.LabelCounts;
import dev.arris.result.Manifest;
import dev.arris.result.NamedValues;
import dev.arris.result.Timings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections of the page that restate the manifest. Its long lists are cut short. */
final class Tables {
  private static final int MOST_LISTED = 30;
  private static final int BAR = 0x4a6f96;

  private static final Map<String, String> STAGES =
      Map.ofEntries(
          Map.entry("catalog", "read the headers"),
          Map.entry("start", "start Spark"),
          Map.entry("read", "decode the points"),
          Map.entry("frame", "convert the units"),
          Map.entry("spacing", "measure the spacing"),
          Map.entry("plan", "cut the tiles"),
          Map.entry("shuffle", "fill the tiles"),
          Map.entry("patches", "orient within the tiles"),
          Map.entry("orient", "orient across the tiles"),
          Map.entry("analyze", "compute and write"),
          Map.entry("gather", "join the tiles"),
          Map.entry("report", "draw this page"));

  private final Manifest manifest;
  private final Html html;

  Tables(Manifest manifest, Html html) {
    this.manifest = manifest;
    this.html = html;
  }

  void addWarnings() {
    List<String> warnings = manifest.warnings;
    if (warnings.isEmpty()) {
      html.add("<p id=\"warnings\" class=\"calm\">No warnings.</p>\n");
      return;
    }
    html.add("<section id=\"warnings\"><h2>{}</h2><ul>", Words.count(warnings.size(), "warning"));
    for (int i = 0; i < Math.min(MOST_LISTED, warnings.size()); i++) {
      html.add("<li>{}</li>", warnings.get(i));
    }
    html.add("</ul>{}</section>\n", rest(warnings));
  }

  void addClasses(long rows) {
    LabelCounts counts = manifest.counts;
    if (counts.columns().isEmpty()) {
      return;
    }
    html.add("<section id=\"classes\"><h2>Classes</h2><div class=\"pair\">");
    for (String column : counts.columns()) {
      html.add("<div><h3>{}</h3><table class=\"bars\">", Report.capitalized(column));
      for (Map.Entry<String, Long> counted : counts.of(column).entrySet()) {
        String label = counted.getKey();
        long count = counted.getValue();
        Palette.Key key = Palette.keyOf(Palette.codeOf(label));
        addBar(label, key.meaning, key.color, (double) count / (double) rows);
        String share = Numbers.percent((double) count, (double) rows);
        html.add("<td>{}</td><td>{}</td></tr>", Numbers.whole(count), share);
      }
      html.add("</table></div>");
    }
    html.add("</div></section>\n");
  }

  void addTimes() {

    html.add(
        "<section id=\"times\"><h2>Time per stage</h2><table class=\"bars\"><tr><th>Stage</th>"
            + "<th></th><th>Wall time</th><th>CPU time</th></tr>");
    for (Timings.Stage stage : manifest.timings.stages) {
      addBar(
          stage.name,
          STAGES.getOrDefault(stage.name, ""),
          BAR,
          stage.seconds / manifest.timings.seconds);
      html.add(
          "<td>{}</td><td>{}</td></tr>",
          Numbers.seconds(stage.seconds),
          Numbers.seconds(stage.cpuSeconds));
    }
    html.add(
        "</table><p>{} and {} between them.",
        Words.count(manifest.parts.size(), "tile"),
        Words.count(manifest.haloCopies(), "halo point"));
    int resumed = manifest.resumedTiles;
    if (resumed > 0) {
      html.add(" The times leave out {} of an earlier run.", Words.count(resumed, "finished tile"));
    }
    html.add("</p></section>\n");
  }

  void addOptions() {
    html.add("<section id=\"options\"><h2>Options</h2><table class=\"plain\">");
    NamedValues options = manifest.recipe.options;
    for (String name : options.keys()) {
      String value = value(options.get(name));
      if (!value.isEmpty()) {
        html.add("<tr><td><code>--{}</code></td><td>{}</td></tr>", name.replace('_', '-'), value);
      }
    }
    html.add("</table></section>\n");
  }

  void addInputs() {
    InputSummary input = manifest.recipe.input;
    List<FileSummary> inputs = input.files;
    html.add(
        "<section id=\"inputs\"><h2>Input</h2><table class=\"files\"><tr><th>File</th><th>Format"
            + "</th><th>Coordinate system</th><th>Points</th></tr>");
    for (int i = 0; i < Math.min(MOST_LISTED, inputs.size()); i++) {
      FileSummary file = inputs.get(i);
      html.add(
          "<tr><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>",
          file.stamp.file,
          file.format,
          Objects.requireNonNullElse(file.crsName, "not stated"),
          Numbers.whole(file.points));
    }
    html.add("</table>{}", rest(inputs));
    if (!input.bounds.isEmpty()) {
      html.add("<p>All points lie within");
      for (int axis = 0; axis < 3; axis++) {
        html.add(
            " {} {} to {}{}",
            "xyz".charAt(axis),
            Words.rounded(input.bounds.min(axis), 10),
            Words.rounded(input.bounds.max(axis), 10),
            axis < 2 ? "," : ".");
      }
      html.add("</p>");
    }
    if (input.crs != null) {
      html.add(
          "<details><summary>The coordinate system in full</summary><code>{}</code></details>",
          input.crs);
    }
    html.add("</section>\n");
  }

  /** Opens a row with a name and a bar. */
  private void addBar(String name, String meaning, int color, double share) {
    html.add(
        "<tr><th>{} <small>{}</small></th><td><i style=\"width:{}%;background:{}\"></i></td>",
        name, meaning, 100 * share, Palette.css(color));
  }

  private static Html rest(List<?> list) {
    int more = list.size() - MOST_LISTED;
    String line = "<p>{} more are listed in <code>_arris.json</code>.</p>";
    return more > 0 ? new Html().add(line, Numbers.whole(more)) : new Html();
  }

  /** Empty for an option that is off. */
  private static String value(@Nullable Object option) {
    if (option instanceof List) {
      return ((List<?>) option).stream().map(Tables::value).collect(Collectors.joining(","));
    }
    if (option == null || option.equals(false) || option.equals(0L)) {
      return "";
    }
    if (option instanceof Number) {
      return Words.exact(((Number) option).doubleValue());
    }
    return option.equals(true) ? "yes" : option.toString();
  }
}

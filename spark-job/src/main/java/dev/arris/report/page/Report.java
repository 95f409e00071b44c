package dev.arris.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arris.report.Words;
import dev.arris.result.FileSummary;
import dev.arris.result.InputSummary;
import dev.arris.result.Manifest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The HTML report on a result. It makes no network request, and its content security policy forbids
 * any.
 */
public final class Report {
  private static final String HEAD =
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta"
          + " http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
          + " style-src 'unsafe-inline'; script-src 'unsafe-inline'\"><meta name=\"viewport\""
          + " content=\"width=device-width,initial-scale=1\"><link rel=\"icon\" href=\"data:,\">"
          + "<title>{} – arris report</title><style>\n";

  private final Sketch sketch;
  private final Map<Measure, Chart> charts = new EnumMap<>(Measure.class);
  private final Html views = new Html();
  private final Html histograms = new Html();

  /** Draws the pictures from the sum of the sketches of all tiles. */
  public Report(Sketch sketch) {
    this.sketch = sketch;
    if (sketch.rows == 0) {
      views.add("<p class=\"empty\">The result has no rows, so there is nothing to draw.</p>\n");
      return;
    }
    Views drawn = new Views(sketch);
    drawn.addMaps(views);
    drawn.addCloseUp(views);
    drawHistograms();
  }

  /** The whole page, given the finished manifest. */
  public byte[] page(Manifest manifest) throws IOException {
    InputSummary input = manifest.recipe.input;
    String title = title(input.files);
    Html html = new Html().add(HEAD, title).addResource("report.css");
    html.add(
        "</style></head><body><header><p>arris {} report</p><h1>{}</h1><p>{} · Unit of length: {} · {}</p></header>\n",
        manifest.recipe.spec.command,
        title,
        Objects.requireNonNullElse(input.crsName, "No coordinate system stated"),
        unitOfLength(input),
        LocalDate.now(ZoneOffset.UTC));
    addFigures(manifest, html);
    Tables tables = new Tables(manifest, html);
    tables.addWarnings();
    html.add("{}", views);
    if (sketch.rows > 0) {
      tables.addClasses(sketch.rows);
    }
    html.add("{}<div class=\"pair\">", histograms);
    tables.addTimes();
    tables.addOptions();
    html.add("</div>");
    tables.addInputs();
    html.add("<footer>Made by arris {}.</footer><script>\n", manifest.recipe.spec.version);
    return html.addResource("report.js").add("</script></body></html>\n").bytes();
  }

  static String capitalized(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT).concat(word.substring(1));
  }

  private void drawHistograms() {
    sketch.histograms.forEach(
        (measure, bins) -> {
          if (bins.total() > 0) {
            charts.put(measure, new Chart(measure, bins, sketch.view));
          }
        });
    if (!charts.isEmpty()) {
      double percent = 100 * sketch.view.rate;
      histograms.add(
          "<section id=\"histograms\"><h2>Histograms</h2><p>Of {} the rows.</p><div class=\"charts\">",
          percent < 100 ? "a random " + Words.rounded(percent, 2) + "% of" : "all");
      charts.values().forEach(chart -> chart.addTo(histograms));
      histograms.add("</div></section>\n");
    }
  }

  private void addFigures(Manifest manifest, Html html) {
    String figure = "<div><dt>{}</dt><dd>{}</dd></div>";
    long points = manifest.recipe.input.points;
    html.add("<dl id=\"figures\">").add(figure, "Points", Numbers.whole(points));
    if (sketch.rows != points) {
      html.add(figure, "Rows written", Numbers.whole(sketch.rows));
    }
    html.add(figure, "Files", Numbers.whole(manifest.recipe.input.files.size()));
    if (manifest.recipe.spacing > 0) {
      html.add(figure, "Spacing", Words.rounded(manifest.recipe.spacing, 2));
    }
    Chart noise = charts.get(Measure.NOISE);
    if (noise != null) {
      html.add(figure, "Median noise", noise.quantile(0.5));
    }
    if (manifest.counts.withoutNormal().isPresent() && sketch.rows > 0) {
      double without = (double) manifest.counts.withoutNormal().getAsLong();
      html.add(figure, "Without a normal", Numbers.percent(without, (double) sketch.rows));
    }
    html.add(figure, "Time", Numbers.seconds(manifest.timings.seconds));
    html.add("</dl>\n");
  }

  private static String unitOfLength(InputSummary input) throws IOException {
    JsonNode system = new ObjectMapper().readTree(String.valueOf(input.projJson));
    JsonNode horizontal = system.has("components") ? system.at("/components/0") : system;
    JsonNode unit = horizontal.at("/coordinate_system/axis/0/unit");
    if (input.frame.equals("geocentric")) {
      return "metre";
    }
    String name = unit.isTextual() ? unit.asText() : unit.path("name").asText();
    return name.isEmpty() || name.equals("degree") ? "that of x and y" : name;
  }

  /** The name of the one file, or that of the folder that holds them all. */
  private static String title(List<FileSummary> inputs) {
    String path = inputs.get(0).stamp.file;
    for (int i = 1; i < inputs.size(); i++) {
      while (!path.isEmpty() && !inputs.get(i).stamp.file.startsWith(path + "/")) {
        path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
      }
    }
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() ? Words.count(inputs.size(), "file") : name;
  }
}

package dev.arris.report;

import dev.arris.result.Manifest;
import dev.arris.result.OutputFolder;
import dev.arris.result.Recipe;
import java.io.PrintWriter;
import java.util.Locale;

/** The few lines on standard output that say what a result holds. */
public final class Summary {
  private Summary() {}

  /** Prints the summary of the result in a folder. */
  public static void print(Manifest manifest, String folder, PrintWriter out) {
    long points = manifest.recipe.input.points;
    long rows = manifest.rows();
    printRun(manifest, out);
    for (String column : manifest.counts.columns()) {
      out.printf("%n%s%n", column);
      manifest.counts.of(column).forEach((label, count) -> row("  " + label, count, rows, out));
    }
    out.println();
    if (manifest.counts.withoutNormal().isPresent()) {
      row("without a normal", manifest.counts.withoutNormal().getAsLong(), rows, out);
      out.println();
    }
    int skipped = manifest.recipe.input.skipped.size();
    if (skipped > 0) {
      out.println("Skipped " + Words.count(skipped, "unreadable file") + "; see _arris.json.");
    }
    String where =
        rows == points ? "The rows are in " : "Wrote " + Words.count(rows, "row") + " to ";
    out.println(where + Words.printable(folder));
    String page = folder + (folder.endsWith("/") ? "" : "/") + OutputFolder.REPORT;
    out.println("For maps and a close-up, open " + Words.printable(page));
    out.flush();
  }

  /** Prints the one line that says what was read, and how long the run took. */
  public static void printRun(Manifest manifest, PrintWriter out) {
    Recipe recipe = manifest.recipe;
    out.printf(
        "Analyzed %s from %s in %s (%s%s).%n",
        Words.count(recipe.input.points, "point"),
        Words.count(recipe.input.files.size(), "file"),
        Words.duration(manifest.timings.seconds),
        Words.count(manifest.parts.size(), "tile"),
        recipe.options.has("radius")
            ? ", radius " + Words.exact(recipe.options.number("radius").doubleValue())
            : "");
  }

  private static void row(String label, long count, long rows, PrintWriter out) {
    double percent = 100.0 * (double) count / (double) Math.max(1, rows);
    out.printf(Locale.ROOT, "%-24s %,15d %6.1f%%%n", label, count, percent);
  }
}

package dev.arris.papers;

import dev.arris.analysis.Analyzed;
import dev.arris.analysis.Scene;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** What 10% of stray points, up to five spacings off, do to the points of a surface. */
final class Strays {
  private Strays() {}

  static MarkdownTable table() {
    MarkdownTable table =
        new MarkdownTable(
            "Without and with strays",
            "Surface",
            "Normal error",
            "Projection error, in spacings",
            "Plane fit on 25");
    table.row(row("sphere", () -> new Scene(1).sphere(50).noise(0.1)));
    table.row(row("cube", () -> new Scene(1).cube(70).noise(0.1)));
    return table;
  }

  private static List<String> row(String name, Supplier<Scene> make) {
    Analyzed plain = new Analyzed(make.get());
    Analyzed littered = new Analyzed(make.get().strays(0.1, 5));
    Analyzed plainPlanes = Analyzed.planeFit(plain.scene, 25);
    Analyzed litteredPlanes = Analyzed.planeFit(littered.scene, 25);
    IntPredicate surface = p -> p < plain.scene.size();
    return List.of(
        name,
        MarkdownTable.format(
            "%.2f° and %.2f°",
            plain.mean(surface, plain::error), littered.mean(surface, littered::error)),
        MarkdownTable.format(
            "%.3f and %.3f",
            plain.mean(surface, plain::miss), littered.mean(surface, littered::miss)),
        MarkdownTable.format(
            "%.2f° and %.2f°",
            plainPlanes.mean(surface, plainPlanes::error),
            litteredPlanes.mean(surface, litteredPlanes::error)));
  }
}

package dev.arris.benchmark;

import dev.arris.analysis.Analysis;
import dev.arris.analysis.AnalysisOptions;
import dev.arris.analysis.ColumnGroups;
import dev.arris.analysis.NormalMethod;
import dev.arris.cloud.KdTree;
import dev.arris.cloud.Positions;
import dev.arris.operator.SingleTile;
import dev.arris.operator.Tile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Prints the CPU time of one thread for each stage of the core, and for two whole analyses as the
 * job runs them. The input is one tile. Times are shared out over all points, also for the stages
 * that only points on a surface reach.
 */
public final class Stages {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int PASSES = 3;
  private static final int WARM_UP_POINTS = 50_000;

  /** The ring costs ten times the rest, so it is timed at one site in so many. */
  private static final int RING_STRIDE = 8;

  /** Keeps the compiler from dropping work whose result nobody reads. */
  static volatile Object result;

  private final Map<String, Long> leastNanos = new LinkedHashMap<>();

  private Stages() {}

  /**
   * Takes an input of {@link Scan#read}, by default the demo's town, and then a number of passes.
   */
  public static void main(String[] args) throws IOException {
    Scan scan = Scan.read(args.length > 0 ? args[0] : Scan.TOWN);
    int passes = args.length > 1 ? Integer.parseInt(args[1]) : PASSES;
    int size = scan.points.size();
    new Stages().pass(scan.middle(Math.min(size, WARM_UP_POINTS)));
    Stages stages = new Stages();
    for (int pass = 0; pass < passes; pass++) {
      stages.pass(scan);
    }
    System.out.printf(
        Locale.ROOT, "%,d points; CPU microseconds per point, best of %d%n", size, passes);
    stages.leastNanos.forEach(
        (name, nanos) -> System.out.printf(Locale.ROOT, "%-40s %7.2f%n", name, nanos / 1e3 / size));
  }

  private void pass(Scan scan) {
    Operators operators = new Operators(scan);
    time("k-d tree", scan::tree);
    time("25 neighbors", () -> operators.searchAll(/* withPlanes= */ false));
    time("25 neighbors and a plane fit", () -> operators.searchAll(/* withPlanes= */ true));
    time("patches, with their search", operators::fitAllPatches);
    timeSiteBySite(operators);

    AnalysisOptions planes =
        scan.options()
            .normals(NormalMethod.PCA)
            .neighbors(Operators.NEIGHBORS)
            .columns(List.of(ColumnGroups.NORMAL))
            .build();
    AnalysisOptions defaults = scan.options().build();
    time("whole analysis: plane fits on 25", () -> analyze(scan.points, planes));
    time("whole analysis: default columns", () -> analyze(scan.points, defaults));
  }

  /** These stages build on each other at every site. The cost of the clock is taken off. */
  private void timeSiteBySite(Operators operators) {
    long fit = 0;
    long shape = 0;
    long ring = 0;
    for (int site = 0; site < operators.tree.sites(); site++) {
      long before = now();
      long start = now();
      long clock = start - before;
      boolean isOnSurface = operators.fit(site);
      long fitted = now();
      fit += fitted - start - clock;
      if (isOnSurface) {
        result = operators.shape();
        long shaped = now();
        if (site % RING_STRIDE == 0) {
          result = operators.ring();
          ring += RING_STRIDE * (now() - shaped - clock);
        }
        shape += shaped - fitted - clock;
      }
    }
    leastNanos.merge("robust fit, with its search", fit, Math::min);
    leastNanos.merge("shape models", shape, Math::min);
    leastNanos.merge("one-ring (not in the default columns)", ring, Math::min);
  }

  private void time(String name, Supplier<?> stage) {
    long start = now();
    result = stage.get();
    leastNanos.merge(name, now() - start, Math::min);
  }

  private static Tile analyze(Positions points, AnalysisOptions options) {
    SingleTile tile =
        new SingleTile(new KdTree(points.x, points.y, points.z, points.size()), points.size());
    tile.run(new Analysis(options), rows -> result = rows);
    return tile;
  }

  private static long now() {
    return THREADS.getCurrentThreadCpuTime();
  }
}

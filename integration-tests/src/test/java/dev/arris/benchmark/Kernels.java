package dev.arris.benchmark;

import dev.arris.cloud.KdTree;
import dev.arris.fit.Patches;
import dev.arris.medial.delaunay.Tetrahedralization;
import dev.arris.ring.Ring;
import dev.arris.shape.ShapeFit;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel alone, with the default options. An operation is one point, in the tree's order. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class Kernels {
  private static final int POINTS = 50_000;

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public KdTree tree(Tile tile) {
    return tile.scan.tree();
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double nearest(Tile tile) {
    return tile.operators.searchAll(/* withPlanes= */ false);
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double nearestAndPlaneFit(Tile tile) {
    return tile.operators.searchAll(/* withPlanes= */ true);
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public Patches patches(Tile tile) {
    return tile.operators.fitAllPatches();
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public int robustFit(Tile tile) {
    int onSurfaces = 0;
    for (int site = 0; site < tile.operators.tree.sites(); site++) {
      onSurfaces += tile.operators.fit(site) ? 1 : 0;
    }
    return onSurfaces;
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public Tetrahedralization delaunay(Tile tile) {
    return new Tetrahedralization(tile.operators.tree, 1);
  }

  @Benchmark
  public ShapeFit shapeModels(SurfacePoint point) {
    return point.operators.shape();
  }

  @Benchmark
  public Ring ringSearch(SurfacePoint point) {
    return point.operators.ring();
  }

  /** The points, with all that the kernels start from. */
  @State(Scope.Thread)
  public static class Tile {
    /** The demo's town, or a file or a folder. */
    @Param(Scan.TOWN)
    public String input;

    private Scan scan;
    private Operators operators;

    @Setup
    public void load() throws IOException {
      scan = Scan.read(input).middle(POINTS);
      operators = new Operators(scan);
    }
  }

  /**
   * Before each call, and off the clock, fits the next point that lies on a surface. Reading the
   * clock for every call adds some tens of nanoseconds to kernels that take microseconds.
   */
  @State(Scope.Thread)
  public static class SurfacePoint {
    private Operators operators;
    private int site;

    @Setup(Level.Invocation)
    public void advance(Tile tile) {
      operators = tile.operators;
      for (int tries = 0; tries < operators.tree.sites(); tries++) {
        site = (site + 1) % operators.tree.sites();
        if (operators.fit(site)) {
          return;
        }
      }
      throw new IllegalStateException(tile.input + " has no point on a surface");
    }
  }
}

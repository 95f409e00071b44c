package dev.arris.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The features that look farther than a point's neighbors, through the whole job. */
@Tag("slow")
class MedialAndOutwardTest extends JobTestBase {
  private static final String OUTWARD = PLANE_FIT + " --orient outward";
  private static final double PIPE_RADIUS = 0.5;

  /** Field case 8. */
  @Test
  void everyWallOfABuildingFacesOut() {
    Random random = new Random(8);
    List<double[]> points = new ArrayList<>();
    List<double[]> truth = new ArrayList<>();
    for (int i = 0; i < 16_000; i++) {
      double[] point = random.doubles(3, -5, 5).toArray();
      double[] normal = new double[3];
      int face = i % 9;
      int axis = Math.min(face / 2, 2);
      normal[axis] = face < 4 && face % 2 == 0 ? -1 : 1;
      point[axis] = 5 * normal[axis];
      if (face > 4) {
        point = new double[] {2 * point[0], 2 * point[1], -5};
      }
      boolean isUnder = face > 4 && Math.abs(point[0]) < 5 && Math.abs(point[1]) < 5;
      if (!isUnder && (face != 0 || point[1] > 0)) {
        point[axis] += 0.01 * random.nextGaussian();
        points.add(point);
        truth.add(normal);
      }
    }
    Result result = analyze(file(points), "--orient outward --columns normal --tile-points 3000");

    assertThat(result.tiles()).isGreaterThan(3);
    assertThat(result.manifest.path("options").path("orient").asText()).isEqualTo("outward");
    List<Result.Row> rows = result.rows();
    int out = 0;
    for (int i = 0; i < rows.size(); i++) {
      double facing = 0;
      for (int axis = 0; axis < 3; axis++) {
        facing += truth.get(i)[axis] * rows.get(i).number("normal_" + "xyz".charAt(axis));
      }
      // A point on an edge may have the other face's normal, but none may point in.
      assertThat(facing).isGreaterThan(-0.3);
      out += facing > 0.9 ? 1 : 0;
    }
    assertThat(out).isGreaterThan(rows.size() * 98 / 100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze " + OUTWARD,
        "analyze --columns feature-size --feature-cap 0.7",
        "analyze --normals delaunay --columns normal --feature-cap 0.7 --radius 0.4",
        "medial-axis --feature-cap 0.7"
      })
  void tilesAndOrderChangeNothing(String command) {
    List<double[]> points = pipe(0.01);
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      points.add(new double[] {30 * random.nextDouble(), random.nextDouble(), random.nextDouble()});
    }
    points.addAll(Collections.nCopies(2500, points.get(7)));
    Result whole = run(command, file(points), "whole", "--tile-points 1000000");
    Collections.shuffle(points, random);
    Result tiled = run(command, file(points), "tiled", "--tile-points 1500");

    assertThat(tiled.tiles()).isGreaterThan(5);
    assertThat(tiled.manifest.path("halo_copies").asLong())
        .isBetween(1L, (long) points.size() * (tiled.tiles() - 1) * 2 / 3);
    assertThat(tiled.rowHashes()).hasSizeGreaterThan(500).isEqualTo(whole.rowHashes());
  }

  @Test
  void aPipeHasItsRadiusAsFeatureSizeUnlessTheCapIsLess() {
    Path pipe = file(pipe(0));
    Result found = analyze(pipe, "--columns feature-size");
    assertThat(found.manifest.path("options").path("feature_cap").asDouble()).isEqualTo(2.5);
    assertThat(found.rows())
        .filteredOn(row -> Math.abs(row.number("x") - 15) < 14)
        .allMatch(row -> Math.abs(row.number("feature_size") / PIPE_RADIUS - 1) < 0.02)
        .allMatch(row -> row.text("feature_size_capped").equals("false"));
    assertThat(analyze(pipe, "--columns feature-size --feature-cap 0.375").rows())
        .allMatch(row -> row.number("feature_size") == 0.375)
        .allMatch(row -> row.text("feature_size_capped").equals("true"));
  }

  @Test
  void theMedialAxisOfAPipeIsItsCenterLine() {
    Result axis = run("medial-axis", file(pipe(0)), "axis", "--tile-points 3000 --feature-cap 0.7");
    List<Result.Row> poles = axis.unsortedRows();

    assertThat(axis.manifest.path("command").asText()).isEqualTo("medial-axis");
    assertThat(poles).hasSize(axis.manifest.path("rows").asInt());
    assertThat(axis.rowHashes()).doesNotHaveDuplicates();
    assertThat(poles.get(0).values()).containsOnlyKeys("x", "y", "z", "radius");
    assertThat(poles)
        .filteredOn(row -> Math.abs(row.number("x") - 15) < 14)
        .hasSizeGreaterThan(500)
        .allMatch(row -> Math.hypot(row.number("y"), row.number("z")) < 0.02)
        .allMatch(row -> Math.abs(row.number("radius") - PIPE_RADIUS) < 0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15})
  void aPointAndAPlaneHaveNoAxis(int side) {
    Path input = file(Scenes.lattice(side, 0.1, 0, 0));
    assertThat(run("medial-axis", input, "axis", "--tile-points 100").rowHashes()).isEmpty();
    assertThat(analyze(input, "--normals delaunay --orient outward --columns feature-size").rows())
        .hasSize(side * side)
        .allMatch(row -> row.text("feature_size_capped").equals("true"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze " + OUTWARD, "medial-axis --feature-cap 0.7"})
  void aStoppedRunResumesToTheSameRows(String command) {
    Path input = file(pipe(0.01));
    Path out = dir.resolve("stopped");
    String flags = "--tile-points 2000 -o faulty://" + out;
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("create") && name.startsWith("part-00004")) {
            throw new IOException("the disk is full");
          }
        });
    arris(command, input, flags).fails(1, "the disk is full");
    FaultyFileSystem.heal();
    arris("analyze --columns feature-size --feature-cap 0.7 --resume", input, flags)
        .isRefused("cannot be resumed");
    arris(command, input, flags, "--resume").succeeds();

    Result resumed = new Result(out);
    assertThat(resumed.manifest.path("resumed_tiles").asInt()).isPositive();
    assertThat(resumed.rowHashes())
        .isEqualTo(run(command, input, "unbroken", "--tile-points 100000").rowHashes());
  }

  @Test
  void aSenselessCapIsRefused() {
    arris("medial-axis --feature-cap 0 -o", dir.resolve("out"), file(Scenes.roof()))
        .isRefused("--feature-cap", "above 0");
  }

  private Result run(String command, Path input, String folder, String flags) {
    arris(command, input, "-o", dir.resolve(folder), flags).succeeds();
    return new Result(dir.resolve(folder));
  }

  private Path file(List<double[]> points) {
    return Scenes.text(dir.resolve("points.xyz"), points);
  }

  /** Thirty long, around the x axis, with points 0.1 apart. */
  private static List<double[]> pipe(double noise) {
    Random random = new Random(2);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 9000; i++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double out = PIPE_RADIUS + noise * random.nextGaussian();
      points.add(
          new double[] {30 * random.nextDouble(), out * Math.cos(angle), out * Math.sin(angle)});
    }
    return points;
  }
}

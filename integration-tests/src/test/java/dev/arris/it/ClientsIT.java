package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arris.io.LasWriter;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The software that people open a result with. The scripts hold the comparisons. */
class ClientsIT extends JobTestBase {
  private static final String MANY_COLUMNS = "--columns normal,shape,fit,eigen,geometry";
  private static final String FEW_COLUMNS =
      "--normals pca --neighbors 12 --columns normal,geometry";

  /** Hills and one stray point in Lambert-93, which only GeoTIFF keys name. */
  private Path scan() {
    List<double[]> points = Scenes.moved(Scenes.hills(40), 1, 770_000, 6_277_000);
    points.add(new double[] {770_900, 6_277_900, 0});
    LasWriter writer = new LasWriter(3).offset(770_000, 6_277_000, 0).epsg(2154).extra("echo", 4);
    return writer.write(dir.resolve("scan.las"), Scenes.flat(points));
  }

  /** Exports to files beside the folder, and gives the scripts' argument for it. */
  private Path exported(Result result, String code, String... suffixes) {
    for (String suffix : suffixes) {
      arris("export", result.folder, "-o", Path.of(result.folder + suffix)).succeeds();
    }
    return Path.of(result.folder + "=" + code);
  }

  private void check(String script, Object... results) throws Exception {
    assertThat(Python.run(dir, script, results).succeeds().out.lines()).hasSize(results.length);
  }

  @Test
  void pyarrowPandasDuckDbAndGeoPandasReadTheFolder() throws Exception {
    Path text = Scenes.text(dir.resolve("hills.xyz"), Scenes.hills(20));
    Path empty = dir.resolve("empty.las");
    new LasWriter(6).geoKeys(1024, 2, 2048, 4326).write(empty, new double[0]);
    check(
        "read_folders.py",
        exported(analyze(scan(), MANY_COLUMNS + ",ring --tile-points 600"), "2154"),
        exported(analyze(text, FEW_COLUMNS), "none"),
        exported(analyze(empty, FEW_COLUMNS), "4326"));
  }

  @Test
  void laspyReadsTheExportsWithLazrsAndLaszip() throws Exception {
    // Over a chunk of points with every bit of every field in play, scanner channels included.
    Random random = new Random(1);
    Path noisy = dir.resolve("noisy.las");
    new LasWriter(8)
        .extra("any", 7)
        .fields(
            (record, index) -> {
              for (int at = 12; at < record.capacity(); at++) {
                boolean isExponent = at == 29;
                record.put(
                    at, (byte) (isExponent || random.nextInt(4) > 0 ? 0x41 : random.nextInt()));
              }
            })
        .write(noisy, Scenes.flat(Scenes.hills(230)));
    Path one = new LasWriter(6).write(dir.resolve("one.las"), new double[3]);
    check(
        "read_las_exports.py",
        exported(analyze(scan(), MANY_COLUMNS), "2154", ".laz", ".las"),
        exported(analyze(noisy, PLANE_FIT), "none", ".laz"),
        exported(analyze(one, PLANE_FIT), "none", ".laz"));
  }

  @Test
  void theFrenchSurveyKeepsItsSystem() throws Exception {
    Path result = exported(analyze(Scenes.sample("lidar/ign"), FEW_COLUMNS), "2154", ".laz");
    check("read_folders.py", result);
    check("read_las_exports.py", result);
  }

  @Test
  void open3dReadsThePlyWithItsNormals() throws Exception {
    Result result = analyze(scan(), MANY_COLUMNS);
    exported(result, "2154", ".ply");
    Path libraries = Command.ROOT.resolve("integration-tests/target/open3d");
    Object[] read = {
      Python.program("python"), Python.SCRIPTS.resolve("read_ply_export.py"), result.folder
    };
    Map<String, String> environment = Map.of("LD_LIBRARY_PATH", libraries + "/lib");
    Outcome outcome = Command.run(dir, environment, read);
    if (outcome.err.contains("cannot open shared object file")) {
      assumeTrue(
          Files.exists(Path.of("/usr/bin/apt-get")), "Open3D lacks a library: " + outcome.err);
      Command.run(dir, Map.of(), Python.SCRIPTS.resolve("open3d-libraries.sh"), libraries)
          .succeeds();
      outcome = Command.run(dir, environment, read);
    }
    assertThat(outcome.succeeds().out).contains("1601 points");
  }

  @Test
  void everySampleGivesTheValuesThatLaspyReadsOrIsRefused() throws Exception {
    Path samples = Scenes.sample("formats/las");
    Path[] files = Result.names(samples).stream().map(samples::resolve).toArray(Path[]::new);
    for (Path file : files) {
      Path out = dir.resolve(file.getFileName());
      Outcome outcome = arris("analyze", file, "-o", out, PLANE_FIT);
      if (outcome.status != 0) {
        outcome.isRefused(file);
      }
    }
    assertThat(Python.run(dir, "compare_with_laspy.py", dir, files).succeeds().out)
        .startsWith(files.length + " files");
  }
}

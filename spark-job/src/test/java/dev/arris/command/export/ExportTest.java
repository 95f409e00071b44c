package dev.arris.command.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.arris.io.LasWriter;
import dev.arris.io.ReadCloud;
import dev.arris.io.crs.CoordinateSystem;
import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports are read back by arris here, and by other software in {@code ClientsIT}. */
@Tag("slow")
class ExportTest extends JobTestBase {
  /** The codes that the manual promises. */
  private static final List<String> SHAPES =
      List.of("flat ridge bowl saddle edge corner boundary line scatter isolated".split(" ", -1));

  private static final List<String> FITS =
      List.of(
          "smooth smooth_with_outliers two_surfaces three_surfaces on_crease none".split(" ", -1));

  private String warnings = "";

  private Exported export(Result result, String name) {
    Path file = dir.resolve(name);
    Outcome outcome = arris("export", result.folder, "-o", file).succeeds();
    assertThat(outcome.out).startsWith("Wrote ").contains(file.toString());
    warnings = outcome.err;
    return new Exported(file);
  }

  private static double[] patch(double x, double y) {
    return Scenes.flat(Scenes.moved(Scenes.hills(10), 1, x, y));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.laz", "a.LAS", "a.ply"})
  void everyColumnAndTheSystemComeBack(String name) {
    List<double[]> points = Scenes.moved(Scenes.hills(36), 1, 770_000, 6_277_000);
    points.add(new double[] {770_900, 6_277_900, 0});
    Path scan = dir.resolve("scan.las");
    new LasWriter(8)
        .scale(0.00025, 0.001, 0.0007)
        .offset(770_000.123, 6e6, -3.3)
        .epsg(2154)
        .extra("height", 4)
        .fields((record, i) -> record.put(15, (byte) i).putInt(30, 77 * i).putInt(36, -i))
        .write(scan, Scenes.flat(points));
    Result result = analyze(scan, "--columns normal,shape,fit,projection,eigen --tile-points 500");
    Exported file = export(result, name);
    assertThat(warnings).doesNotContain("warning");
    assertThat(CoordinateSystem.of(file.cloud.file.crs().orElseThrow()).epsg()).hasValue(2154);
    List<Result.Row> rows = result.rows();
    assertThat(rows).anyMatch(row -> !row.hasNormal());
    for (String column : rows.get(0).values().keySet()) {
      String axis = column.substring(column.length() - 1);
      String normal = name.endsWith("ply") ? "n" + axis : "Normal" + (char) (axis.charAt(0) - 32);
      assertThat(file.column(column.startsWith("normal_") ? normal : column))
          .as(column)
          .isEqualTo(rows.stream().mapToDouble(row -> expected(row, column)).toArray());
    }
  }

  private static double expected(Result.Row row, String column) {
    String text = row.text(column);
    if (column.equals("shape") || column.equals("fit")) {
      return (column.equals("shape") ? SHAPES : FITS).indexOf(text);
    } else if (text == null) {
      return Double.NaN;
    }
    boolean isDouble = column.matches("(projected_)?[xyz]|gps_time");
    return isDouble ? Double.parseDouble(text) : Float.parseFloat(text);
  }

  @Test
  void filesOfOtherGridsAndFormatsShareOneFile() throws IOException {
    new LasWriter(0)
        .scale(0.01)
        .fields((record, i) -> record.put(16, (byte) -30))
        .write(dir.resolve("in/a.las"), patch(5e5, 54e5));
    new LasWriter(7)
        .offset(5e5, 54e5, 0)
        .extra("echo", 3)
        .extra("full", 1)
        .fields((record, i) -> record.putShort(18, (short) 7).put(38, (byte) -i))
        .write(dir.resolve("in/b.las"), patch(500_003, 54e5));
    Result result = analyze(dir.resolve("in"), PLANE_FIT);
    Exported file = export(result, "both.laz");
    assertThat(warnings).contains("no null for 'red'").doesNotContain("rounds", "scan_angle");
    assertThat(file.cloud.layout.scale()).containsOnly(0.001);
    assertThat(file.column("y"))
        .containsExactly(
            result.rows().stream().mapToDouble(r -> r.number("y")).toArray(), within(2e-9));
    assertThat(file.column("source_file")).startsWith(0).endsWith(1);
    assertThat(file.column("scan_angle")).startsWith(-5000).endsWith(7);
    assertThat(file.column("scan_angle_rank")).startsWith(-30).endsWith(127);
    assertThat(file.column("echo")).startsWith(65_535).endsWith(0);
    assertThat(file.column("full")[0]).isNaN();
    assertThat(file.column("full")[101]).isEqualTo(255);
    export(result, "both.ply");
    assertThat(Files.readString(dir.resolve("both.ply"), ISO_8859_1))
        .contains(
            "comment no_data echo 65535\n", "comment code source_file 1 " + dir + "/in/b.las\n");
  }

  @Test
  void textKeepsItsDigitsItsOddColumnsAndItsNames() throws IOException {
    String longName = "a_very_long_name_that_las_cannot_hold";
    List<String> lines =
        new ArrayList<>(List.of("x,y,z,intensity,classification,NormalX," + longName));
    for (int i = 0; i < 50; i++) {
      lines.add(
          "5000" + (10 + i) + ".12345,5400000." + i % 7 + "1," + i % 5 + ",0.5,6," + i + ",1");
    }
    Result result = analyze(Files.write(dir.resolve("scan.csv"), lines), PLANE_FIT);
    Exported file = export(result, "scan.laz");
    assertThat(file.cloud.layout.scale()).containsExactly(1e-5, 0.001, 0.001);
    assertThat(file.column("x")[49]).isCloseTo(500_059.12345, within(1e-9));
    assertThat(file.column("classification")).containsOnly(6);
    assertThat(file.column("return_number")).containsOnly(1);
    assertThat(file.column("input_intensity")).containsOnly(0.5);
    assertThat(file.column("input_NormalX")).endsWith(49);
    assertThat(file.column(longName.substring(0, 32))).containsOnly(1);
    assertThat(warnings).contains("'input_intensity'", longName).doesNotContain("rounds");
  }

  @Test
  void coordinatesOnNoGridAreRoundedAloudAndPlyKeepsThem() {
    List<double[]> points = Scenes.moved(Scenes.hills(10), 100, 5e5, 54e5);
    Result result = analyze(Scenes.text(dir.resolve("a.xyz"), points), "--columns ring,geometry");
    double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
    assertThat(export(result, "a.las").column("x")).containsExactly(x, within(0.51e-7));
    assertThat(warnings).contains("LAS rounds x to 1.0E-7", "'ring'").doesNotContain("geometry");
    assertThat(export(result, "a.ply").column("x")).containsExactly(x);
  }

  @Test
  void undescribedBytesAreKeptAndTooManyAreRefused() {
    LasWriter writer = new LasWriter(6).extraLength(2).fields((r, i) -> r.put(31, (byte) i));
    Result few = analyze(writer.write(dir.resolve("few.las"), patch(0, 0)), PLANE_FIT);
    assertThat(export(few, "few.laz").column("extra_bytes_1")).startsWith(0, 1, 2);
    writer.extraLength(400);
    Result many = analyze(writer.write(dir.resolve("many.las"), patch(0, 0)), PLANE_FIT);
    arris("export", many.folder, "-o", dir.resolve("many.laz")).isRefused("341", ".ply");
    assertThat(Result.names(dir))
        .noneMatch(name -> name.startsWith(".") || name.equals("many.laz"));
  }

  @Test
  void aSystemTooLongForTheHeadFollowsThePoints() {
    String wkt = "LOCAL_CS[\"" + "site ".repeat(14_000) + "\",UNIT[\"metre\",1]]";
    Path scan = new LasWriter(6).wkt(wkt, true).write(dir.resolve("scan.las"), patch(0, 0));
    Result result = analyze(scan, PLANE_FIT);
    for (String name : List.of("a.las", "a.laz", "a.ply")) {
      assertThat(export(result, name).cloud.file.crs().orElseThrow().text()).isEqualTo(wkt);
    }
  }

  @Test
  void anEmptyResultAndOneOfNewPointsAreExported() {
    Result empty = analyze(new LasWriter(6).write(dir.resolve("none.las"), new double[0]));
    Path poles = dir.resolve("poles");
    arris("medial-axis", Scenes.text(dir.resolve("a.xyz"), Scenes.hills(30)), "-o", poles)
        .succeeds();
    Result medial = new Result(poles);
    for (String suffix : List.of(".las", ".laz", ".ply")) {
      assertThat(export(empty, "empty" + suffix).cloud.size()).isZero();
      assertThat(export(medial, "poles" + suffix).cloud.column("radius"))
          .isNotEmpty()
          .hasSize(medial.manifest.path("rows").asInt());
    }
  }

  @Test
  void whatIsNoWholeResultIsRefusedAndNothingIsWritten() throws IOException {
    Result result = analyze(new LasWriter(6).write(dir.resolve("a.las"), patch(0, 0)), PLANE_FIT);
    Path file =
        Files.writeString(Files.createDirectory(dir.resolve("to")).resolve("a.laz"), "mine");
    Object[] export = {"export", result.folder, "-o", file};
    arris(export).isRefused(file, "--overwrite");
    arris("export", result.folder, "-o", dir.resolve("to/a.e57")).isRefused("a.e57", ".laz");
    arris("export", dir.resolve("absent"), "-o", file).isRefused("absent", "no such folder");

    Path part = result.folder.resolve(result.manifest.path("tiles").findValue("file").asText());
    byte[] bytes = Files.readAllBytes(part);
    bytes[100] ^= 1;
    Files.write(part, bytes);
    arris(export, "--overwrite").isRefused(part, "checksum");
    Files.write(part, Arrays.copyOf(bytes, 100));
    arris(export, "--overwrite").isRefused(part.getFileName(), "size");
    Files.delete(part);
    arris(export, "--overwrite").isRefused(part.getFileName(), "missing");
    Files.delete(result.folder.resolve("_SUCCESS"));
    arris(export, "--overwrite").isRefused(result.folder, "_SUCCESS");
    assertThat(file).hasContent("mine");
    assertThat(Result.names(file.getParent())).containsExactly("a.laz");
  }

  @Test
  void anotherFileSystemServesBothEndsAndAFullDiskIsNamed() {
    Result result = analyze(new LasWriter(6).write(dir.resolve("a.las"), patch(0, 0)), PLANE_FIT);
    Path file = dir.resolve("to/a.laz");
    Object[] export = {
      "export", FaultyFileSystem.uri(result.folder), "-o", FaultyFileSystem.uri(file)
    };
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (operation.equals("close")) {
            throw new IOException("No space left on device");
          }
        });
    Outcome full = arris(export);
    full.fails(1, "the disk is full");
    assertThat(full.err).doesNotContain("--resume");
    assertThat(file.getParent()).isEmptyDirectory();
    FaultyFileSystem.heal();
    arris(export).succeeds();
    assertThat(new Exported(file).column("x")).isEqualTo(export(result, "local.las").column("x"));
  }

  /** A file that reads without a warning. */
  private static final class Exported {
    final ReadCloud cloud;

    Exported(Path file) {
      cloud = new ReadCloud(file);
      assertThat(cloud.file.warnings()).isEmpty();
    }

    /** In the order of the input. */
    double[] column(String name) {
      int axis = List.of("x", "y", "z").indexOf(name);
      double[] values = axis < 0 ? cloud.column(name) : cloud.xyz();
      double[] files = cloud.column("source_file");
      double[] indices = cloud.column("source_index");
      return IntStream.range(0, cloud.size())
          .boxed()
          .sorted(
              Comparator.<Integer>comparingDouble(i -> files[i])
                  .thenComparingDouble(i -> indices[i]))
          .mapToDouble(i -> values[axis < 0 ? i : 3 * i + axis])
          .toArray();
    }
  }
}

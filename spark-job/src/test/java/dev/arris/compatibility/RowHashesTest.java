package dev.arris.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.result.Revision;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.Type;
import org.junit.jupiter.api.Test;

/** The computed bits of every command are those stored for this build's {@link Revision}. */
class RowHashesTest extends JobTestBase {
  private static final String ALL_COLUMNS =
      "--columns normal,shape,fit,projection,eigen,feature-size,ring,geometry --feature-cap 1";

  /** Each is a command and its options, then the scene. */
  private static final List<String> RUNS =
      List.of(
          "analyze farm",
          "analyze " + ALL_COLUMNS + " --orient outward farm",
          "analyze --normals pca --neighbors 25 --columns normal --orient 5,5,20 farm",
          "analyze --normals ring --columns normal,shape egg",
          "analyze --normals frontier farm",
          "analyze --normals delaunay --columns normal,fit --feature-cap 2.5 egg",
          "analyze --neighbors 100 --radius 1 --noise 0.01 --crease-angle 30 farm",
          "analyze --columns normal,projection,eigen,ring --crs EPSG:4326 degrees",
          "smooth farm",
          "smooth --method mls --orient outward egg",
          "smooth --method ring --iterations 2 egg",
          "smooth --crs EPSG:4326 degrees",
          "creases farm",
          "creases --orient up --crs EPSG:4326 degrees",
          "resample --spacing 0.3 farm",
          "medial-axis --feature-cap 2.5 egg",
          "mesh farm",
          "mesh --method rings egg",
          "mesh --method sphere egg");

  @Test
  void everyCommandGivesTheStoredHashes() throws IOException {
    Scenes.text(dir.resolve("farm.xyz"), HashedScenes.farm());
    Scenes.text(dir.resolve("egg.xyz"), HashedScenes.egg());
    List<double[]> degrees = HashedScenes.farm();
    degrees.replaceAll(p -> new double[] {5 + p[0] / 7e4, 52 + p[1] / 11e4, p[2]});
    Scenes.text(dir.resolve("degrees.xyz"), degrees);
    List<String> hashes = new ArrayList<>();
    for (String run : RUNS) {
      hashes.add(hash(run) + " " + run);
    }

    Path stored = StoredFiles.source("row-hashes-" + Revision.CURRENT + ".txt");
    if (StoredFiles.RECORDS) {
      record(hashes, stored);
    }
    assertThat(hashes)
        .as("If rows are meant to change, raise Revision.CURRENT; see docs/compatibility.md")
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(stored));
  }

  /** Adds the hashes of new runs. A stored hash is never replaced: that takes a new revision. */
  private static void record(List<String> hashes, Path stored) throws IOException {
    List<String> lines = new ArrayList<>();
    if (Files.exists(stored)) {
      lines.addAll(Files.readAllLines(stored));
    }
    for (String line : hashes) {
      if (lines.stream().noneMatch(known -> known.endsWith(line.substring(line.indexOf(' '))))) {
        lines.add(line);
      }
    }
    Files.write(stored, lines);
  }

  private String hash(String run) throws IOException {
    int lastWord = run.lastIndexOf(' ');
    Path input = dir.resolve(run.substring(lastWord + 1) + ".xyz");
    boolean isMesh = run.startsWith("mesh");
    Path out = dir.resolve(RUNS.indexOf(run) + (isMesh ? ".ply" : ""));
    arris(run.substring(0, lastWord), input, "--tile-points 2200 -o", out).succeeds();
    if (isMesh) {
      assertThat(Files.size(out)).as(run).isGreaterThan(10_000);
      return digest(Files.readAllBytes(out));
    }
    Result result = new Result(out);
    List<Result.Row> rows = result.unsortedRows();
    assertThat(rows).as(run).hasSizeGreaterThan(20);
    if (result.manifest.has("lines")) {
      rows.addAll(result.rowsOf(result.manifest.at("/lines/file").asText()));
    }
    String text =
        rows.stream().map(row -> bits(row.group())).sorted().collect(Collectors.joining("\n"));
    return digest(text.getBytes(UTF_8));
  }

  /** Every value but the input's path, in a form that no version of Java prints differently. */
  private static String bits(Group group) {
    StringBuilder text = new StringBuilder();
    for (Type field : group.getType().getFields()) {
      String name = field.getName();
      text.append(' ').append(name).append('=');
      for (int i = 0; i < group.getFieldRepetitionCount(name) && !name.equals("source_file"); i++) {
        text.append(field.isPrimitive() ? bits(group, field, i) : bits(group.getGroup(name, i)));
      }
    }
    return text.toString();
  }

  private static String bits(Group group, Type field, int index) {
    String name = field.getName();
    switch (field.asPrimitiveType().getPrimitiveTypeName()) {
      case FLOAT:
        return Float.toHexString(group.getFloat(name, index));
      case DOUBLE:
        return Double.toHexString(group.getDouble(name, index));
      case BINARY:
        return Arrays.toString(group.getBinary(name, index).getBytes());
      default:
        return group.getValueToString(group.getType().getFieldIndex(name), index);
    }
  }

  private static String digest(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString().replace("-", "");
  }
}

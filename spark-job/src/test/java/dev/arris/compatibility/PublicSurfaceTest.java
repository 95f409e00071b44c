package dev.arris.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.arris.testing.FaultyFileSystem;
import dev.arris.testing.JobTestBase;
import dev.arris.testing.Result;
import dev.arris.testing.Scenes;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.junit.jupiter.api.Test;

/**
 * Lists all that a user's program can rely on, as that program would find it, and compares the list
 * with {@code public-surface.txt}.
 */
class PublicSurfaceTest extends JobTestBase {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]+)  +[A-Z]");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^ {2,6}((?:-\\w, )?)(--[a-z-]+)(=\\S+)?");
  private static final Pattern CHOICES = Pattern.compile("is not one of ([a-z, -]+)\\.");

  private final SortedSet<String> surface = new TreeSet<>();

  @Test
  void nothingHasGoneOrChanged() throws IOException {
    Path scan = StoredFiles.unpack("release-1", dir.resolve("stored")).resolve("house.las");
    addFlags();
    addResults(scan);
    addExitCodes(scan);
    addApi();

    Path file = StoredFiles.source("public-surface.txt");
    SortedSet<String> promised = new TreeSet<>(Files.readAllLines(file));
    assertThat(promised)
        .filteredOn(line -> !surface.contains(line))
        .as("what users rely on must not go or change")
        .isEmpty();
    if (StoredFiles.RECORDS) {
      Files.write(file, surface);
    }
    assertThat(surface)
        .as("-Darris.record adds what is new to the promises; see docs/compatibility.md")
        .isSubsetOf(Files.readAllLines(file));
  }

  private void addFlags() {
    for (Matcher command = COMMAND.matcher(arris("--help").succeeds().out); command.find(); ) {
      String name = command.group(1);
      for (Matcher flag = FLAG.matcher(arris(name, "--help").succeeds().out); flag.find(); ) {
        String value = Objects.requireNonNullElse(flag.group(3), "");
        surface.add("flag " + name + " " + flag.group(1) + flag.group(2) + value);
        if (value.matches("=(GROUP|METHOD).*")) {
          Matcher choices = CHOICES.matcher(arris(name, "in -o out", flag.group(2), "?").err);
          assertThat(choices.find()).isTrue();
          for (String choice : choices.group(1).split(", ", -1)) {
            surface.add("choice " + name + " " + flag.group(2) + " " + choice);
          }
        }
      }
    }
  }

  private void addResults(Path scan) throws IOException {
    Path empty = Files.createFile(dir.resolve("empty.las"));
    Path text = Scenes.text(dir.resolve("few.xyz"), Scenes.lattice(6, 1, 0, 0));
    for (String run :
        List.of(
            "analyze",
            "analyze --columns normal,shape,fit,projection,eigen,feature-size,ring,geometry",
            "analyze --orient outward --noise 0.01 --skip-unreadable",
            "analyze --orient 0,0,9 --crs EPSG:26910+6360 --fields x,y,z --decimal point",
            "creases",
            "smooth --method ring",
            "resample --spacing 0.5",
            "medial-axis")) {
      Path out = Files.createTempDirectory(dir, "out");
      Object[] inputs = {run.contains("--crs") ? text : scan};
      arris(run, inputs, run.contains("--skip") ? empty : inputs, "-o", out).succeeds();
      Result result = new Result(out);
      String command = run.split(" ", -1)[0];
      addKeys("manifest " + command + " ", result.manifest);
      addColumns(
          "column " + command + " ", out.resolve(result.manifest.at("/tiles/0/file").asText()));
      if (result.manifest.has("lines")) {
        String lines = result.manifest.at("/lines/file").asText();
        addColumns("column " + command + " " + lines + " ", out.resolve(lines));
      }
      Result.names(out).stream()
          .filter(name -> name.startsWith("_"))
          .forEach(name -> surface.add("file " + command + " " + name));
    }
  }

  /** The content of {@code crs_projjson} follows its own standard. */
  private void addKeys(String path, JsonNode json) {
    surface.add(path + " " + json.getNodeType().name().toLowerCase(Locale.ROOT));
    if (json.isArray()) {
      json.forEach(member -> addKeys(path + "[]", member));
    } else if (!path.endsWith("/crs_projjson")) {
      json.fieldNames().forEachRemaining(key -> addKeys(path + "/" + key, json.get(key)));
    }
  }

  private void addColumns(String prefix, Path file) throws IOException {
    var path = new org.apache.hadoop.fs.Path(file.toUri());
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(path, new Configuration()))) {
      reader
          .getFileMetaData()
          .getSchema()
          .getFields()
          .forEach(field -> surface.add(prefix + field.toString().replaceAll("\\s+", " ")));
      reader.getFileMetaData().getKeyValueMetaData().keySet().stream()
          .filter(key -> !key.equals("writer.model.name"))
          .forEach(key -> surface.add(prefix + "footer " + key));
    }
  }

  private void addExitCodes(Path scan) {
    Path out = dir.resolve("out");
    Object[] analyze = {"analyze", scan, PLANE_FIT, "-o", FaultyFileSystem.uri(out)};
    surface.add("exit done " + arris(analyze).status);
    surface.add("exit up to date " + arris(analyze, "--resume").status);
    surface.add("exit output exists " + arris(analyze).status);
    surface.add("exit cannot resume " + arris(analyze, "--resume --radius 3").status);
    surface.add("exit no command " + arris().status);
    surface.add("exit unknown flag " + arris(analyze, "--unknown").status);
    surface.add("exit bad value " + arris(analyze, "--radius -1").status);
    surface.add("exit missing input " + arris("info", dir.resolve("missing.las")).status);
    surface.add("exit no result to export " + arris("export", dir, "-o", dir + "/a.las").status);
    FaultyFileSystem.inject(
        (operation, name) -> {
          if (name.startsWith("part-")) {
            throw new IOException("connection reset");
          }
        });
    surface.add("exit failed write " + arris(analyze, "--overwrite").status);
  }

  private void addApi() {
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.arris.api")) {
      Class<?> type = found.reflect();
      if (Modifier.isPublic(type.getModifiers()) && !type.getSimpleName().endsWith("Test")) {
        surface.add("api " + type.toGenericString());
        Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
            .filter(member -> member.getDeclaringClass() != Object.class)
            .forEach(member -> surface.add("api " + member.toGenericString()));
        Stream.of(type.getFields()).forEach(field -> surface.add("api " + field.toGenericString()));
      }
    }
  }
}

package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.testing.Outcome;
import dev.arris.testing.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the examples out of {@code docs/api.md}, compiles them and runs them. */
class ApiExamplesIT {
  private static final Pattern LISTING =
      Pattern.compile("(?s)`(\\w+\\.\\w+)`:\n\n```\\w+\n(.*?)```");

  @TempDir Path dir;

  private String manual;

  @BeforeEach
  void extract() throws IOException {
    manual = Files.readString(Command.ROOT.resolve("docs/api.md"));
    List<String> names = new ArrayList<>();
    for (Matcher listing = LISTING.matcher(manual); listing.find(); ) {
      names.add(listing.group(1));
      Files.writeString(dir.resolve(listing.group(1)), listing.group(2));
    }
    assertThat(names).containsExactly("shapes.py", "Walls.scala", "Edges.java", "Roof.java");
  }

  @Test
  void theArraysNeedNothingButTheJar() throws Exception {
    Outcome roof =
        Command.run(dir, Map.of(), Command.JAVA, "-cp", Clone.get().jar, "Roof.java").succeeds();
    assertThat(manual).contains("```text\n" + roof.out + "```");
  }

  /** PySpark's JVM runs the other two as well, which spares two starts of Spark. */
  @Test
  void pythonScalaAndJavaGiveWhatTheCommandLineGives() throws Exception {
    Clone clone = Clone.get();
    Files.createSymbolicLink(dir.resolve("arris-demo"), clone.demo);
    Path jar = Files.copy(clone.jar, dir.resolve("arris.jar"));
    Path classes = Files.createDirectory(dir.resolve("classes"));
    Object[] classPath = {"-cp", Path.of(jar + File.pathSeparator + PySpark.jars(dir))};
    Command.run(
            dir,
            Map.of(),
            Command.JAVA,
            classPath,
            "scala.tools.nsc.Main -usejavacp -d",
            classes,
            "Walls.scala")
        .succeeds();
    Command.run(
            dir,
            Map.of(),
            Command.JAVA.resolveSibling("javac"),
            classPath,
            "-proc:none -d",
            classes,
            "Edges.java")
        .succeeds();
    Command.run(
            dir, Map.of(), Command.JAVA.resolveSibling("jar"), "cf examples.jar -C", classes, ".")
        .succeeds();

    Path script = Python.SCRIPTS.resolve("run_api_examples.py");
    String out =
        PySpark.submit(dir, "--jars arris.jar,examples.jar", script, "shapes.py Walls Edges")
            .succeeds()
            .out;

    Result demo = new Result(clone.demo);
    JsonNode shapes = demo.manifest.at("/counts/shape");
    long walls =
        demo.rows().stream()
            .filter(row -> row.hasNormal() && Math.abs(row.number("normal_z")) < 0.1)
            .count();
    assertThat(out)
        .containsPattern("\\| *flat\\| *" + shapes.path("flat") + "\\|")
        .contains(
            "\n" + walls + " points lie on walls",
            "\n" + shapes.path("edge") + " points lie on edges");
  }
}

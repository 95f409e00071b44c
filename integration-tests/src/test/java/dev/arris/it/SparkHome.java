package dev.arris.it;

import dev.arris.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** As much of a Spark distribution as {@code deploy/submit.sh} needs, made of Maven's jars. */
final class SparkHome {
  /** Spark's own script ends in the same two calls: one makes a command, and the other runs it. */
  private static final String SPARK_SUBMIT =
      String.join(
          "\n",
          "#!/usr/bin/env bash",
          "words=()",
          "while IFS= read -r -d '' word; do words+=(\"$word\"); done < <(",
          "  \"$JAVA_HOME/bin/java\" -cp \"$SPARK_HOME/jars/*\" org.apache.spark.launcher.Main \\",
          "    org.apache.spark.deploy.SparkSubmit \"$@\")",
          "# The first word ends what the launcher has to say, and the second is java.",
          "exec \"$JAVA_HOME/bin/java\" \"${words[@]:2}\"",
          "");

  final Path home;
  final Map<String, String> environment;

  /** The Spark that the jar was built against. */
  SparkHome(Path folder) throws IOException {
    this(
        folder, Files.readString(Command.ROOT.resolve("spark-job/target/spark.classpath")), "2.12");
  }

  SparkHome(Path folder, String classPath, String scalaVersion) throws IOException {
    home = folder.resolve("spark-" + scalaVersion);
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String jar : classPath.strip().split(File.pathSeparator, -1)) {
      Files.copy(Path.of(jar), jars.resolve(Path.of(jar).getFileName()));
    }
    Path script = Files.createDirectory(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(script, SPARK_SUBMIT);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    environment =
        Map.of(
            "SPARK_HOME", home.toString(),
            "SPARK_SCALA_VERSION", scalaVersion,
            "JAVA_HOME", System.getProperty("java.home"));
  }

  /** The options that give the driver and the executors more classes. */
  static Object[] classPath(String... entries) {
    String path = String.join(File.pathSeparator, entries);
    return new Object[] {
      "--driver-class-path",
      Path.of(path),
      "--conf",
      Path.of("spark.executor.extraClassPath=" + path)
    };
  }

  /** The jar or folder that holds a class. */
  static String location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  /** Runs {@code deploy/submit.sh} with small executors of one core. */
  Outcome submit(Object... words) throws Exception {
    return Command.run(
        home,
        environment,
        Command.ROOT.resolve("deploy/submit.sh"),
        "--driver-memory 768m --conf spark.executor.memory=768m --conf spark.executor.cores=1",
        "--conf spark.driver.host=127.0.0.1 --conf spark.ui.enabled=false",
        "--conf spark.executor.extraJavaOptions=" + Command.SHORT_LIVED,
        words);
  }
}

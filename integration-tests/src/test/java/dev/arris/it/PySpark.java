package dev.arris.it;

import dev.arris.testing.Outcome;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The Spark that {@code pip install pyspark} brings. */
final class PySpark {
  private static final String LOOPBACK_ONLY =
      "spark.driver.host 127.0.0.1\nspark.ui.enabled false\nspark.sql.shuffle.partitions 2\n";

  private PySpark() {}

  static Outcome submit(Path folder, Object... words) throws Exception {
    return Command.run(folder, environment(folder), Python.program("spark-submit"), words);
  }

  /** As in the activated environment. Spark's settings are left in the folder. */
  static Map<String, String> environment(Path folder) throws Exception {
    Files.writeString(folder.resolve("spark-defaults.conf"), LOOPBACK_ONLY);
    return Map.of(
        "PATH",
        Python.program("python").getParent() + File.pathSeparator + System.getenv("PATH"),
        "SPARK_CONF_DIR",
        folder.toString());
  }

  /** All of its jars, which include the Scala compiler, as an entry of a class path. */
  static String jars(Path folder) throws Exception {
    Path finder = Python.program("find_spark_home.py");
    Outcome home = Command.run(folder, Map.of(), Python.program("python"), finder).succeeds();
    return home.out.strip() + "/jars/*";
  }
}

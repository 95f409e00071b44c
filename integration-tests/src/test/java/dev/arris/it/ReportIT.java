package dev.arris.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.arris.io.LasWriter;
import dev.arris.testing.Scenes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code _report.html} in a real browser. */
class ReportIT {
  private static final String MARKUP_SYSTEM =
      "LOCAL_CS[\"</title></code></script><script>alert(1)</script><marquee>\",UNIT[\"metre\",1]]";

  @Test
  void thePageWorksOfflineAndTextStaysText(@TempDir Path dir) throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    // The CI script installs it, so there its absence is a failure.
    assumeTrue(System.getenv("CI") != null || chromium.isPresent(), "chromium is not on the PATH");

    Path scans = Files.createDirectory(dir.resolve("<img src=x onerror=alert(2)> & {}"));
    double[] points = Scenes.flat(Scenes.hills(30));
    for (String name :
        new String[] {"\"'><svg onload=alert(3)>.las", "<!-- &amp; " + "w".repeat(200) + ".las"}) {
      new LasWriter(6).wkt(MARKUP_SYSTEM, false).write(scans.resolve(name), points);
    }
    Files.writeString(scans.resolve("<script>alert(4) .las"), "no points");
    Clone clone = Clone.get();
    Command.run(
            dir,
            Map.of(),
            clone.root.resolve("arris"),
            "analyze",
            scans,
            "-o odd --skip-unreadable")
        .succeeds();

    Python.run(dir, "browse_report.py", chromium.orElseThrow(), clone.demo, "odd").succeeds();
  }
}

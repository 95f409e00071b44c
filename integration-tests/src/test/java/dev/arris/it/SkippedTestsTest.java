package dev.arris.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the nested classes under a real JUnit, and summarizes the logs that it writes. */
class SkippedTestsTest {
  @TempDir Path dir;

  @Test
  void groupsEveryKindOfSkipByItsReason() throws Exception {
    run(dir, Mixed.class);
    run(dir, AbortedClass.class);
    assertThat(SkippedTests.summarize(dir).replace("SkippedTestsTest$", "").lines())
        .containsExactly(
            "Tests run: 2. Skipped: 3 tests and 2 whole groups of tests.",
            "",
            "1 whole group of tests: chromium is not on the PATH",
            "  Install Chromium.",
            "    AbortedClass (all of it)",
            "",
            "2 tests and 1 whole group of tests: real scans or models are missing",
            "  Give their folder with -Darris.data=FOLDER."
                + " docs/testing.md says what it must hold.",
            "    Mixed.someCases (2 cases)",
            "    Mixed.noCases (all of it)",
            "",
            "1 test: waits for a fix",
            "  See the condition in the test, and add its remedy to SkipReason.",
            "    Mixed.disabled");
  }

  @Test
  void countsNothingOfAnEarlierRun() throws Exception {
    run(dir.resolve("earlier"), Mixed.class);
    assertThat(SkippedTests.summarize(dir.resolve("now")))
        .isEqualTo("Tests run: 0. Skipped: none.\n");
  }

  @Test
  void namesALogThatWasCutShort() throws Exception {
    Path log = Files.writeString(dir.resolve("open-test-report.xml"), "<events><started");
    assertThat(SkippedTests.summarize(dir)).contains(log + " cannot be read");
  }

  private static void run(Path logs, Class<?> tests) {
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(tests))
                .configurationParameter("junit.platform.reporting.open.xml.enabled", "true")
                .configurationParameter(
                    "junit.platform.reporting.output.dir", logs + "/{uniqueNumber}")
                .build());
  }

  static class Mixed {
    static IntStream absentCases() {
      assumeTrue(false, "no sample data in /data");
      return IntStream.of(1);
    }

    @Test
    void passes() {}

    @Test
    @Disabled("waits for a fix")
    void disabled() {}

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void someCases(int file) {
      assumeTrue(file == 1, "no sample data at /data/" + file + ".laz");
    }

    @ParameterizedTest
    @MethodSource("absentCases")
    void noCases(int file) {
      assertThat(file).isPositive();
    }
  }

  static class AbortedClass {
    @BeforeAll
    static void needsABrowser() {
      assumeTrue(false, "chromium is not on the PATH");
    }

    @Test
    void neverStarts() {}
  }
}

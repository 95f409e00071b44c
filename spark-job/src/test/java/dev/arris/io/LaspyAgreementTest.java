package dev.arris.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every byte of every record, and the name and value of every column, are those of laspy. */
class LaspyAgreementTest {
  static Stream<String[]> fixtures() {
    return Fixtures.table("fixtures.tsv");
  }

  static Stream<String[]> samples() {
    return Fixtures.table("samples.tsv");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fixtures")
  void decodesThePointsThatOtherWritersCompressed(String name, String digests, @TempDir Path dir) {
    Path file = Fixtures.copy(name, dir);
    assertDigests(new ReadCloud(file), digests);
    assertDigests(new ReadCloud(file, 1), digests);
    assertThat(ReadCloud.open(file).warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void readsRealFilesOrRefusesBrokenOnes(String name, String digests) {
    Path data = Path.of(System.getProperty("arris.data", "absent")).toAbsolutePath().normalize();
    assumeTrue(Files.isDirectory(data), "no sample data in " + data);
    if (digests.equals("refused")) {
      assertThat(ReadCloud.refusal(data.resolve(name))).containsAnyOf("promises", "LASzip record");
    } else {
      assertDigests(new ReadCloud(data.resolve(name), 100_000), digests);
    }
  }

  private static void assertDigests(ReadCloud cloud, String expected) {
    assertThat(Digest.of(cloud, Integer.parseInt(expected.split("\t", -1)[2]))).isEqualTo(expected);
  }
}

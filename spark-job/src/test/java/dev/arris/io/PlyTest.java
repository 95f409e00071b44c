package dev.arris.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.reader.InputFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest {
  private static final String AXES = "property float x~property float y~property float z~";

  @TempDir Path dir;

  /** A face comes first, and vertex i is at i, 0.5, -i with a list of its own. */
  static byte[] mesh(String format, int count) {
    String header =
        "ply\r\nformat "
            + format
            + " 1.0\r\ncomment by é\r\nelement face 1\r\nproperty list uchar int v\r\nelement vertex "
            + count
            + "\r\nproperty double x\r\nproperty float32 y\r\nproperty list uint8 short seen\r\nproperty int z\r\nproperty ushort normal_x\r\nend_header\r\n";
    StringBuilder text = new StringBuilder("2 0 1\n");
    ByteBuffer bytes =
        ByteBuffer.allocate(9 + 21 * count)
            .order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    bytes.put((byte) 2).putInt(0).putInt(1);
    for (int i = 0; i < count; i++) {
      text.append(i).append(" 0.5 1 9 ").append(-i).append(" 65535\n");
      bytes
          .putDouble(i)
          .putFloat(0.5f)
          .put((byte) 1)
          .putShort((short) 9)
          .putInt(-i)
          .putShort((short) -1);
    }
    return Fixtures.join(
        header.getBytes(UTF_8),
        format.equals("ascii") ? text.toString().getBytes(UTF_8) : bytes.array());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary_little_endian", "binary_big_endian"})
  void readsVerticesAfterFacesAndAroundLists(String format) {
    byte[] bytes = mesh(format, 25_000);
    ReadCloud cloud = new ReadCloud(Fixtures.write(dir.resolve("a.ply"), bytes), 1000);
    assertThat(cloud.file.splits(1000)).hasSize(3);
    assertThat(cloud.xyz())
        .isEqualTo(
            IntStream.range(0, 25_000)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(new double[] {i, 0.5, -i}))
                .toArray());
    assertThat(cloud.texts("normal_x")).containsOnly("65535");
    assertThat(cloud.file.warnings()).singleElement().asString().contains("'seen' is a list");
    Path cut = Fixtures.write(dir.resolve("cut.ply"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(ReadCloud.refusal(cut)).contains("promises 25000 points");
  }

  @Test
  void readsTextThatWasSavedAsUtf16() {
    byte[] plain = mesh("ascii", 15_000);
    Path file = dir.resolve("a.ply");
    double[] clean = new ReadCloud(Fixtures.write(file, plain)).xyz();
    Fixtures.write(file, new String(plain, UTF_8).getBytes(UTF_16));
    assertThat(new ReadCloud(file, 1000).xyz()).isEqualTo(clean);
    Fixtures.write(file, new String(mesh("binary_big_endian", 2), UTF_8).getBytes(UTF_16));
    assertThat(ReadCloud.refusal(file)).contains("binary data", "UTF-16");
  }

  @Test
  void joinsTheCommentsThatHoldACrs() {
    String text =
        "ply~format ascii 1.0~comment crs LOCAL_CS[\"a%20~comment crs + %C3%A9 5%\"]~element vertex 0~"
            + AXES
            + "end_header~";
    InputFile file = ReadCloud.open(Fixtures.write(dir.resolve("a.ply"), text.replace('~', '\n')));
    assertThat(file.crs().orElseThrow().name()).isEqualTo("a + é 5%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ascii 1.0~element vertex 1~"
            + AXES
            + "end_header~1 2 3~4 5 6 | line 9 follows the last row",
        "ascii 1.0~element vertex 1~" + AXES + "end_header~1 2 | line 8 has 2 values",
        "ascii 1.0~element vertex 1~"
            + AXES
            + "property uchar r~end_header~1 2 3 256 | line 9 has '256' in column 4",
        "ascii 1.0~element vertex 999999999999999~" + AXES + "end_header~1 2 3 | ends after 1",
        "binary_big_endian 1.0~element vertex 999999999999999~"
            + AXES
            + "end_header~ | ends after 0",
        "binary_big_endian 1.0~element vertex 0~"
            + AXES
            + "end_header~123456789012 | 12 bytes follow",
        "ascii 1.0~element vertex -1~end_header | counts 'vertex' as '-1'",
        "ascii 1.0~element vertex 0~property half x~end_header | unknown type 'half'",
        "ascii 1.0~element vertex 0 | no end_header"
      })
  void refusesWithTheCause(String text, String problem) {
    Path file = Fixtures.write(dir.resolve("a.ply"), "ply\nformat " + text.replace('~', '\n'));
    assertThat(ReadCloud.refusal(file)).contains(problem);
  }
}

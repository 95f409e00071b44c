package dev.arris.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ning.compress.lzf.LZFEncoder;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PcdTest {
  private static final int COLOR = 0xFFC01020; // As a float, this is NaN.

  @TempDir Path dir;

  /** Point i is at i, 2, 3, but every third has no position. */
  static byte[] organized(String data, int count) {
    String header =
        "# .PCD v0.7\nVERSION .7\nFIELDS x y z _ rgb h\nSIZE 4 4 8 1 4 2\nTYPE F F F U F I\nCOUNT 1 1 1 2 1 2\nWIDTH "
            + count / 2
            + "\nHEIGHT 2\nPOINTS "
            + count
            + "\nDATA "
            + data
            + "\n";
    int[] starts = {0, 4, 8, 16, 18, 22, 26};
    StringBuilder text = new StringBuilder(header);
    byte[] records = new byte[26 * count];
    ByteBuffer rows = Fixtures.view(records);
    for (int i = 0; i < count; i++) {
      text.append(i % 3 == 1 ? "nan" : i)
          .append(" 2 3 0 0 ")
          .append(Integer.toUnsignedString(COLOR))
          .append(" 7 -8\n");
      rows.putFloat(i % 3 == 1 ? Float.NaN : i)
          .putFloat(2)
          .putDouble(3)
          .putShort((short) 0)
          .putInt(COLOR)
          .putShort((short) 7)
          .putShort((short) -8);
    }
    if (!data.equals("binary_compressed")) {
      return data.equals("ascii")
          ? text.toString().getBytes(UTF_8)
          : Fixtures.join(header.getBytes(UTF_8), records);
    }
    ByteBuffer columns = ByteBuffer.allocate(26 * count);
    for (int field = 0; field < 6; field++) {
      for (int i = 0; i < count; i++) {
        columns.put(records, 26 * i + starts[field], starts[field + 1] - starts[field]);
      }
    }
    // Spark's LZF library puts seven bytes of its own before a block.
    byte[] chunk = LZFEncoder.safeEncode(columns.array());
    byte[] block = new byte[chunk.length + 1];
    Fixtures.view(block)
        .putInt(chunk.length - 7)
        .putInt(26 * count)
        .put(chunk, 7, chunk.length - 7);
    return Fixtures.join(header.getBytes(UTF_8), block);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary", "binary_compressed"})
  void keepsThePlacesOfPointsBetweenGaps(String data) {
    byte[] bytes = organized(data, 2000);
    ReadCloud cloud = new ReadCloud(Fixtures.write(dir.resolve("a.pcd"), bytes), 300);
    long[] valid = LongStream.range(0, 2000).filter(i -> i % 3 != 1).toArray();
    assertThat(cloud.indices()).isEqualTo(valid);
    assertThat(cloud.xyz())
        .isEqualTo(
            Arrays.stream(valid)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(new double[] {i.doubleValue(), 2, 3}))
                .toArray());
    assertThat(cloud.layout.attributes()).hasToString("[rgb (uint32), h_0 (int16), h_1 (int16)]");
    assertThat(cloud.texts("rgb")).containsOnly(Integer.toUnsignedString(COLOR));
    assertThat(cloud.texts("h_1")).containsOnly("-8");
    Path cut = Fixtures.write(dir.resolve("cut.pcd"), Arrays.copyOf(bytes, bytes.length - 100));
    assertThat(ReadCloud.refusal(cut)).contains("promises 2000 points");
  }

  @ParameterizedTest
  @CsvSource({
    "COUNT 1 1 1 2 1 2, COUNT 1 1 1 2 1 2000000000, over 4096 values",
    "COUNT 1 1 1 2 1 2, COUNT 1 1 1, differ in length",
    "HEIGHT 2, HEIGHT 3, is not its 20 POINTS",
    "SIZE 4, SIZE 3, has no SIZE",
    "x y z, x y w, do not name each of x",
    "DATA ascii, DATA zip, unknown kind of data"
  })
  void refusesAHeaderThatMakesNoSense(String sound, String damaged, String problem) {
    String text = new String(organized("ascii", 20), UTF_8).replace(sound, damaged);
    assertThat(ReadCloud.refusal(Fixtures.write(dir.resolve("a.pcd"), text))).contains(problem);
  }
}

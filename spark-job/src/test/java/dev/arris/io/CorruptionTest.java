package dev.arris.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.arris.io.crs.CommonSystem;
import dev.arris.io.crs.CoordinateSystem;
import dev.arris.io.file.BadInputException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to sound files. The property {@code arris.fuzz} sets the number of seeds. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class CorruptionTest {
  private static final int SEEDS = Integer.getInteger("arris.fuzz", 250);
  private static final long MOST_ALLOCATED = 64 << 20;
  private static final int[] EXTREMES = {0, 1, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, 0xFFFF};
  private static final String SYNTAX = "0199-.,; \t\n\"#";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.las",
        "plain.csv",
        "counted.pts",
        "wide.txt",
        "packed.csv.gz",
        "ascii.ply",
        "binary_big_endian.ply",
        "ascii.pcd",
        "binary.pcd",
        "binary_compressed.pcd",
        "geo.parquet",
        "format-3.laz",
        "format-5.laz",
        "format-8.laz",
        "version-4.laz",
        "variable-1.laz",
        "variable-6.laz",
        "unchunked.laz",
        "empty-6.laz"
      })
  void givesDataOrARefusalWithLittleMemory(String name) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long thread = Thread.currentThread().getId();
    byte[] sound = sound(name);
    assertThat(isRefused(name, sound)).isFalse();
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      long before = threads.getThreadAllocatedBytes(thread);
      try {
        refused += isRefused(name, damage(sound, new Random(seed))) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
      assertThat(threads.getThreadAllocatedBytes(thread) - before)
          .as("seed %d", seed)
          .isLessThan(MOST_ALLOCATED);
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz", "unchunked.laz"})
  void noticesMostFlippedBitsInCompressedData(String name) {
    byte[] sound = Fixtures.bytes(name);
    int start = Fixtures.pointsStart(sound);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < SEEDS; trial++) {
      byte[] bytes = sound.clone();
      bytes[start + random.nextInt(bytes.length - start)] ^= (byte) (1 << random.nextInt(8));
      refused += isRefused(name, bytes) ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(SEEDS * 3 / 4);
  }

  private boolean isRefused(String name, byte[] bytes) {
    try {
      ReadCloud cloud = new ReadCloud(Fixtures.write(dir.resolve(name), bytes), 100);
      assertThat(Arrays.stream(cloud.xyz()).allMatch(Double::isFinite)).isTrue();
      new CommonSystem(List.of(cloud.file), Map.of(), null)
          .system()
          .ifPresent(CoordinateSystem::projJson);
      return false;
    } catch (BadInputException e) {
      assertThat(e.getMessage()).startsWith(dir.resolve(name) + ": ");
      return true;
    }
  }

  private byte[] sound(String name) {
    if (name.endsWith(".las")) {
      LasWriter writer =
          new LasWriter(7)
              .epsg(2154)
              .extra("a", 24, 2, 1)
              .wkt(CoordinateSystemTest.ESRI_UTM_17, true);
      return writer.toBytes(Fixtures.points(20, 0, 0));
    }
    String kind = name.substring(0, name.indexOf('.'));
    String table = "# scan\nx,y,z,i,note\n" + "1.5,-2e3,\"3\",,é\r\n".repeat(40);
    switch (name.substring(kind.length())) {
      case ".csv":
        return table.getBytes(UTF_8);
      case ".txt":
        return table.getBytes(Charset.forName("UTF-16"));
      case ".csv.gz":
        return Fixtures.gzip(table.getBytes(UTF_8));
      case ".pts":
        return ("20\n" + "1,5 2 3 -4\n".repeat(20)).repeat(2).getBytes(UTF_8);
      case ".ply":
        return PlyTest.mesh(kind, 20);
      case ".pcd":
        return PcdTest.organized(kind, 20);
      case ".parquet":
        return ParquetFileTest.geoParquet(dir, 20);
      default:
        return Fixtures.bytes(name);
    }
  }

  /** Aims mostly at the counts and positions: in the header, around the first point, at the end. */
  private static byte[] damage(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    int start = sound[0] == 'L' ? Fixtures.pointsStart(sound) : 0;
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int[] places = {
        start == 0 ? random.nextInt(260) : 90 + random.nextInt(170),
        start - 60 + random.nextInt(200),
        bytes.length - random.nextInt(24),
        random.nextInt(bytes.length)
      };
      int at = Math.max(0, Math.min(places[random.nextInt(places.length)], bytes.length - 4));
      if (start == 0 && random.nextBoolean()) {
        bytes[at] = (byte) SYNTAX.charAt(random.nextInt(SYNTAX.length()));
      } else if (random.nextBoolean()) {
        bytes[at] = (byte) random.nextInt();
      } else {
        Fixtures.view(bytes).putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
      }
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}

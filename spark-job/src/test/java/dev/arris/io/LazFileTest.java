package dev.arris.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arris.io.reader.InputFile;
import dev.arris.io.reader.Split;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures named by a format have 300 points; those of formats 3 and 8 are in three chunks. */
class LazFileTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz"})
  void case15SplitsAtChunks(String name) {
    InputFile file = ReadCloud.open(Fixtures.copy(name, dir));
    assertThat(file.splits(1)).extracting(Split::points).containsExactly(110L, 110L, 80L);
    assertThat(file.splits(200)).extracting(Split::points).containsExactly(110L, 190L);
    assertThat(file.splits(300)).extracting(Split::points).containsExactly(300L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"variable-1.laz", "variable-6.laz"})
  void splitsAtChunksOfAnySize(String name) {
    List<Split> splits = ReadCloud.open(Fixtures.copy(name, dir)).splits(1);
    assertThat(splits).extracting(Split::points).containsExactly(1L, 25L, 2L, 12L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz"})
  void case15ReadsChunksPast2GiB(String name) throws IOException {
    byte[] bytes = Fixtures.bytes(name);
    int start = Fixtures.pointsStart(bytes);
    long gap = 0xFFFF_FF00L - start;
    Fixtures.view(bytes).putLong(start, Fixtures.chunkTable(bytes) + gap);
    Fixtures.view(bytes).putInt(96, (int) (start + gap));
    ReadCloud cloud = new ReadCloud(Fixtures.withGap(dir.resolve("far.laz"), bytes, start, gap), 1);
    assertThat(cloud.file.splits(1).get(1).start()).isGreaterThan(1L << 32);
    assertThat(cloud.records).isEqualTo(original(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-7", "format-8", "format-10", "steady-color", "steady-infrared"})
  void case25GivesTheSameCoordinatesInEveryLayeredFormat(String name) {
    assertThat(new ReadCloud(Fixtures.copy(name + ".laz", dir)).xyz())
        .isEqualTo(new ReadCloud(Fixtures.copy("format-6.laz", dir)).xyz());
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz", "variable-1.laz"})
  void findsATableWhosePositionIsAtTheEnd(String name) {
    byte[] whole = Fixtures.bytes(name);
    byte[] bytes = Arrays.copyOf(whole, whole.length + 8);
    Fixtures.view(bytes).putLong(whole.length, Fixtures.chunkTable(whole));
    Fixtures.view(bytes).putLong(Fixtures.pointsStart(bytes), -1);
    ReadCloud cloud = new ReadCloud(write(bytes), 1);
    assertThat(cloud.records).isEqualTo(original(name));
    assertThat(cloud.file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz", "variable-6.laz"})
  void scansForTheChunksWhenTheTableIsMissingOrDisplaced(String name) {
    byte[] whole = Fixtures.bytes(name);
    int start = Fixtures.pointsStart(whole);
    int table = Fixtures.chunkTable(whole);
    int chunks = ReadCloud.open(Fixtures.copy(name, dir)).splits(1).size();
    for (long position : new long[] {-1, 0, start, table - 54, table + 54, Long.MIN_VALUE}) {
      for (int length : new int[] {whole.length, table + 5, table}) {
        byte[] bytes = Arrays.copyOf(whole, length);
        Fixtures.view(bytes).putLong(start, position);
        ReadCloud cloud = new ReadCloud(write(bytes), 1);
        assertThat(cloud.records).isEqualTo(original(name));
        assertThat(cloud.file.splits(1)).hasSize(chunks);
        assertThat(cloud.file.warnings()).singleElement().asString().contains("chunk table");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "format-3.laz, 300, 1\\d\\d",
    "format-8.laz, 300, 110",
    "unchunked.laz, 300, 1\\d\\d",
    "variable-6.laz, 40, 1"
  })
  void case24NamesBothCountsOfACutFile(String name, int promised, String held) {
    byte[] bytes = Fixtures.bytes(name);
    assertThat(ReadCloud.refusal(write(Arrays.copyOf(bytes, bytes.length * 6 / 10))))
        .containsPattern(
            "promises " + promised + " points but the data ends after " + held + "\\b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"full-chunks-1.laz", "variable-1.laz", "variable-6.laz"})
  void refusesACutAnywhereInThePoints(String name) {
    byte[] bytes = Fixtures.bytes(name);
    int pointsEnd = (int) ReadCloud.open(Fixtures.copy(name, dir)).splits(300).get(0).end();
    for (int length = Fixtures.pointsStart(bytes); length < pointsEnd; length += 5) {
      assertThat(ReadCloud.refusal(write(Arrays.copyOf(bytes, length)))).contains("promises 40");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz", "unchunked.laz"})
  void case24RefusesAWrongCount(String name) {
    for (int count : new int[] {1, 110, 270, 299, 301, 330, 1000, Integer.MAX_VALUE}) {
      assertThat(ReadCloud.refusal(write(Fixtures.withCount(Fixtures.bytes(name), count))))
          .containsPattern("promises " + count + " points but the data .* 300\\b");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz"})
  void refusesAFileWhoseWriterStoppedBeforeCountAndTable(String name) {
    byte[] whole = Fixtures.bytes(name);
    byte[] bytes = Fixtures.withCount(Arrays.copyOf(whole, Fixtures.chunkTable(whole)), 0);
    Fixtures.view(bytes).putLong(Fixtures.pointsStart(bytes), -1);
    assertThat(ReadCloud.refusal(write(bytes)))
        .contains("promises 0 points but the data holds 300");
  }

  @Test
  void refusesAnUnchunkedFileThatClaimsNoPoints() {
    assertThat(ReadCloud.refusal(write(Fixtures.withCount(Fixtures.bytes("unchunked.laz"), 0))))
        .contains("promises 0 points but the data has");
  }

  /** A broken download leaves this. Zeros are valid code for a thousand points a byte. */
  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz", "unchunked.laz"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void refusesAFileThatGoesOnInZeros(String name) throws IOException {
    byte[] whole = Fixtures.bytes(name);
    byte[] half = Arrays.copyOf(whole, whole.length / 2);
    Path file = Fixtures.withGap(dir.resolve(name), half, half.length - 1, 1L << 36);
    assertThat(ReadCloud.refusal(file)).contains("promises 300 points");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-3.laz", "format-8.laz"})
  void namesTheChunkThatIsCorrupt(String name) {
    Split second = ReadCloud.open(Fixtures.copy(name, dir)).splits(1).get(1);
    byte[] bytes = Fixtures.bytes(name);
    Arrays.fill(bytes, (int) second.start() + 200, (int) second.start() + 300, (byte) 0);
    assertThat(ReadCloud.refusal(write(bytes)))
        .contains("points 110 to 219 of 300, from byte " + second.start() + ", is corrupt");
  }

  @ParameterizedTest
  @CsvSource({
    "-52, 0, no LASzip record",
    "0, 9, compressor 9",
    "0, 3, not the header's",
    "2, 1, coder 1",
    "32, 200, cut short",
    "32, 2, not the header's",
    "34, 5, unknown item: type 5",
    "38, 7, version 7"
  })
  void refusesAMethodThatItDoesNotKnow(int field, int value, String problem) {
    byte[] bytes = Fixtures.bytes("format-3.laz");
    Fixtures.view(bytes).putShort(Fixtures.laszipRecord(bytes) + field, (short) value);
    assertThat(ReadCloud.refusal(write(bytes))).contains(problem);
  }

  @Test
  void readsAfterATripToAnExecutor() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ReadCloud.open(Fixtures.copy("format-8.laz", dir)));
    }
    byte[] sent = bytes.toByteArray();
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(sent))) {
      ReadCloud cloud = new ReadCloud((InputFile) in.readObject(), 1);
      assertThat(cloud.records).isEqualTo(new ReadCloud(dir.resolve("format-8.laz")).records);
    }
  }

  private Path write(byte[] bytes) {
    return Fixtures.write(dir.resolve("changed.laz"), bytes);
  }

  private byte[] original(String name) {
    return new ReadCloud(Fixtures.copy(name, dir)).records;
  }
}

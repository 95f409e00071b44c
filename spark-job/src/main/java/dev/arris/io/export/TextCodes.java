package dev.arris.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.schema.Attribute;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the texts of a column from 0: those known beforehand, then others as they are met. */
final class TextCodes {
  /** The most texts beyond the known, and their most bytes. Both bound the head of the file. */
  private static final int MOST_FOUND = 4096;

  private static final int MOST_FOUND_BYTES = 128 << 10;

  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private int found;
  private int foundBytes;
  private byte[] last = new byte[0];
  private int lastCode = -1;

  TextCodes(List<String> known) {
    known.forEach(text -> codes.putIfAbsent(text, codes.size()));
  }

  /** The code of a record's text, which is not null. */
  int of(Attribute column, byte[] records, int start) {
    int from = start + column.position();
    int to = from + column.length(records, start);
    if (lastCode < 0 || !Arrays.equals(last, 0, last.length, records, from, to)) {
      last = Arrays.copyOfRange(records, from, to);
      lastCode = codes.computeIfAbsent(new String(last, UTF_8), text -> newCode());
    }
    return lastCode;
  }

  boolean areTooMany() {
    return found > MOST_FOUND || foundBytes > MOST_FOUND_BYTES;
  }

  /** In the order of their codes. */
  List<String> texts() {
    return List.copyOf(codes.keySet());
  }

  private int newCode() {
    found++;
    foundBytes += last.length;
    return codes.size();
  }
}

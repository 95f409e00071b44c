package dev.arris.io.ply;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.reader.Crs;
import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The CRS that {@code arris export} puts in a header. Some readers refuse a long line, so it comes
 * in pieces, each after {@code comment crs} and percent-encoded.
 */
final class CrsComments {
  private static final String START = "comment crs ";

  private final StringBuilder pieces = new StringBuilder();

  void offer(String line) {
    if (line.startsWith(START)) {
      pieces.append(line, START.length(), line.length());
    }
  }

  @Nullable Crs crs() {
    String escaped = pieces.toString().replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return escaped.isEmpty() ? null : Crs.ofText(URLDecoder.decode(escaped, UTF_8));
  }
}

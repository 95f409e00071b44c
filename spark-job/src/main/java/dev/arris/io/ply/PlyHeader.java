package dev.arris.io.ply;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Builds the header of a binary, little-endian PLY file, a line at a time. */
public final class PlyHeader {
  /** The bytes of text in one comment. Common readers refuse a line of 1,024 characters. */
  private static final int PIECE = 240;

  private final StringBuilder text = new StringBuilder("ply\nformat binary_little_endian 1.0\n");

  /** Adds a line without escaping it, such as {@code element vertex 8}. */
  public PlyHeader line(String words) {
    text.append(words).append('\n');
    return this;
  }

  /** Adds the CRS. */
  public PlyHeader crs(String wkt) {
    return comment("crs", wkt);
  }

  /**
   * Adds any text, on as many lines {@code comment KEY PIECE} as it takes. What is not printable
   * ASCII, or what a reader could strip or take for the header's end, is percent-encoded.
   */
  PlyHeader comment(String key, String value) {
    byte[] bytes = value.getBytes(UTF_8);
    for (int from = 0; from == 0 || from < bytes.length; from += PIECE) {
      int last = Math.min(from + PIECE, bytes.length) - 1;
      StringBuilder piece = new StringBuilder();
      for (int at = from; at <= last; at++) {
        byte next = bytes[at];
        boolean isPlain = next == ' ' ? at != from && at != last : next > ' ' && next <= '~';
        piece.append(isPlain && next != '%' ? Character.toString(next) : escaped(next));
      }
      line("comment " + key + " " + piece.toString().replace("end_header", "end%5Fheader"));
    }
    return this;
  }

  /** The header, with its last line. */
  public byte[] toBytes() {
    return (text + "end_header\n").getBytes(US_ASCII);
  }

  private static String escaped(byte value) {
    return String.format(Locale.ROOT, "%%%02X", value);
  }
}

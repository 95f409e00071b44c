package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.OpenFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** A text file's compression and character encoding. It gives an ASCII-compatible byte stream. */
final class Coding implements Serializable {
  static final Coding PLAIN = new Coding(false, null, null);

  private static final long serialVersionUID = 1L;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int BUFFER = 1 << 16;

  private final boolean gzipped;

  /** The name of an encoding such as UTF-16 that is transcoded to UTF-8 on reading, or null. */
  private final @Nullable String wide;

  /** The encoding of names and text values; null for UTF-8 where valid, or else Windows-1252. */
  private final @Nullable String narrow;

  private Coding(boolean gzipped, @Nullable String wide, @Nullable String narrow) {
    this.gzipped = gzipped;
    this.wide = wide;
    this.narrow = narrow;
  }

  /**
   * Detects a file's coding. A byte-order mark, or the zeros of UTF-16, override the encoding that
   * the user has stated for all files.
   */
  static Coding of(OpenFile file, @Nullable Charset stated) {
    Coding bytes = new Coding(file.startsWith("\u001f\u008b"), null, null);
    String start = bytes.start(file, 4);
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return new Coding(bytes.gzipped, "UTF-32", null);
    } else if (start.matches("(?s)\u00ff\u00fe.*|[^\0]\0[^\0]\0")) {
      return new Coding(bytes.gzipped, "UTF-16LE", null);
    } else if (start.matches("(?s)\u00fe\u00ff.*|\0[^\0]\0[^\0]")) {
      return new Coding(bytes.gzipped, "UTF-16BE", null);
    } else if (stated == null || start.startsWith("\u00ef\u00bb\u00bf")) {
      return bytes;
    }
    boolean keepsAscii = new String("1,\n".getBytes(UTF_8), stated).equals("1,\n");
    return keepsAscii
        ? new Coding(bytes.gzipped, null, stated.name())
        : new Coding(bytes.gzipped, stated.name(), null);
  }

  /** Whether offsets in the text are offsets in the file, so that it can be read from anywhere. */
  boolean isSeekable() {
    return !gzipped && wide == null;
  }

  String label() {
    return (gzipped ? "gzipped " : "") + (wide == null ? "" : wide + " ") + "text";
  }

  /** Up to {@code count} bytes from the start of the text, each as one character. */
  String start(OpenFile file, int count) {
    try (InputStream in = open(file, 0)) {
      return new String(in.readNBytes(count), ISO_8859_1);
    } catch (IOException e) {
      throw damage(file, e);
    }
  }

  /**
   * Opens the text at an offset. It uses Commons Compress, since the JDK's gzip stream would take a
   * damaged later member for the end of the file.
   */
  @SuppressWarnings("deprecation") // The builder is missing from the commons-io of some clusters.
  InputStream open(OpenFile file, long from) throws IOException {
    if (isSeekable()) {
      return file.stream(from, file.length());
    }
    InputStream in = new BufferedInputStream(file.stream(0, file.length()), BUFFER);
    if (gzipped) {
      in = new GzipCompressorInputStream(in, true);
    }
    if (wide != null) {
      in =
          new ReaderInputStream(
              new InputStreamReader(in, Charset.forName(wide).newDecoder()), UTF_8);
    }
    for (long left = from; left > 0; left -= BUFFER) {
      in.readNBytes((int) Math.min(left, BUFFER));
    }
    return in;
  }

  BadInputException damage(OpenFile file, IOException cause) {
    String how =
        cause instanceof EOFException ? "is cut short" : "is damaged (" + cause.getMessage() + ")";
    return file.found().damaged("its " + label() + " " + how, cause);
  }

  /** Whether {@link #decode} has to assume a code page for these bytes, or cannot decode them. */
  boolean isDoubtful(byte[] bytes) {
    try {
      (narrow == null ? UTF_8 : Charset.forName(narrow))
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes));
      return false;
    } catch (CharacterCodingException e) {
      return true;
    }
  }

  /** Decodes bytes and normalizes them to NFC, so that a name is the same from any system. */
  String decode(byte[] bytes) {
    Charset charset =
        isDoubtful(bytes) ? WESTERN : narrow == null ? UTF_8 : Charset.forName(narrow);
    return Normalizer.normalize(new String(bytes, charset), Normalizer.Form.NFC);
  }
}

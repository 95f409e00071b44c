package dev.arris.output;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a tile leaves for the driver: a stream for the command's last step, in a form of the
 * command's own, and a sketch for the report. Both are staged beside the tile's rows, outlive a
 * stopped run as they do, and are never published.
 */
public final class Notes implements Closeable {
  static final String SUFFIX = ".notes";
  static final String SKETCH_SUFFIX = ".sketch";

  private final Folder staged;
  private final String attempt;
  private @Nullable DataOutputStream stream;
  private int sketchBytes;

  Notes(Folder staged, String attempt) {
    this.staged = staged;
    this.attempt = attempt;
  }

  static DataInputStream open(Folder staged, Part part) throws IOException {
    return new DataInputStream(new BufferedInputStream(staged.open(part.stagedFile() + SUFFIX)));
  }

  /** Makes the file on first use. The caller need not close it. */
  public DataOutputStream stream() throws IOException {
    if (stream == null) {
      stream = new DataOutputStream(new BufferedOutputStream(staged.create(attempt + SUFFIX)));
    }
    return stream;
  }

  /** Writes the tile's one sketch. */
  public void leaveSketch(byte[] sketch) throws IOException {
    try (OutputStream out = staged.create(attempt + SKETCH_SUFFIX)) {
      out.write(sketch);
    }
    sketchBytes = sketch.length;
  }

  int bytes() {
    return stream == null ? 0 : stream.size();
  }

  int sketchBytes() {
    return sketchBytes;
  }

  boolean exist() {
    return stream != null;
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
    }
  }
}

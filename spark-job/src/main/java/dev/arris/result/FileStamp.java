package dev.arris.result;

import dev.arris.io.file.FoundFile;
import java.time.Instant;

/** What tells whether an input file is still the same: its name, its size and its time. */
public final class FileStamp {
  public final String file;
  public final long bytes;

  /** In the form of ISO 8601. */
  public final String modified;

  FileStamp(String file, long bytes, String modified) {
    this.file = file;
    this.bytes = bytes;
    this.modified = modified;
  }

  /** The stamp of a file as it was listed. */
  public FileStamp(FoundFile found) {
    this(
        found.displayName(),
        found.length(),
        Instant.ofEpochMilli(found.modificationTime()).toString());
  }

  boolean hasSameSizeAndTime(FileStamp other) {
    return bytes == other.bytes && modified.equals(other.modified);
  }
}

package dev.arris.result;

/** An input file that {@code --skip-unreadable} left out. */
public final class SkippedFile {

  public final FileStamp stamp;
  public final String reason;

  public SkippedFile(FileStamp stamp, String reason) {
    this.stamp = stamp;
    this.reason = reason;
  }
}

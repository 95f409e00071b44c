package dev.arris.result;

import java.util.List;

/** What a run was asked for, and of which build: all that is known before a point is read. */
public final class RunSpec {
  /** The key of the tile size among the options. */
  public static final String TILE_POINTS = "tile_points";

  /** The version of arris, such as {@code 0.1.0}. */
  public final String version;

  /** See {@link Revision}. */
  public final int revision;

  public final String command;

  /** The options that do not follow from the points, each under the name of its flag. */
  public final NamedValues options;

  /** All input files, readable or not. */
  public final List<FileStamp> files;

  public RunSpec(
      String version, int revision, String command, NamedValues options, List<FileStamp> files) {
    this.version = version;
    this.revision = revision;
    this.command = command;
    this.options = options;
    this.files = List.copyOf(files);
  }
}

package dev.arris.result;

import dev.arris.cloud.Box;
import dev.arris.cloud.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What reading has shown of the input. */
public final class InputSummary {

  public final List<FileSummary> files;
  public final List<SkippedFile> skipped;
  public final long points;

  /** The box of the points, in the input's coordinates. */
  public final Box bounds;

  /** The coordinate system as WKT or as a code; null if none is known. */
  public final @Nullable String crs;

  /** A short name of that system, for people. */
  public final @Nullable String crsName;

  /** That system as PROJJSON, where it can be written so. */
  public final @Nullable String projJson;

  /** The kind of {@link Frame} in which the geometry is done. */
  public final String frame;

  public InputSummary(
      List<FileSummary> files,
      List<SkippedFile> skipped,
      long points,
      Box bounds,
      @Nullable String crs,
      @Nullable String crsName,
      @Nullable String projJson,
      String frame) {
    this.files = List.copyOf(files);
    this.skipped = List.copyOf(skipped);
    this.points = points;
    this.bounds = bounds;
    this.crs = crs;
    this.crsName = crsName;
    this.projJson = projJson;
    this.frame = frame;
  }
}

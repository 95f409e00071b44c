package dev.arris.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input file that was read in full. */
public final class FileSummary {

  public final FileStamp stamp;

  /** For people, such as {@code LAZ 1.4, point format 8}. */
  public final String format;

  public final long points;

  /** The name of the CRS that the file states. */
  public final @Nullable String crsName;

  /** The step of x, y and z in LAS; empty for any other format. */
  public final List<Double> scale;

  /** Where those steps count from; empty for any other format. */
  public final List<Double> offset;

  public FileSummary(
      FileStamp stamp,
      String format,
      long points,
      @Nullable String crsName,
      List<Double> scale,
      List<Double> offset) {
    this.stamp = stamp;
    this.format = format;
    this.points = points;
    this.crsName = crsName;
    this.scale = List.copyOf(scale);
    this.offset = List.copyOf(offset);
  }
}

package dev.arris.result;

import dev.arris.cloud.Box;
import java.io.Serializable;

/** One tile's Parquet file, as the manifest lists it. */
public final class PartSummary implements Serializable {

  private static final long serialVersionUID = 1;

  /** The file's name in the published folder. */
  public final String file;

  public final long bytes;

  /** The input points that the tile owns. */
  public final long points;

  public final long rows;
  public final long haloCopies;

  /** The box of the rows. */
  public final Box bounds;

  /** The CPU time of the operator. */
  public final double geometrySeconds;

  public PartSummary(
      String file,
      long bytes,
      long points,
      long rows,
      long haloCopies,
      Box bounds,
      double geometrySeconds) {
    this.file = file;
    this.bytes = bytes;
    this.points = points;
    this.rows = rows;
    this.haloCopies = haloCopies;
    this.bounds = bounds;
    this.geometrySeconds = geometrySeconds;
  }
}

package dev.arris.result;

import java.io.Serializable;
import java.util.Map;

/** Proves that a tile is finished, and says which staged files hold it. */
public final class TileReceipt implements Serializable {

  private static final long serialVersionUID = 1;

  public final int tile;
  public final PartSummary part;

  /** The name of the Parquet file until it is published. */
  public final String stagedFile;

  /** The length of each side output's file, by the side output's name. */
  public final Map<String, Long> sideOutputBytes;

  public final LabelCounts counts;

  /** The CPU time of encoding and writing the rows. */
  public final double writeSeconds;

  /** The CPU time of sketching the rows for the report. */
  public final double sketchSeconds;

  public TileReceipt(
      int tile,
      PartSummary part,
      String stagedFile,
      Map<String, Long> sideOutputBytes,
      LabelCounts counts,
      double writeSeconds,
      double sketchSeconds) {
    this.tile = tile;
    this.part = part;
    this.stagedFile = stagedFile;
    this.sideOutputBytes = Map.copyOf(sideOutputBytes);
    this.counts = counts;
    this.writeSeconds = writeSeconds;
    this.sketchSeconds = sketchSeconds;
  }
}

package dev.arris.operator;

/** Gives a tile's rows in spatial order, a batch at a time. One instance serves one thread. */
public interface RowSource {
  /** For an operator that has only side outputs. */
  RowSource NO_ROWS =
      rows -> {
        rows.clear();
        return false;
      };

  /** Clears {@code rows}, fills them with the next batch, and returns whether there was any. */
  boolean next(Rows rows);

  /** One row for each point that a tile owns. Points at the same position share one computation. */
  static RowSource ofOwnedPoints(Tile tile, SiteWriter writer) {
    return new OwnedPointRows(tile.tree(), tile.owned(), writer);
  }
}

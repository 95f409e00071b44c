package dev.arris.io.rows;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Split;
import java.io.Serializable;
import java.util.List;

/** Where a file's rows are and how they are written. */
public interface Storage extends Serializable {
  /** Counted splits. */
  List<Split> cut(long targetPoints);

  /** Starts to read a split as rows of these fields. */
  RowValues open(OpenFile file, Split split, RowField[] fields);

  /** Whether coordinates are digits, which may say more than the declared type holds. */
  default boolean isText() {
    return false;
  }
}

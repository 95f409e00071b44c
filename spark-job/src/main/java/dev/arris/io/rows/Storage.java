package dev.arris.io.rows;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Split;
import java.io.Serializable;
import java.util.List;

/** Where a file's rows are and how they are written. */
public interface Storage extends Serializable {
  /** Cuts the rows into splits of about {@code targetPoints}, each with an exact count. */
  List<Split> cut(long targetPoints);

  /** Starts to read a split as rows of these fields. */
  RowValues open(OpenFile file, Split split, RowField[] fields);

  /** Whether values are decimal text, in which coordinates may be more precise than their type. */
  default boolean isText() {
    return false;
  }
}

package dev.arris.io.las;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.RecordSource;
import dev.arris.io.reader.Split;
import java.io.Serializable;
import java.util.List;

/** The way a LAS file stores its records: plain or compressed. */
interface PointData extends Serializable {
  List<Split> cut(long targetPoints);

  RecordSource source(OpenFile file, Split split);
}

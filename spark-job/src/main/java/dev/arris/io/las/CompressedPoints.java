package dev.arris.io.las;

import dev.arris.io.file.OpenFile;
import dev.arris.io.laz.ChunkTable;
import dev.arris.io.laz.LazException;
import dev.arris.io.laz.LazFormat;
import dev.arris.io.laz.LazReader;
import dev.arris.io.reader.RecordSource;
import dev.arris.io.reader.Split;
import java.util.ArrayList;
import java.util.List;

/** LAZ records, which can be cut between chunks. */
final class CompressedPoints implements PointData {
  private static final long serialVersionUID = 1L;

  private final LazFormat format;
  private final ChunkTable chunks;

  CompressedPoints(OpenFile file, LasHeader header, LasRecords records, List<String> warnings) {
    byte[] description = records.first(LasRecords.Kind.LASZIP);
    if (description == null) {
      throw file.found().damaged("it is marked as compressed but has no LASzip record");
    }
    try {
      format = new LazFormat(description, header.pointFormat, header.recordLength);
      long end = header.pointsEnd(file.length());
      chunks = ChunkTable.find(format, file, header.pointsStart, end, header.pointCount);
    } catch (LazException e) {
      throw file.found().damaged(e.problem(), e);
    }
    if (chunks.points() != header.pointCount) {
      throw file.found().wrongCount(header.pointCount, chunks.points());
    }
    if (chunks.wasRebuilt()) {
      warnings.add("its chunk table is missing or damaged, so the chunks were found by a scan");
    }
  }

  /** Each split ends at the chunk boundary nearest to an even share of the points that are left. */
  @Override
  public List<Split> cut(long targetPoints) {
    List<Split> splits = new ArrayList<>();
    for (int first = 0; first < chunks.size(); ) {
      long index = chunks.firstIndex(first);
      long left = chunks.points() - index;
      long goal = index + left / ((left - 1) / targetPoints + 1);
      int end = first + 1;
      while (end < chunks.size() && chunks.firstIndex(end) + chunks.points(end) / 2 < goal) {
        end++;
      }
      long points = chunks.firstIndex(end) - index;
      splits.add(Split.ofChunks(chunks.start(first), chunks.end(end - 1), index, points, first));
      first = end;
    }
    return splits;
  }

  @Override
  public RecordSource source(OpenFile file, Split split) {
    LazReader reader = new LazReader(format, file, chunks, split.firstChunk(), split.points());
    return (into, offset, maxRecords) -> {
      try {
        return reader.read(into, offset, maxRecords);
      } catch (LazException e) {
        throw file.found().damaged(e.problem(), e);
      }
    };
  }
}

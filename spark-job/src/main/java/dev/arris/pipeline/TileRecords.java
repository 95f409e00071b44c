package dev.arris.pipeline;

import dev.arris.io.schema.RecordLayout;
import dev.arris.io.schema.RecordRefs;
import dev.arris.io.schema.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds the input record of each point that a tile owns. */
public final class TileRecords {
  private final Packet[] packets;
  private final RecordLayout[] layouts;
  private final RecordRefs.Source[] sources;
  private final int[] firstPoint;
  private final int[] packetOfPoint;

  TileRecords(Packet[] packets, int owned, SourceIndex index, Table table) {
    this.packets = packets;
    layouts = new RecordLayout[packets.length];
    sources = new RecordRefs.Source[packets.length];
    firstPoint = new int[packets.length + 1];
    packetOfPoint = new int[owned];
    Map<Integer, RecordRefs.Source> bySource = new HashMap<>();
    for (int p = 0; p < packets.length; p++) {
      int source = index.sourceOf(packets[p].split);
      layouts[p] = index.layout(source);
      sources[p] =
          bySource.computeIfAbsent(
              source, s -> new RecordRefs.Source(index.name(s), index.layout(s), table));
      firstPoint[p + 1] = firstPoint[p] + packets[p].offsets.length;
      Arrays.fill(packetOfPoint, firstPoint[p], firstPoint[p + 1], p);
    }
  }

  /** Makes the record of an owned point that of a row. */
  public void lookUp(int point, RecordRefs records, int row) {
    int p = packetOfPoint[point];
    int record = point - firstPoint[p];
    Packet packet = packets[p];
    int start = record * layouts[p].recordLength();
    long index =
        layouts[p].index(packet.records, start, packet.firstIndex + packet.offsets[record]);
    records.set(row, sources[p], index, packet.records, start);
  }
}

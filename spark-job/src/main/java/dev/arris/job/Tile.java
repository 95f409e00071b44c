package dev.arris.job;

import dev.arris.cloud.Frame;
import dev.arris.cloud.KdTree;
import dev.arris.input.InputFile;
import dev.arris.input.RecordLayout;
import dev.arris.orient.PatchSigns;
import dev.arris.output.Records;
import dev.arris.output.Table;
import dev.arris.tiling.Positions;
import dev.arris.tiling.TilePlan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The packets that a tile received. Its owned points are numbered first, in input order. */
final class Tile {
  final int number;
  final int owned;

  /**
   * As {@link #owned}, but 0 in all but one of the tiles that share a stack of copies. It serves
   * for whatever must be made once for each place, and not once for each point.
   */
  final int ownedOnce;

  final int haloCopies;
  final Frame frame;

  /** Those of the whole cloud, if normals are to face outward. */
  final @Nullable PatchSigns signs;

  private final double[] stack;
  private final Packet[] packets;
  private final RecordLayout[] layouts;
  private final Records.Source[] sources;
  private final int[] firstPoint;
  private final int[] packetOfPoint;

  Tile(
      int number,
      TilePlan plan,
      List<Packet> received,
      Splits splits,
      Table table,
      @Nullable PatchSigns signs) {
    this.number = number;
    this.signs = signs;
    frame = splits.frame;
    // Packets arrive in any order; sorted, every attempt at the tile writes the same file.
    packets = received.stream().sorted(Packet.INPUT_ORDER).toArray(Packet[]::new);
    owned = Math.toIntExact(received.stream().mapToLong(packet -> packet.offsets.length).sum());
    stack = owned == 0 ? plan.stackOf(number) : new double[0];
    ownedOnce = plan.isFirstShare(number) ? owned + stack.length / 3 : 0;
    haloCopies = Math.toIntExact(received.stream().mapToLong(p -> p.halo.length / 3).sum());
    layouts = new RecordLayout[packets.length];
    sources = new Records.Source[packets.length];
    firstPoint = new int[packets.length + 1];
    packetOfPoint = new int[owned];
    Map<Integer, Records.Source> sourceOfFile = new HashMap<>();
    for (int p = 0; p < packets.length; p++) {
      InputFile file = splits.file(packets[p].split);
      layouts[p] = file.layout();
      sources[p] =
          sourceOfFile.computeIfAbsent(
              splits.fileNumber(packets[p].split),
              unused -> new Records.Source(file.displayName(), file.layout(), table));
      firstPoint[p + 1] = firstPoint[p] + packets[p].offsets.length;
      Arrays.fill(packetOfPoint, firstPoint[p], firstPoint[p + 1], p);
    }
  }

  /** Indexes the owned points and the halo, in the frame. */
  KdTree index() {
    Positions all = new Positions(Math.addExact(owned + stack.length / 3, haloCopies));
    int point = 0;
    for (int p = 0; p < packets.length; p++) {
      byte[] records = packets[p].records;
      for (int start = 0; start < records.length; start += layouts[p].recordLength()) {
        all.x[point] = layouts[p].x(records, start);
        all.y[point] = layouts[p].y(records, start);
        all.z[point++] = layouts[p].z(records, start);
      }
    }
    frame.enter(all.x, all.y, all.z, owned);
    if (stack.length > 0) {
      all.x[point] = stack[0];
      all.y[point] = stack[1];
      all.z[point++] = stack[2];
    }
    for (Packet packet : packets) {
      for (int at = 0; at < packet.halo.length; at += 3) {
        all.x[point] = packet.halo[at];
        all.y[point] = packet.halo[at + 1];
        all.z[point++] = packet.halo[at + 2];
      }
    }
    return new KdTree(all.x, all.y, all.z, all.size());
  }

  /** Makes the record of an owned point that of a row. */
  void lookUp(int point, Records records, int row) {
    int p = packetOfPoint[point];
    int record = point - firstPoint[p];
    Packet packet = packets[p];
    int start = record * layouts[p].recordLength();
    long index =
        layouts[p].index(packet.records, start, packet.firstIndex + packet.offsets[record]);
    records.set(row, sources[p], index, packet.records, start);
  }
}

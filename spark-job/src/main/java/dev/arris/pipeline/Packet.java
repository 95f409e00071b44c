package dev.arris.pipeline;

import dev.arris.cloud.Positions;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/** What one block sends to one tile: whole records to their owner, bare positions to a halo. */
final class Packet implements Serializable {
  private static final long serialVersionUID = 1;

  static final Comparator<Packet> INPUT_ORDER =
      Comparator.<Packet>comparingInt(packet -> packet.split)
          .thenComparingLong(packet -> packet.firstIndex);

  final int split;

  /** The position in its file of the block's first record. */
  final long firstIndex;

  /** For each record, its position in the block. */
  final char[] offsets;

  final byte[] records;

  /** As x, y, z, x, y, z. */
  final double[] halo;

  private Packet(int split, long firstIndex, char[] offsets, byte[] records, double[] halo) {
    this.split = split;
    this.firstIndex = firstIndex;
    this.offsets = offsets;
    this.records = records;
    this.halo = halo;
  }

  /** Collects the points of a block that go to one tile. */
  static final class Builder {
    private char[] owned = new char[8];
    private char[] copied = new char[8];
    private int ownedCount;
    private int copiedCount;

    void own(int point) {
      owned = withRoom(owned, ownedCount);
      owned[ownedCount++] = (char) point;
    }

    void copy(int point) {
      copied = withRoom(copied, copiedCount);
      copied[copiedCount++] = (char) point;
    }

    Packet build(RecordBlock block, Positions positions, long firstIndex) {
      int length = block.records.length / positions.size();
      byte[] records = new byte[ownedCount * length];
      for (int i = 0; i < ownedCount; i++) {
        System.arraycopy(block.records, owned[i] * length, records, i * length, length);
      }
      double[] halo = new double[3 * copiedCount];
      for (int i = 0; i < copiedCount; i++) {
        halo[3 * i] = positions.x[copied[i]];
        halo[3 * i + 1] = positions.y[copied[i]];
        halo[3 * i + 2] = positions.z[copied[i]];
      }
      return new Packet(block.split, firstIndex, Arrays.copyOf(owned, ownedCount), records, halo);
    }

    private static char[] withRoom(char[] points, int size) {
      return size < points.length ? points : Arrays.copyOf(points, 2 * size);
    }
  }
}

package dev.arris.io.laz;

import dev.arris.io.binary.Bytes;
import dev.arris.io.laz.Item.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How a file's records are compressed, as its LASzip record says. */
public final class LazFormat implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The version of the items that {@link #describe} lists: the one that every reader knows. */
  static final int WRITTEN_VERSION = 3;

  private static final int UNCHUNKED = 1;
  private static final int LAYERED = 3;
  private static final int ITEMS_START = 34;
  private static final int ITEM_LENGTH = 6;
  private static final long VARIABLE = 0xFFFFFFFFL;

  final boolean chunked;
  final boolean layered;

  /** The points in each chunk but the last, or 0 if the chunks vary. */
  final long chunkPoints;

  final int recordLength;
  final int layers;

  private final Item[] items;

  /**
   * Reads the body of the LASzip record.
   *
   * @throws LazException if its methods are unknown or do not give the header's kind of record
   */
  public LazFormat(byte[] body, int pointFormat, int recordLength) {
    if (body.length < ITEMS_START
        || body.length < ITEMS_START + ITEM_LENGTH * Bytes.uint16(body, 32)) {
      throw new LazException("its LASzip record is cut short");
    }
    int compressor = Bytes.uint16(body, 0);
    int coder = Bytes.uint16(body, 2);
    if (compressor < UNCHUNKED || compressor > LAYERED || coder != 0) {
      throw new LazException(
          "its LASzip record names an unknown method: compressor "
              + compressor
              + ", coder "
              + coder);
    }
    chunked = compressor != UNCHUNKED;
    layered = compressor == LAYERED;
    chunkPoints = Bytes.uint32(body, 12) == VARIABLE ? 0 : Bytes.uint32(body, 12);
    this.recordLength = recordLength;
    items = new Item[Bytes.uint16(body, 32)];
    int position = 0;
    int layerCount = 0;
    List<Kind> kinds = new ArrayList<>();
    for (int i = 0; i < items.length && position <= recordLength; i++) {
      int at = ITEMS_START + ITEM_LENGTH * i;
      int size = Bytes.uint16(body, at + 2);
      items[i] = new Item(Bytes.uint16(body, at), position, size, Bytes.uint16(body, at + 4));
      position += size;
      layerCount += items[i].layers();
      kinds.add(items[i].kind);
    }
    layers = layerCount;
    if (position != recordLength || !fit(kinds, pointFormat)) {
      throw new LazException(
          "its LASzip record describes "
              + position
              + "-byte records that are not the header's "
              + recordLength
              + "-byte records of point format "
              + pointFormat);
    }
  }

  /** The body of the LASzip record for a point format from 6 on, as LASzip 3.4 writes it. */
  static byte[] describe(int pointFormat, int recordLength, int chunkPoints) {
    List<Kind> kinds = new ArrayList<>(standardItems(pointFormat));
    int extraBytes = recordLength - kinds.stream().mapToInt(kind -> kind.size).sum();
    if (extraBytes > 0) {
      kinds.add(Kind.BYTE14);
    }
    byte[] body = new byte[ITEMS_START + ITEM_LENGTH * kinds.size()];
    Bytes.putInt16(body, 0, LAYERED);
    body[4] = 3;
    body[5] = 4;
    Bytes.putInt32(body, 12, chunkPoints);
    Arrays.fill(body, 16, 32, (byte) -1); // No special extended records.
    Bytes.putInt16(body, 32, kinds.size());
    int at = ITEMS_START;
    for (Kind kind : kinds) {
      Bytes.putInt16(body, at, kind.code);
      Bytes.putInt16(body, at + 2, kind == Kind.BYTE14 ? extraBytes : kind.size);
      Bytes.putInt16(body, at + 4, WRITTEN_VERSION);
      at += ITEM_LENGTH;
    }
    return body;
  }

  private boolean fit(List<Kind> kinds, int pointFormat) {
    List<Kind> expected = new ArrayList<>(standardItems(pointFormat));
    if (kinds.size() > expected.size()) {
      expected.add(layered ? Kind.BYTE14 : Kind.BYTE);
    }
    return kinds.equals(expected) && layered == kinds.contains(Kind.POINT14);
  }

  private static List<Kind> standardItems(int pointFormat) {
    return List.of(
            List.of(Kind.POINT10),
            List.of(Kind.POINT10, Kind.GPSTIME11),
            List.of(Kind.POINT10, Kind.RGB12),
            List.of(Kind.POINT10, Kind.GPSTIME11, Kind.RGB12),
            List.of(Kind.POINT10, Kind.GPSTIME11, Kind.WAVEPACKET13),
            List.of(Kind.POINT10, Kind.GPSTIME11, Kind.RGB12, Kind.WAVEPACKET13),
            List.of(Kind.POINT14),
            List.of(Kind.POINT14, Kind.RGB14),
            List.of(Kind.POINT14, Kind.RGBNIR14),
            List.of(Kind.POINT14, Kind.WAVEPACKET14),
            List.of(Kind.POINT14, Kind.RGBNIR14, Kind.WAVEPACKET14))
        .get(pointFormat);
  }

  List<Item> items() {
    return List.of(items);
  }
}

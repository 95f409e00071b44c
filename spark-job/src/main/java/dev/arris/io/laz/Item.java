package dev.arris.io.laz;

import java.io.Serializable;

/** A run of bytes in each record that one method compresses. */
final class Item implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The item types of LASzip, each with its code, size and range of versions. Size 0 means any. */
  enum Kind {
    BYTE(0, 0, 1, 2),
    POINT10(6, 20, 1, 2),
    GPSTIME11(7, 8, 1, 2),
    RGB12(8, Color.SIZE, 1, 2),
    WAVEPACKET13(9, 29, 1, 2),
    POINT14(10, ChannelPoint.SIZE, 3, 4),
    RGB14(11, Color.SIZE, 3, 4),
    RGBNIR14(12, Color.SIZE + Short.BYTES, 3, 4),
    WAVEPACKET14(13, 29, 3, 4),
    BYTE14(14, 0, 3, 4);

    final int code;
    final int size;
    private final int oldest;
    private final int newest;

    Kind(int code, int size, int oldest, int newest) {
      this.code = code;
      this.size = size;
      this.oldest = oldest;
      this.newest = newest;
    }
  }

  final Kind kind;
  final int position;
  final int size;
  final int version;

  Item(int code, int position, int size, int version) {
    this.kind = kindOf(code, size, version);
    this.position = position;
    this.size = size;
    this.version = version;
  }

  private static Kind kindOf(int code, int size, int version) {
    for (Kind kind : Kind.values()) {
      boolean sized = kind.size == 0 ? size > 0 : size == kind.size;
      if (kind.code == code && sized && version >= kind.oldest && version <= kind.newest) {
        return kind;
      }
    }
    throw new LazException(
        "its LASzip record lists an unknown item: type "
            + code
            + ", version "
            + version
            + ", "
            + size
            + " bytes");
  }

  /** The number of streams that the item has to itself; 0 if all items share one. */
  int layers() {
    switch (kind) {
      case POINT14:
        return ChannelPoint.LAYERS;
      case RGB14:
      case WAVEPACKET14:
        return 1;
      case RGBNIR14:
        return 2;
      case BYTE14:
        return size;
      default:
        return 0;
    }
  }
}

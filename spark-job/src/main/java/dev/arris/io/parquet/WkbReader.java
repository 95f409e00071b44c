package dev.arris.io.parquet;

import dev.arris.io.binary.Bytes;
import dev.arris.io.file.FoundFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a point in well-known binary, in the form of ISO or of PostGIS. */
final class WkbReader {
  private static final int POINT = 1;
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_SRID = 0x20000000;
  private static final int FLAGS = 0xE0000000;
  private static final int ISO_STEP = 1000;

  private WkbReader() {}

  /** Stores x, y and any z as doubles from {@code at}, and returns whether there was a z. */
  static boolean read(FoundFile file, byte[] wkb, byte[] into, int at) {
    ByteBuffer in = ByteBuffer.wrap(wkb);
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int type = in.getInt();
    int iso = type & ~FLAGS;
    if (iso % ISO_STEP != POINT) {
      throw file.refusal(
          "it has a geometry of WKB type " + iso + ", which is not a point",
          "Export it with one point in each row");
    }
    if ((type & HAS_SRID) != 0) {
      in.position(in.position() + Integer.BYTES);
    }
    boolean hasZ = (type & HAS_Z) != 0 || iso / ISO_STEP % 2 == 1;
    for (int axis = 0; axis < (hasZ ? 3 : 2); axis++) {
      Bytes.putFloat64(into, at + axis * Double.BYTES, in.getDouble());
    }
    return hasZ;
  }
}

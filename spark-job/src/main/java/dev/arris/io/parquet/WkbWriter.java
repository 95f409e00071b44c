package dev.arris.io.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes geometries with a z as well-known binary, in the form of ISO and little-endian. */
public final class WkbWriter {
  static final int POINT_BYTES = 1 + Integer.BYTES + 3 * Double.BYTES;

  /** The kinds of geometry that arris writes. */
  public enum Type {
    POINT(1001, "Point Z"),
    LINE_STRING(1002, "LineString Z");

    final String geoParquetName;
    private final int code;

    Type(int code, String geoParquetName) {
      this.code = code;
      this.geoParquetName = geoParquetName;
    }

    private ByteBuffer start(ByteBuffer out) {
      return out.put((byte) 1).putInt(code);
    }
  }

  private WkbWriter() {}

  /** A LineString Z of two or more vertices, given as x, y, z, x, y, z. */
  public static byte[] lineString(double[] xyz) {
    byte[] bytes = new byte[1 + 2 * Integer.BYTES + Double.BYTES * xyz.length];
    ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    Type.LINE_STRING.start(out).putInt(xyz.length / 3).asDoubleBuffer().put(xyz);
    return bytes;
  }

  /** Appends a Point Z to a little-endian buffer. */
  static void putPoint(double x, double y, double z, ByteBuffer out) {
    Type.POINT.start(out).putDouble(x).putDouble(y).putDouble(z);
  }
}

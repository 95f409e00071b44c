package dev.arris.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Writes LAS files for tests, right or wrong in a chosen way. It shares no code with the reader.
 *
 * <pre>{@code
 * new LasWriter(7).scale(0.01).extra("height", 9).wkt(text, true).write(file, xyz);
 * }</pre>
 *
 * <p>Unless {@link #fields} says otherwise, point {@code i} is return 1 of 1 in class 2, with
 * intensity {@code i % 65536} and GPS time {@code i}; every later byte is 0.
 */
public final class LasWriter {
  private static final int[] LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  private static final int[] TYPE_SIZES = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8};

  private final int format;
  private final List<byte[]> records = new ArrayList<>();
  private final List<byte[]> extendedRecords = new ArrayList<>();
  private final ByteArrayOutputStream descriptors = new ByteArrayOutputStream();
  private int minor;
  private double[] scale = {0.001, 0.001, 0.001};
  private double[] offset = {0, 0, 0};
  private double[] bounds;
  private int extraLength;
  private long declaredCount = -1;
  private ObjIntConsumer<ByteBuffer> fields = (record, index) -> {};

  /** A writer of a point format from 0 to 10, in the oldest usual LAS version that has it. */
  public LasWriter(int format) {
    this.format = format;
    minor = format > 5 ? 4 : format > 3 ? 3 : 2;
  }

  /** The length of a record without extra bytes, which is where those start. */
  public static int standardLength(int format) {
    return LENGTHS[format];
  }

  /** Writes LAS 1.{@code minor}. */
  public LasWriter version(int minor) {
    this.minor = minor;
    return this;
  }

  /** One scale for all axes; 0.001 by default. */
  public LasWriter scale(double step) {
    return scale(step, step, step);
  }

  /** A scale for each axis. */
  public LasWriter scale(double x, double y, double z) {
    scale = new double[] {x, y, z};
    return this;
  }

  /** The offset; 0 by default. */
  public LasWriter offset(double x, double y, double z) {
    offset = new double[] {x, y, z};
    return this;
  }

  /** Header bounds in place of the true ones. */
  public LasWriter bounds(
      double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    bounds = new double[] {minX, minY, minZ, maxX, maxY, maxZ};
    return this;
  }

  /** A header count in place of the true one. */
  public LasWriter declaredCount(long count) {
    declaredCount = count;
    return this;
  }

  /** Adds described extra bytes of a LAS data type: 1 to 10 for uint8 to double, up to 30. */
  public LasWriter extra(String name, int dataType) {
    return extra(name, dataType, 1, 0);
  }

  /** Adds described extra bytes with a scale and an offset. */
  public LasWriter extra(String name, int dataType, double scale, double offset) {
    ByteBuffer entry = buffer(192).put(2, (byte) dataType);
    entry.put(3, (byte) (scale == 1 && offset == 0 ? 0 : 24));
    entry.position(4).put(name.getBytes(UTF_8));
    for (int i = 0; i < 3; i++) {
      entry.putDouble(112 + 8 * i, scale).putDouble(136 + 8 * i, offset);
    }
    descriptors.writeBytes(bytesOf(entry));
    extraLength += TYPE_SIZES[(dataType - 1) % 10] * ((dataType - 1) / 10 + 1);
    return this;
  }

  /** Sets the number of extra bytes in a record, whatever has been described so far. */
  public LasWriter extraLength(int bytes) {
    extraLength = bytes;
    return this;
  }

  /** Is given each record, little-endian and with its defaults set, and the point's index. */
  public LasWriter fields(ObjIntConsumer<ByteBuffer> fields) {
    this.fields = fields;
    return this;
  }

  /** Adds a variable-length record before the points. */
  public LasWriter vlr(String user, int id, byte[] body) {
    records.add(record(54, user, id, body));
    return this;
  }

  /** Adds an extended record after the points, which makes the file LAS 1.4. */
  public LasWriter evlr(String user, int id, byte[] body) {
    extendedRecords.add(record(60, user, id, body));
    return version(4);
  }

  /** Adds a CRS as WKT, before the points or after them. */
  public LasWriter wkt(String text, boolean afterPoints) {
    byte[] body = (text + "\0").getBytes(UTF_8);
    return afterPoints ? evlr("LASF_Projection", 2112, body) : vlr("LASF_Projection", 2112, body);
  }

  /** Adds a projected CRS as GeoTIFF keys. */
  public LasWriter epsg(int code) {
    return geoKeys(1024, 1, 3072, code);
  }

  /** Adds GeoTIFF keys, given as key, value, key, value. */
  public LasWriter geoKeys(int... pairs) {
    ByteBuffer body = buffer(8 + 4 * pairs.length);
    body.putShort((short) 1).putShort((short) 1).putShort((short) 0);
    body.putShort((short) (pairs.length / 2));
    for (int i = 0; i < pairs.length; i += 2) {
      body.putShort((short) pairs[i]).putShort((short) 0).putShort((short) 1);
      body.putShort((short) pairs[i + 1]);
    }
    return vlr("LASF_Projection", 34735, bytesOf(body));
  }

  /** Writes the points, given as x, y, z, x, y, z, and returns the file. */
  public Path write(Path file, double[] xyz) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return Files.write(file, toBytes(xyz));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bytes of the file that {@link #write} would make. */
  public byte[] toBytes(double[] xyz) {
    List<byte[]> before = new ArrayList<>(records);
    if (descriptors.size() > 0) {
      before.add(record(54, "LASF_Spec", 4, descriptors.toByteArray()));
    }
    int count = xyz.length / 3;
    int headerSize = minor == 4 ? 375 : minor == 3 ? 235 : 227;
    int length = LENGTHS[format] + extraLength;
    int start = headerSize + before.stream().mapToInt(bytes -> bytes.length).sum();
    int end = start + count * length;
    ByteBuffer out = buffer(end + extendedRecords.stream().mapToInt(bytes -> bytes.length).sum());
    out.put("LASF".getBytes(UTF_8)).put(6, (byte) (format > 5 ? 16 : 0));
    out.put(24, (byte) 1).put(25, (byte) minor);
    out.putShort(94, (short) headerSize).putInt(96, start).putInt(100, before.size());
    out.put(104, (byte) format).putShort(105, (short) length);
    long declared = declaredCount < 0 ? count : declaredCount;
    out.putInt(107, format > 5 ? 0 : (int) declared);
    if (minor == 4) {
      out.putLong(235, extendedRecords.isEmpty() ? 0 : end).putInt(243, extendedRecords.size());
      out.putLong(247, declared);
    }
    putGrid(out, xyz);
    out.position(headerSize);
    before.forEach(out::put);
    for (int i = 0; i < count; i++) {
      out.put(point(xyz, i, length));
    }
    extendedRecords.forEach(out::put);
    return bytesOf(out);
  }

  private void putGrid(ByteBuffer out, double[] xyz) {
    for (int axis = 0; axis < 3; axis++) {
      double min = xyz.length == 0 ? 0 : Double.POSITIVE_INFINITY;
      double max = -min;
      for (int i = axis; i < xyz.length; i += 3) {
        double stored = steps(xyz[i], axis) * scale[axis] + offset[axis];
        min = Math.min(min, stored);
        max = Math.max(max, stored);
      }
      out.putDouble(131 + 8 * axis, scale[axis]).putDouble(155 + 8 * axis, offset[axis]);
      out.putDouble(179 + 16 * axis, bounds == null ? max : bounds[3 + axis]);
      out.putDouble(187 + 16 * axis, bounds == null ? min : bounds[axis]);
    }
  }

  private byte[] point(double[] xyz, int index, int length) {
    ByteBuffer record = buffer(length);
    for (int axis = 0; axis < 3; axis++) {
      record.putInt(4 * axis, steps(xyz[3 * index + axis], axis));
    }
    record.putShort(12, (short) index).put(14, (byte) (format > 5 ? 0x11 : 0x09));
    record.put(format > 5 ? 16 : 15, (byte) 2);
    if (format != 0 && format != 2) {
      record.putDouble(format > 5 ? 22 : 20, index);
    }
    fields.accept(record, index);
    return bytesOf(record);
  }

  private int steps(double coordinate, int axis) {
    return Math.toIntExact(Math.round((coordinate - offset[axis]) / scale[axis]));
  }

  private static byte[] record(int headerSize, String user, int id, byte[] body) {
    ByteBuffer out = buffer(headerSize + body.length);
    out.position(2).put(user.getBytes(UTF_8));
    out.putShort(18, (short) id).putInt(20, body.length);
    return bytesOf(out.position(headerSize).put(body));
  }

  private static byte[] bytesOf(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.clear().get(bytes);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}

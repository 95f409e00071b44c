package dev.arris.io.las;

import dev.arris.io.binary.Bytes;
import dev.arris.io.file.FoundFile;
import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.Bounds;
import dev.arris.io.schema.PointFormats;

/** The validated public header block of a LAS or LAZ file. */
final class LasHeader {
  private static final int SIZE_1_0 = 227;
  private static final int SIZE_1_3 = 235;
  private static final int SIZE_1_4 = 375;
  private static final int COMPRESSION_BITS = 0xC0;

  final String version;
  final int size;
  final long pointsStart;
  final long recordCount;
  final int pointFormat;
  final boolean compressed;
  final int recordLength;
  final long pointCount;
  final double[] scale = new double[3];
  final double[] offset = new double[3];
  final Bounds bounds;

  /** Where waveform samples follow the points, or 0. */
  final long waveformStart;

  final long extendedStart;
  final long extendedCount;

  LasHeader(OpenFile file) {
    FoundFile found = file.found();
    byte[] bytes = file.readUpTo(0, SIZE_1_4).array();
    if (bytes.length < SIZE_1_0 || Bytes.uint16(bytes, 94) > file.length()) {
      throw found.damaged("the file ends inside its header, after " + file.length() + " bytes");
    }
    int minor = bytes[25] & 0xFF;
    version = (bytes[24] & 0xFF) + "." + minor;
    if (bytes[24] != 1 || minor > 5) {
      throw found.refusal(
          "LAS version " + version + " is not supported", "Convert it to LAS 1.0 to 1.5");
    }
    size = Bytes.uint16(bytes, 94);
    pointsStart = Bytes.uint32(bytes, 96);
    if (size < (minor >= 4 ? SIZE_1_4 : SIZE_1_0) || pointsStart < size) {
      throw found.damaged(
          "a LAS "
              + version
              + " header cannot have "
              + size
              + " bytes and points from byte "
              + pointsStart);
    }
    recordCount = Bytes.uint32(bytes, 100);
    compressed = (bytes[104] & COMPRESSION_BITS) != 0;
    pointFormat = bytes[104] & 0xFF & ~COMPRESSION_BITS;
    if (pointFormat > PointFormats.LAST) {
      throw found.damaged("point format " + pointFormat + " is not one of LAS's 0 to 10");
    }
    recordLength = Bytes.uint16(bytes, 105);
    if (recordLength < PointFormats.length(pointFormat)) {
      throw found.damaged(
          "records of " + recordLength + " bytes are too short for point format " + pointFormat);
    }
    long wideCount = minor >= 4 ? Bytes.int64(bytes, 247) : 0;
    pointCount = wideCount != 0 ? wideCount : Bytes.uint32(bytes, 107);
    if (pointCount < 0) {
      throw found.damaged("the header promises " + Long.toUnsignedString(pointCount) + " points");
    }
    waveformStart = minor >= 3 && size >= SIZE_1_3 ? Bytes.int64(bytes, 227) : 0;
    extendedStart = minor >= 4 ? Bytes.int64(bytes, 235) : 0;
    extendedCount = minor >= 4 ? Bytes.uint32(bytes, 243) : 0;
    bounds = readGrid(bytes, found);
  }

  private Bounds readGrid(byte[] bytes, FoundFile found) {
    double[] min = new double[3];
    double[] max = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      scale[axis] = Bytes.float64(bytes, 131 + 8 * axis);
      offset[axis] = Bytes.float64(bytes, 155 + 8 * axis);
      max[axis] = Bytes.float64(bytes, 179 + 16 * axis);
      min[axis] = Bytes.float64(bytes, 187 + 16 * axis);
      double farthest = Math.abs(scale[axis]) * 0x1p31 + Math.abs(offset[axis]);
      if (pointCount > 0 && (scale[axis] == 0 || !Double.isFinite(farthest))) {
        throw found.damaged(
            "scale "
                + scale[axis]
                + " and offset "
                + offset[axis]
                + " give no usable "
                + "xyz".charAt(axis));
      }
    }
    return new Bounds(min, max, scale);
  }

  /** Where the points must end: at the first thing that the header puts after them. */
  long pointsEnd(long fileLength) {
    long end = fileLength;
    if (extendedCount > 0 && extendedStart >= pointsStart) {
      end = Math.min(end, extendedStart);
    }
    // Compressors copy the waveform position unchanged, so it means nothing in a LAZ file.
    if (!compressed && waveformStart >= pointsStart) {
      end = Math.min(end, waveformStart);
    }
    return end;
  }
}

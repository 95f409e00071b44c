package dev.arris.io.las;

import dev.arris.io.binary.Bytes;
import dev.arris.io.file.OpenFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the variable-length records (VLRs and EVLRs) of a LAS file that arris uses. */
public final class LasRecords {
  static final int EXTENDED_HEADER = 60;

  /** The records that are read. All others are stepped over. */
  public enum Kind {
    WKT("LASF_Projection", 2112),
    LIBLAS_WKT("liblas", 2112),
    GEO_KEYS("LASF_Projection", 34735),
    GEO_DOUBLES("LASF_Projection", 34736),
    GEO_TEXT("LASF_Projection", 34737),
    EXTRA_BYTES("LASF_Spec", 4),
    LASZIP("laszip encoded", 22204),
    COPC("copc", 1);

    public final String user;
    public final int id;

    Kind(String user, int id) {
      this.user = user;
      this.id = id;
    }
  }

  private static final int HEADER = 54;
  private static final int MAX_KEPT_BYTES = 4 << 20;
  private static final int MAX_RECORDS = 100_000;

  private final Map<Kind, List<byte[]>> bodies = new HashMap<>();
  private final OpenFile file;
  private long keptBytes;

  LasRecords(OpenFile file, LasHeader header, List<String> warnings) {
    this.file = file;
    long end = Math.min(header.pointsStart, file.length());
    long read = readAll(header.size, end, header.recordCount, HEADER);
    if (read < header.recordCount) {
      warnings.add(
          "the header lists "
              + header.recordCount
              + " variable-length records, but only "
              + read
              + " fit before the points");
    }
    if (header.extendedCount > 0) {
      read =
          header.extendedStart < header.pointsStart
              ? 0
              : readAll(header.extendedStart, file.length(), header.extendedCount, EXTENDED_HEADER);
      if (read < header.extendedCount) {
        warnings.add(
            "the header lists "
                + header.extendedCount
                + " extended records, but the file holds only "
                + read
                + ", so its CRS may be missing");
      }
    }
  }

  private long readAll(long start, long end, long count, int headerSize) {
    long position = start;
    for (long i = 0; i < count; i++) {
      if (end - position < headerSize) {
        return i;
      }
      if (i == MAX_RECORDS) {
        throw file.found().damaged("it has over " + MAX_RECORDS + " variable-length records");
      }
      byte[] head = file.readUpTo(position, headerSize).array();
      long length = headerSize == HEADER ? Bytes.uint16(head, 20) : Bytes.int64(head, 20);
      position += headerSize;
      if (length < 0 || length > end - position) {
        return i;
      }
      String user = Bytes.text(head, 2, 16);
      for (Kind kind : Kind.values()) {
        if (kind.id == Bytes.uint16(head, 18) && kind.user.equals(user)) {
          keep(kind, position, length);
        }
      }
      position += length;
    }
    return count;
  }

  private void keep(Kind kind, long position, long length) {
    keptBytes += length;
    if (keptBytes > MAX_KEPT_BYTES) {
      throw file.found().damaged("its CRS and attribute descriptions take over 4 MiB");
    }
    byte[] body = file.readUpTo(position, (int) length).array();
    bodies.computeIfAbsent(kind, key -> new ArrayList<>()).add(body);
  }

  List<byte[]> all(Kind kind) {
    return bodies.getOrDefault(kind, List.of());
  }

  byte @Nullable [] first(Kind kind) {
    return all(kind).isEmpty() ? null : all(kind).get(0);
  }
}

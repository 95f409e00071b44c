package dev.arris.io.las;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.arris.io.binary.Bytes;
import dev.arris.io.crs.CoordinateSystem;
import dev.arris.io.export.Property;
import dev.arris.io.las.LasRecords.Kind;
import dev.arris.io.reader.Crs;
import dev.arris.io.schema.AttributeType;
import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * Builds the variable-length records of a LAS file. One that is too long for a VLR before the
 * points becomes an EVLR after them.
 */
final class VariableRecords {
  private static final int LONGEST = 65_535;
  private static final int DESCRIPTOR = 192;

  /**
   * The most extra attributes. Their descriptors must fit one VLR, since readers ignore an EVLR.
   */
  static final int MOST_EXTRAS = LONGEST / DESCRIPTOR;

  /** The length in bytes of a name or description field. */
  static final int TEXT = 32;

  final ByteArrayOutputStream before = new ByteArrayOutputStream();
  final ByteArrayOutputStream after = new ByteArrayOutputStream();
  int countBefore;
  int countAfter;
  boolean hasGeoKeys;

  void add(Kind kind, String description, byte[] body) {
    add(kind.user, kind.id, description, body);
  }

  private void add(String user, int id, String description, byte[] body) {
    boolean fits = body.length <= LONGEST;
    byte[] head = new byte[20 + (fits ? Short.BYTES : Long.BYTES) + TEXT];
    putText(head, 2, user);
    Bytes.putInt16(head, 18, id);
    Bytes.putInt32(head, 20, body.length);
    putText(head, head.length - TEXT, description);
    (fits ? before : after).writeBytes(head);
    (fits ? before : after).writeBytes(body);
    countBefore += fits ? 1 : 0;
    countAfter += fits ? 0 : 1;
  }

  /** Adds WKT, or GeoTIFF keys for a system of which only the code is known. */
  void addCrs(String text) {
    if (Crs.isWkt(text)) {
      add(Kind.WKT, "OGC WKT", (text + '\0').getBytes(UTF_8));
      return;
    }
    CoordinateSystem system = CoordinateSystem.of(Crs.ofText(text));
    int vertical = system.verticalEpsg().orElse(0);
    // The directory's header with the key count; then model type, horizontal and vertical code.
    int[][] rows = {
      {1, 1, 0, vertical == 0 ? 2 : 3},
      {1024, 0, 1, system.isGeographic() ? 2 : 1},
      {system.isGeographic() ? 2048 : 3072, 0, 1, system.epsg().orElse(0)},
      {4096, 0, 1, vertical}
    };
    byte[] body = new byte[8 * (1 + rows[0][3])];
    for (int word = 0; 2 * word < body.length; word++) {
      Bytes.putInt16(body, 2 * word, rows[word / 4][word % 4]);
    }
    add(Kind.GEO_KEYS, "GeoTIFF keys", body);
    hasGeoKeys = true;
  }

  /** Describes the extra bytes, and lists the texts of those that are codes. */
  void addExtras(List<Property> extras) {
    byte[] body = new byte[DESCRIPTOR * extras.size()];
    ObjectNode legends = JsonNodeFactory.instance.objectNode();
    int at = 0;
    for (Property extra : extras) {
      AttributeType type = extra.stored.type();
      body[at + 2] = (byte) code(type);
      putText(body, at + 4, extra.stored.name());
      if (extra.hasNoData()) {
        body[at + 3] = 1;
        long bits = type.isInteger() ? extra.noData() : Double.doubleToLongBits(Double.NaN);
        Bytes.putInt64(body, at + 40, bits);
      }
      if (!extra.legend().isEmpty()) {
        extra.legend().forEach(legends.putArray(extra.stored.name())::add);
        putText(body, at + 160, "code; see the record arris 1");
      }
      at += DESCRIPTOR;
    }
    if (!extras.isEmpty()) {
      add(Kind.EXTRA_BYTES, "Extra bytes", body);
    }
    if (!legends.isEmpty()) {
      add("arris", 1, "Texts by code, as JSON", legends.toString().getBytes(UTF_8));
    }
  }

  /**
   * The LAS data type. Unsigned and signed integers alternate from 1 by size; float and double
   * follow.
   */
  private static int code(AttributeType type) {
    if (!type.isInteger()) {
      return type == AttributeType.FLOAT ? 9 : 10;
    }
    return 2 * Integer.numberOfTrailingZeros(type.size()) + (type.isUnsigned() ? 1 : 2);
  }

  static void putText(byte[] into, int at, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    System.arraycopy(bytes, 0, into, at, Math.min(bytes.length, TEXT));
  }
}

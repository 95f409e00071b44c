package dev.arris.io.las;

import dev.arris.io.binary.Bytes;
import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.AttributeType;
import dev.arris.io.schema.PointFormats;
import java.util.ArrayList;
import java.util.List;

/** Finds the attributes in the bytes that follow the standard fields of a LAS record. */
final class ExtraBytes {
  private static final int DESCRIPTOR = 192;
  private static final int HAS_SCALE = 8;
  private static final int HAS_OFFSET = 16;
  private static final int LONGEST_ARRAY = 3;

  /** The LAS data types 1 to 10. Types 11 to 20 are pairs of these, and 21 to 30 are triples. */
  private static final List<AttributeType> TYPES =
      List.of(
          AttributeType.UINT8,
          AttributeType.INT8,
          AttributeType.UINT16,
          AttributeType.INT16,
          AttributeType.UINT32,
          AttributeType.INT32,
          AttributeType.UINT64,
          AttributeType.INT64,
          AttributeType.FLOAT,
          AttributeType.DOUBLE);

  private final List<Attribute> attributes = new ArrayList<>();
  private final int recordLength;
  private final List<String> warnings;
  private int position;

  private ExtraBytes(LasHeader header, List<String> warnings) {
    this.recordLength = header.recordLength;
    this.position = PointFormats.length(header.pointFormat);
    this.warnings = warnings;
  }

  /** The described attributes that fit the record, then {@code extra_bytes} for what is left. */
  static List<Attribute> attributes(LasHeader header, LasRecords records, List<String> warnings) {
    ExtraBytes extra = new ExtraBytes(header, warnings);
    extra.addDescribed(records.all(LasRecords.Kind.EXTRA_BYTES));
    int left = header.recordLength - extra.position;
    if (left > 0) {
      extra.attributes.add(Attribute.bytes("extra_bytes", extra.position, left));
    }
    return extra.attributes;
  }

  private void addDescribed(List<byte[]> bodies) {
    for (byte[] body : bodies) {
      for (int at = 0; at + DESCRIPTOR <= body.length; at += DESCRIPTOR) {
        if (!add(body, at)) {
          return;
        }
      }
      if (body.length % DESCRIPTOR != 0) {
        warnings.add("the description of the extra bytes ends inside an entry, which is ignored");
        return;
      }
    }
  }

  private boolean add(byte[] body, int at) {
    int code = body[at + 2] & 0xFF;
    int options = body[at + 3] & 0xFF;
    String given = Bytes.text(body, at + 4, 32).strip();
    String name = given.isEmpty() ? "extra_" + attributes.size() : given;
    if (code > LONGEST_ARRAY * TYPES.size()) {
      return stop(name, "have the unknown type " + code);
    }
    AttributeType type = code == 0 ? AttributeType.BYTES : TYPES.get((code - 1) % TYPES.size());
    int elements = code == 0 ? 0 : (code - 1) / TYPES.size() + 1;
    int size = code == 0 ? options : elements * type.size();
    if (position + size > recordLength) {
      return stop(name, "are described past the end of the " + recordLength + "-byte record");
    }
    if (code == 0 && size > 0) {
      attributes.add(Attribute.bytes(name, position, size));
    }
    for (int i = 0; i < elements; i++) {
      String element = elements == 1 ? name : name + "_" + i;
      int start = position + i * type.size();
      double scale = (options & HAS_SCALE) == 0 ? 1 : Bytes.float64(body, at + 112 + 8 * i);
      double offset = (options & HAS_OFFSET) == 0 ? 0 : Bytes.float64(body, at + 136 + 8 * i);
      boolean scaled = (options & (HAS_SCALE | HAS_OFFSET)) != 0;
      if (scaled && (scale == 0 || !Double.isFinite(scale) || !Double.isFinite(offset))) {
        warnings.add(
            "the extra bytes '" + element + "' have no usable scale and are kept as stored");
        scaled = false;
      }
      attributes.add(
          scaled
              ? Attribute.scaled(element, type, start, scale, offset)
              : Attribute.plain(element, type, start));
    }
    position += size;
    return true;
  }

  private boolean stop(String name, String problem) {
    warnings.add(
        "the extra bytes '"
            + name
            + "' "
            + problem
            + "; that description and any after it are ignored, and bytes left over are kept as extra_bytes");
    return false;
  }
}

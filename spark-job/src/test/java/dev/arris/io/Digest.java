package dev.arris.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.AttributeType;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/** The digests that {@code src/test/python/laspy_digests.py} computes, from the reader's values. */
final class Digest {
  private Digest() {}

  /**
   * The count, the records' digest, the number of columns and their digest. laspy names fewer
   * columns than the reader where a file describes its extra bytes in several records.
   */
  static String of(ReadCloud cloud, int columns) {
    MessageDigest values = sha256();
    ByteBuffer buffer = ByteBuffer.allocate(8 * cloud.size()).order(ByteOrder.LITTLE_ENDIAN);
    columnsOf(cloud).entrySet().stream()
        .limit(columns)
        .forEach(
            column -> {
              values.update(column.getKey().getBytes(UTF_8));
              cloud.positions().mapToLong(column.getValue()).forEach(buffer::putLong);
              values.update(buffer.flip());
              buffer.clear();
            });
    String records = hex(sha256().digest(cloud.records));
    return cloud.size() + "\t" + records + "\t" + columns + "\t" + hex(values.digest());
  }

  private static Map<String, IntToLongFunction> columnsOf(ReadCloud cloud) {
    byte[] records = cloud.records;
    Map<String, IntToLongFunction> columns = new LinkedHashMap<>();
    columns.put("x", bits(at -> cloud.layout.x(records, at)));
    columns.put("y", bits(at -> cloud.layout.y(records, at)));
    columns.put("z", bits(at -> cloud.layout.z(records, at)));
    for (Attribute attribute : cloud.layout.attributes()) {
      if (attribute.type() == AttributeType.BYTES) {
        for (int i = 0; i < attribute.size(); i++) {
          int position = attribute.position() + i;
          columns.put(attribute.name() + "_" + i, at -> records[at + position] & 0xFF);
        }
      } else if (attribute.type().isInteger()) {
        columns.put(attribute.name(), at -> attribute.getLong(records, at));
      } else {
        columns.put(attribute.name(), bits(at -> attribute.getDouble(records, at)));
      }
    }
    return columns;
  }

  private static IntToLongFunction bits(IntToDoubleFunction value) {
    return at -> Double.doubleToLongBits(value.applyAsDouble(at));
  }

  private static String hex(byte[] digest) {
    return String.format("%016x", new BigInteger(1, Arrays.copyOf(digest, 8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}

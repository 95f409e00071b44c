package dev.arris.io.las;

import dev.arris.io.binary.Bytes;
import dev.arris.io.las.LasRecords.Kind;
import dev.arris.io.reader.Crs;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the coordinate reference system in the records of a LAS file. */
final class LasCrs {
  private static final int MODEL_TYPE = 1024;
  private static final int CITATION = 1026;
  private static final int GEOGRAPHIC = 2048;
  private static final int PROJECTED = 3072;
  private static final int PROJECTED_CITATION = 3073;
  private static final int PROJECTION = 3074;
  private static final int TRANSFORMATION = 3075;
  private static final int UNIT = 3076;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int DOUBLES_TAG = 34736;
  private static final int TEXT_TAG = 34737;
  private static final int FIRST_CODE = 1024;
  private static final int USER_DEFINED = 32767;
  private static final int MAX_KEYS = 256;
  private static final int LONGEST_VALUE = 1024;

  private LasCrs() {}

  /** Standard WKT comes first, then an EPSG code, then libLAS's WKT, then user-defined keys. */
  static @Nullable Crs find(LasRecords records) {
    Map<Integer, String> keys = geoKeys(records);
    Crs crs = fromWkt(records, Kind.WKT, keys);
    if (crs != null) {
      return crs;
    }
    boolean projected =
        "1".equals(keys.get(MODEL_TYPE))
            || keys.containsKey(PROJECTED)
            || keys.containsKey(TRANSFORMATION);
    String code = keys.get(projected ? PROJECTED : GEOGRAPHIC);
    if (isEpsgCode(code)) {
      String vertical = keys.get(VERTICAL);
      String text = "EPSG:" + code + (isEpsgCode(vertical) ? "+" + vertical : "");
      return new Crs(text, text, keys);
    }
    crs = fromWkt(records, Kind.LIBLAS_WKT, keys);
    boolean hasTwoUnits =
        keys.containsKey(UNIT)
            && !keys.get(UNIT).equals(keys.getOrDefault(VERTICAL_UNIT, keys.get(UNIT)));
    boolean defined =
        hasTwoUnits || keys.containsKey(PROJECTION) || keys.containsKey(TRANSFORMATION);
    if (crs != null || !(defined || isEpsgCode(keys.get(GEOGRAPHIC)))) {
      return crs;
    }
    StringJoiner text = new StringJoiner("; ", "GeoTIFF: ", "");
    keys.forEach((key, value) -> text.add(key + "=" + value));
    String name = keys.getOrDefault(PROJECTED_CITATION, keys.getOrDefault(CITATION, ""));
    return new Crs(text.toString(), Crs.shortName(name), keys);
  }

  private static boolean isEpsgCode(@Nullable String value) {
    return value != null
        && value.matches("[0-9]{1,5}")
        && Integer.parseInt(value) >= FIRST_CODE
        && Integer.parseInt(value) < USER_DEFINED;
  }

  private static @Nullable Crs fromWkt(LasRecords records, Kind kind, Map<Integer, String> keys) {
    for (byte[] body : records.all(kind)) {
      String text = Bytes.text(body, 0, body.length).strip();
      if (Crs.isWkt(text)) {
        return new Crs(text, Crs.ofText(text).name(), keys);
      }
    }
    return null;
  }

  /** The GeoTIFF keys that are set, with their values as text. */
  private static Map<Integer, String> geoKeys(LasRecords records) {
    Map<Integer, String> keys = new TreeMap<>();
    byte[] directory = records.first(Kind.GEO_KEYS);
    if (directory == null || directory.length < 8) {
      return keys;
    }
    byte[] doubles = records.first(Kind.GEO_DOUBLES);
    byte[] text = records.first(Kind.GEO_TEXT);
    int count = Math.min(Bytes.uint16(directory, 6), Math.min(directory.length / 8 - 1, MAX_KEYS));
    for (int at = 8; at <= 8 * count; at += 8) {
      int key = Bytes.uint16(directory, at);
      int tag = Bytes.uint16(directory, at + 2);
      int length = Math.min(Bytes.uint16(directory, at + 4), LONGEST_VALUE);
      int value = Bytes.uint16(directory, at + 6);
      if (tag == 0 && value != 0) {
        keys.put(key, Integer.toString(value));
      } else if (tag == DOUBLES_TAG && doubles != null && 8 * (value + length) <= doubles.length) {
        double[] numbers = new double[length];
        Arrays.setAll(numbers, i -> Bytes.float64(doubles, 8 * (value + i)));
        keys.put(key, Arrays.toString(numbers));
      } else if (tag == TEXT_TAG && text != null && value + length <= text.length) {
        keys.put(key, Bytes.text(text, value, length).replace('|', ' ').strip());
      }
    }
    return keys;
  }
}

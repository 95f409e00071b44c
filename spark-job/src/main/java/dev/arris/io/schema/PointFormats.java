package dev.arris.io.schema;

import static dev.arris.io.schema.Attribute.bits;
import static dev.arris.io.schema.Attribute.plain;
import static dev.arris.io.schema.AttributeType.DOUBLE;
import static dev.arris.io.schema.AttributeType.FLOAT;
import static dev.arris.io.schema.AttributeType.INT16;
import static dev.arris.io.schema.AttributeType.INT8;
import static dev.arris.io.schema.AttributeType.UINT16;
import static dev.arris.io.schema.AttributeType.UINT32;
import static dev.arris.io.schema.AttributeType.UINT64;
import static dev.arris.io.schema.AttributeType.UINT8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The standard fields of LAS point formats 0 to 10, under the names that laspy gives them. */
public final class PointFormats {

  /** The highest point format. */
  public static final int LAST = 10;

  private static final int FIRST_EXTENDED = 6;
  private static final List<List<Attribute>> FORMATS =
      IntStream.rangeClosed(0, LAST)
          .mapToObj(PointFormats::build)
          .collect(Collectors.toUnmodifiableList());

  private PointFormats() {}

  /** The fields of a format, other than x, y and z. */
  public static List<Attribute> attributes(int format) {
    return FORMATS.get(format);
  }

  /** The length of a record with no extra bytes. */
  public static int length(int format) {
    return end(attributes(format));
  }

  /** Every standard name, in the order in which columns are shown. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    attributes(LAST).forEach(attribute -> names.add(attribute.name()));
    names.add(names.indexOf("scan_angle"), "scan_angle_rank");
    return names;
  }

  private static List<Attribute> build(int format) {
    List<Attribute> fields = new ArrayList<>(format < FIRST_EXTENDED ? legacy() : extended());
    if (format != 0 && format != 2) {
      append(fields, DOUBLE, "gps_time");
    }
    if (Set.of(2, 3, 5, 7, 8, 10).contains(format)) {
      append(fields, UINT16, "red", "green", "blue");
    }
    if (format == 8 || format == 10) {
      append(fields, UINT16, "nir");
    }
    if (Set.of(4, 5, 9, 10).contains(format)) {
      append(fields, UINT8, "wavepacket_index");
      append(fields, UINT64, "wavepacket_offset");
      append(fields, UINT32, "wavepacket_size");
      append(fields, FLOAT, "return_point_wave_location", "x_t", "y_t", "z_t");
    }
    return List.copyOf(fields);
  }

  private static List<Attribute> legacy() {
    return List.of(
        plain("intensity", UINT16, 12),
        bits("return_number", 14, 0, 3),
        bits("number_of_returns", 14, 3, 3),
        bits("scan_direction_flag", 14, 6, 1),
        bits("edge_of_flight_line", 14, 7, 1),
        bits("classification", 15, 0, 5),
        bits("synthetic", 15, 5, 1),
        bits("key_point", 15, 6, 1),
        bits("withheld", 15, 7, 1),
        plain("scan_angle_rank", INT8, 16),
        plain("user_data", UINT8, 17),
        plain("point_source_id", UINT16, 18));
  }

  private static List<Attribute> extended() {
    return List.of(
        plain("intensity", UINT16, 12),
        bits("return_number", 14, 0, 4),
        bits("number_of_returns", 14, 4, 4),
        bits("synthetic", 15, 0, 1),
        bits("key_point", 15, 1, 1),
        bits("withheld", 15, 2, 1),
        bits("overlap", 15, 3, 1),
        bits("scanner_channel", 15, 4, 2),
        bits("scan_direction_flag", 15, 6, 1),
        bits("edge_of_flight_line", 15, 7, 1),
        plain("classification", UINT8, 16),
        plain("user_data", UINT8, 17),
        plain("scan_angle", INT16, 18),
        plain("point_source_id", UINT16, 20));
  }

  private static void append(List<Attribute> fields, AttributeType type, String... names) {
    for (String name : names) {
      fields.add(plain(name, type, end(fields)));
    }
  }

  private static int end(List<Attribute> fields) {
    Attribute last = fields.get(fields.size() - 1);
    return last.position() + last.size();
  }
}

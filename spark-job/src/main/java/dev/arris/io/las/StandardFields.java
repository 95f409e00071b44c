package dev.arris.io.las;

import dev.arris.io.export.ColumnStatistics;
import dev.arris.io.export.ExportBlock;
import dev.arris.io.export.ExportStatistics;
import dev.arris.io.export.Property;
import dev.arris.io.schema.Attribute;
import dev.arris.io.schema.PointFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Maps columns to the standard fields of LAS point format 6, 7 or 8. A column fills the field of
 * the same name if all its values fit. The lowest format that has all such fields is chosen.
 */
final class StandardFields {
  private static final String RETURN_NUMBER = "return_number";
  private static final String SCAN_ANGLE = "scan_angle";

  /**
   * Fields that default to 1: LAS counts from 1, so a point with no return data is return 1 of 1.
   */
  private static final Set<String> FROM_ONE = Set.of(RETURN_NUMBER, "number_of_returns");

  private static final double DEGREES_PER_STEP = 0.006;
  private static final double SECONDS_PER_WEEK = 7 * 24 * 3600;

  final int pointFormat;

  /** The columns that fill no field. */
  final List<ColumnStatistics> others;

  private final ExportStatistics statistics;
  private final List<Property> filled = new ArrayList<>();
  private final List<Attribute> ones = new ArrayList<>();

  /**
   * The column {@code scan_angle_rank}: whole degrees, which formats 0 to 5 have for a scan angle.
   */
  private final @Nullable ColumnStatistics degrees;

  private final Attribute scanAngle = field(SCAN_ANGLE);
  private final @Nullable ColumnStatistics angles;

  StandardFields(ExportStatistics statistics, Consumer<String> warn) {
    this.statistics = statistics;
    others = new ArrayList<>(statistics.columns);
    boolean hasColor =
        List.of("red", "green", "blue").stream().anyMatch(c -> source(c).isPresent());
    pointFormat = source("nir").isPresent() ? 8 : hasColor ? 7 : 6;
    degrees =
        statistics.column("scan_angle_rank").filter(c -> c.areWholeWithin(-128, 127)).orElse(null);
    angles = source(SCAN_ANGLE).orElse(null);
    for (Attribute field : PointFormats.attributes(pointFormat)) {
      int absent = FROM_ONE.contains(field.name()) ? 1 : 0;
      ColumnStatistics column = source(field.name()).orElse(null);
      if (column != null) {
        filled.add(new Property(field, column, Property.WHOLE, absent));
        others.remove(column);
        if (column.nulls > 0 && !(field.equals(scanAngle) && degrees != null)) {
          warn.accept(
              "LAS has no null for '" + column.name + "', so it is written as " + absent + ".");
        }
      } else if (absent == 1) {
        ones.add(field);
      }
    }
  }

  private static Attribute field(String name) {
    return PointFormats.attributes(8).stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Optional<ColumnStatistics> source(String name) {
    Attribute field = field(name);
    return statistics
        .column(name)
        .filter(
            column ->
                field.type().isInteger()
                    ? column.areWholeWithin(field.least(), field.greatest())
                    : column.isNumber()
                        && (!column.type.isInteger() || column.areWholeWithin(-0x1p53, 0x1p53)));
  }

  /** How many points have this return number, from 1 to 15. */
  long returns(int number) {
    Optional<ColumnStatistics> column = source(RETURN_NUMBER);
    long unstated = column.map(values -> values.nulls).orElse(statistics.rows);
    return column.map(values -> values.smallCounts[number]).orElse(0L)
        + (number == 1 ? unstated : 0);
  }

  /**
   * Whether the times must be adjusted standard GPS time, as some lie outside a GPS week's seconds.
   */
  boolean hasStandardTime() {
    return source("gps_time").filter(t -> t.least < 0 || t.greatest > SECONDS_PER_WEEK).isPresent();
  }

  void fill(ExportBlock block, byte[] records, int length) {
    filled.forEach(property -> property.fill(block, records, length));
    for (int row = 0; row < block.size; row++) {
      for (Attribute field : ones) {
        field.put(records, row * length, 1);
      }
      if (degrees != null && has(degrees, block, row) && !has(angles, block, row)) {
        double angle = block.columns[degrees.place].getDouble(block.records, block.start(row));
        scanAngle.put(records, row * length, Math.round(angle / DEGREES_PER_STEP));
      }
    }
  }

  private static boolean has(@Nullable ColumnStatistics column, ExportBlock block, int row) {
    return column != null && !block.columns[column.place].isNull(block.records, block.start(row));
  }
}

package dev.arris.io.las;

import dev.arris.io.binary.Bytes;
import dev.arris.io.export.AxisStatistics;
import dev.arris.io.export.CoordinateGrid;
import dev.arris.io.export.ExportBlock;
import dev.arris.io.export.ExportStatistics;
import dev.arris.io.export.Exporter;
import dev.arris.io.export.PropertyLayout;
import dev.arris.io.export.PropertyNames;
import dev.arris.io.file.BadInputException;
import dev.arris.io.file.WholeFile;
import dev.arris.io.las.LasRecords.Kind;
import dev.arris.io.laz.LazWriter;
import dev.arris.io.schema.PointFormats;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the rows as LAS 1.4, plain or compressed. What has no standard field is extra bytes. */
public final class LasExporter implements Exporter {
  private static final List<String> NORMAL = List.of("NormalX", "NormalY", "NormalZ");
  private static final int HEADER = 375;
  private static final int STANDARD_TIME = 1;
  private static final int CRS_IS_WKT = 16;
  private static final int COMPRESSED = 128;

  private final ExportStatistics statistics;
  private final WholeFile file;
  private final Consumer<String> warn;
  private final CoordinateGrid[] grids;
  private final boolean[] isRounded = new boolean[3];
  private final StandardFields standard;
  private final PropertyLayout extras;
  private final VariableRecords records = new VariableRecords();
  private final @Nullable LazWriter laz;

  /** Chooses the point format and the grids, and writes the header. */
  public LasExporter(
      ExportStatistics statistics, WholeFile file, boolean isCompressed, Consumer<String> warn)
      throws IOException {
    this.statistics = statistics;
    this.file = file;
    this.warn = warn;
    grids = statistics.axes.stream().map(AxisStatistics::grid).toArray(CoordinateGrid[]::new);
    standard = new StandardFields(statistics, warn);
    List<String> reserved = new ArrayList<>(List.of("x", "y", "z"));
    PointFormats.attributes(standard.pointFormat).forEach(field -> reserved.add(field.name()));
    PropertyNames names =
        new PropertyNames(NORMAL, reserved, "\\p{Cc}", VariableRecords.TEXT, warn);
    int start = PointFormats.length(standard.pointFormat);
    extras = new PropertyLayout(standard.others, start, names, true, warn);
    if (extras.all.size() > VariableRecords.MOST_EXTRAS) {
      throw new BadInputException(
          file.toString(),
          "the rows need "
              + extras.all.size()
              + " extra attributes, and LAS describes at most "
              + VariableRecords.MOST_EXTRAS,
          "Export to .ply");
    }
    statistics.crs().ifPresent(records::addCrs);
    records.addExtras(extras.all);
    laz = isCompressed ? new LazWriter(file.stream(), standard.pointFormat, extras.length) : null;
    if (laz != null) {
      records.add(Kind.LASZIP, "LAZ", laz.description());
    }
    file.stream().write(head(pointsStart() + statistics.rows * extras.length, 0));
  }

  @Override
  public int recordLength() {
    return extras.length;
  }

  @Override
  public void convert(ExportBlock block, byte[] into) {
    for (int axis = 0; axis < 3; axis++) {
      for (int row = 0; row < block.size; row++) {
        double value = block.coordinate(row, axis);
        int at = row * extras.length + axis * Integer.BYTES;
        Bytes.putInt32(into, at, (int) grids[axis].steps(value));
        isRounded[axis] |= !statistics.axes.get(axis).isOn(grids[axis], value);
      }
    }
    standard.fill(block, into, extras.length);
    extras.all.forEach(extra -> extra.fill(block, into, extras.length));
  }

  @Override
  public void write(byte[] points, int count) throws IOException {
    if (laz == null) {
      file.stream().write(points, 0, count * extras.length);
    } else {
      laz.write(points, count);
    }
  }

  @Override
  public void publish() throws IOException {
    byte[] head = new byte[0];
    if (laz != null) {
      // LAZ allows the header to omit the chunk table's position, but PDAL's decoder needs it.
      long tableStart = pointsStart() + Long.BYTES + laz.endChunks();
      byte[] table = laz.table();
      file.stream().write(table);
      head = head(tableStart + table.length, tableStart);
    }
    records.after.writeTo(file.stream());
    file.publish(head);
    List<String> rounded = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (isRounded[axis]) {
        rounded.add("xyz".charAt(axis) + " to " + grids[axis].scale);
      }
    }
    if (!rounded.isEmpty()) {
      warn.accept("LAS rounds " + String.join(", ", rounded) + "; .ply keeps every digit.");
    }
  }

  private int pointsStart() {
    return HEADER + records.before.size();
  }

  /** All bytes before the first point or chunk: header, variable-length records, table position. */
  private byte[] head(long pointsEnd, long tableStart) {
    byte[] head = Arrays.copyOf(header(pointsEnd), pointsStart() + (laz == null ? 0 : Long.BYTES));
    System.arraycopy(records.before.toByteArray(), 0, head, HEADER, records.before.size());
    if (laz != null) {
      Bytes.putInt64(head, pointsStart(), tableStart);
    }
    return head;
  }

  /** The public header block. The legacy point counts stay 0, as point formats 6 to 10 demand. */
  private byte[] header(long pointsEnd) {
    byte[] header = new byte[HEADER];
    VariableRecords.putText(header, 0, "LASF");
    int timeBit = standard.hasStandardTime() ? STANDARD_TIME : 0;
    Bytes.putInt16(header, 6, timeBit | (records.hasGeoKeys ? 0 : CRS_IS_WKT));
    header[24] = 1;
    header[25] = 4;
    VariableRecords.putText(header, 26, "OTHER");
    VariableRecords.putText(header, 58, "arris " + statistics.provenance.version);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    Bytes.putInt16(header, 90, today.getDayOfYear());
    Bytes.putInt16(header, 92, today.getYear());
    Bytes.putInt16(header, 94, HEADER);
    Bytes.putInt32(header, 96, pointsStart());
    Bytes.putInt32(header, 100, records.countBefore);
    header[104] = (byte) (standard.pointFormat | (laz == null ? 0 : COMPRESSED));
    Bytes.putInt16(header, 105, extras.length);
    for (int axis = 0; axis < 3; axis++) {
      CoordinateGrid grid = grids[axis];
      Bytes.putFloat64(header, 131 + 8 * axis, grid.scale);
      Bytes.putFloat64(header, 155 + 8 * axis, grid.offset);
      Bytes.putFloat64(header, 179 + 16 * axis, grid.nearest(statistics.axes.get(axis).greatest()));
      Bytes.putFloat64(header, 187 + 16 * axis, grid.nearest(statistics.axes.get(axis).least()));
    }
    Bytes.putInt64(header, 235, records.countAfter == 0 ? 0 : pointsEnd);
    Bytes.putInt32(header, 243, records.countAfter);
    Bytes.putInt64(header, 247, statistics.rows);
    for (int number = 1; number <= 15; number++) {
      Bytes.putInt64(header, 247 + 8 * number, standard.returns(number));
    }
    return header;
  }
}

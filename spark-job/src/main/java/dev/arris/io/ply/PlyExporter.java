package dev.arris.io.ply;

import dev.arris.io.binary.Bytes;
import dev.arris.io.export.ExportBlock;
import dev.arris.io.export.ExportStatistics;
import dev.arris.io.export.Exporter;
import dev.arris.io.export.Property;
import dev.arris.io.export.PropertyLayout;
import dev.arris.io.export.PropertyNames;
import dev.arris.io.file.WholeFile;
import dev.arris.io.schema.AttributeType;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Writes the rows as the vertices of a binary PLY file, with x, y and z as doubles. */
public final class PlyExporter implements Exporter {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> NORMAL = List.of("nx", "ny", "nz");
  private static final int LONGEST_NAME = 200;

  /**
   * The longest legend that the header lists. Only {@code source_file} can have more codes, and the
   * manifest lists those.
   */
  private static final int MOST_CODES_LISTED = 4096;

  private final WholeFile file;
  private final PropertyLayout properties;

  /** Chooses the properties, and writes the header. */
  public PlyExporter(ExportStatistics statistics, WholeFile file, Consumer<String> warn)
      throws IOException {
    this.file = file;
    PropertyNames names =
        new PropertyNames(NORMAL, AXES, "[^!-~]|(?<=end)_(?=header)", LONGEST_NAME, warn);
    properties = new PropertyLayout(statistics.columns, 3 * Double.BYTES, names, false, warn);
    PlyHeader header = new PlyHeader();
    statistics.crs().ifPresent(header::crs);
    properties.all.forEach(property -> explain(property, header));
    header.line("element vertex " + statistics.rows);
    AXES.forEach(axis -> header.line("property double " + axis));
    for (Property property : properties.all) {
      header.line("property " + word(property.stored.type()) + " " + property.stored.name());
    }
    file.stream().write(header.toBytes());
  }

  private static void explain(Property property, PlyHeader header) {
    String name = property.stored.name();
    if (property.hasNoData() && property.stored.type().isInteger()) {
      header.comment("no_data " + name, Long.toString(property.noData()));
    }
    List<String> legend = property.legend();
    for (int code = 0; legend.size() <= MOST_CODES_LISTED && code < legend.size(); code++) {
      header.comment("code " + name + " " + code, legend.get(code));
    }
  }

  /** The original PLY name of a type, such as {@code uchar}, which every reader knows. */
  private static String word(AttributeType type) {
    return type.label().replace("int8", "char").replace("int16", "short").replace("int32", "int");
  }

  @Override
  public int recordLength() {
    return properties.length;
  }

  @Override
  public void convert(ExportBlock block, byte[] records) {
    for (int row = 0; row < block.size; row++) {
      for (int axis = 0; axis < 3; axis++) {
        int at = row * recordLength() + axis * Double.BYTES;
        Bytes.putFloat64(records, at, block.coordinate(row, axis));
      }
    }
    properties.all.forEach(property -> property.fill(block, records, recordLength()));
  }

  @Override
  public void write(byte[] records, int count) throws IOException {
    file.stream().write(records, 0, count * recordLength());
  }

  @Override
  public void publish() throws IOException {
    file.publish();
  }
}

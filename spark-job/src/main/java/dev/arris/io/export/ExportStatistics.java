package dev.arris.io.export;

import dev.arris.io.schema.Attribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the header of an exported file must state, gathered in one pass over the rows. */
public final class ExportStatistics {
  public final Provenance provenance;
  public final List<AxisStatistics> axes = new ArrayList<>();
  public final List<ColumnStatistics> columns = new ArrayList<>();
  public long rows;

  /** Empty statistics for rows that have these attributes besides x, y and z. */
  public ExportStatistics(Provenance provenance, List<Attribute> attributes) {
    this.provenance = provenance;
    for (int axis = 0; axis < 3; axis++) {
      axes.add(new AxisStatistics(axis, provenance.inputGrids.get(axis)));
    }
    for (Attribute attribute : attributes) {
      columns.add(
          new ColumnStatistics(
              columns.size(),
              attribute,
              new TextCodes(provenance.knownTexts.getOrDefault(attribute.name(), List.of()))));
    }
  }

  /** The CRS as WKT, or as a code that the EPSG registry lacks; empty if it is unknown. */
  public Optional<String> crs() {
    return Optional.ofNullable(provenance.crs);
  }

  public Optional<ColumnStatistics> column(String name) {
    return columns.stream().filter(column -> column.name.equals(name)).findFirst();
  }

  /** Whether a block has the same columns, by name, type and order. */
  public boolean hasColumnsOf(ExportBlock block) {
    return block.columns.length == columns.size()
        && IntStream.range(0, columns.size()).allMatch(i -> columns.get(i).isOf(block.columns[i]));
  }

  public void add(ExportBlock block) {
    axes.forEach(axis -> axis.add(block));
    columns.forEach(column -> column.add(block));
    rows += block.size;
  }
}

package dev.arris.io.schema;

import dev.arris.operator.Column;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The columns of a result, in order: position, computed columns, input attributes, source. */
public final class Table implements Serializable {
  public static final List<String> AXES = List.of("x", "y", "z");
  public static final String SOURCE_FILE = "source_file";
  public static final String SOURCE_INDEX = "source_index";

  private static final long serialVersionUID = 1;

  /**
   * Release 1 renamed an attribute with one of these names in every result, and programs rely on
   * that. The list must never grow: any other column takes its name only where it is computed.
   */
  private static final List<String> ALWAYS_RESERVED =
      List.of(
          ("x y z source_file source_index geometry normal_x normal_y normal_z shape shape_score"
                  + " bend_angle fit residual noise spacing crease_distance crease_angle curvature_min"
                  + " curvature_max projected_x projected_y projected_z linearity planarity scattering"
                  + " verticality surface_variation omnivariance anisotropy eigenentropy eigenvalue_sum"
                  + " demantke_verticality feature_size feature_size_capped ring")
              .split(" ", -1));

  /** The computed columns. */
  public final List<Column> columns;

  /** Whether each row stands for one input record, and has its attributes and its source. */
  public final boolean hasRecords;

  public final AttributeSchema attributes;

  private Table(Collection<RecordLayout> layouts, List<Column> columns, boolean hasRecords) {
    this.columns = List.copyOf(columns);
    this.hasRecords = hasRecords;
    Set<String> reserved = new HashSet<>(ALWAYS_RESERVED);
    columns.forEach(column -> reserved.add(column.name()));
    attributes = AttributeSchema.of(layouts, reserved);
  }

  /** One row for each record of files with these layouts. */
  public static Table ofRecords(Collection<RecordLayout> layouts, List<Column> columns) {
    return new Table(layouts, columns, true);
  }

  /** Any number of rows, which have only a position and the computed columns. */
  public static Table ofNewRows(List<Column> columns) {
    return new Table(List.of(), columns, false);
  }
}

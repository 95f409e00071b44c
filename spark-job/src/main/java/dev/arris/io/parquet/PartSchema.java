package dev.arris.io.parquet;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FLOAT;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import dev.arris.cloud.Box;
import dev.arris.io.schema.AttributeType;
import dev.arris.io.schema.Table;
import dev.arris.operator.Column;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** How a {@link Table} is stored in Parquet: its schema, and the CRS in the footer. */
public final class PartSchema implements Serializable {
  private static final long serialVersionUID = 1;

  public final Table table;

  private final @Nullable String crs;
  private final @Nullable String projJson;

  /** Takes the CRS as text and as PROJJSON; each is null where it is unknown. */
  public PartSchema(Table table, @Nullable String crs, @Nullable String projJson) {
    this.table = table;
    this.crs = crs;
    this.projJson = projJson;
  }

  /** The schema of every part file. */
  public MessageType messageType() {
    List<Type> types = new ArrayList<>(position());
    table.columns.forEach(column -> types.add(computed(column)));
    if (table.hasRecords) {
      table.attributes.fields().forEach(field -> types.add(attribute(field.name(), field.type())));
      types.add(
          Types.required(BINARY).as(LogicalTypeAnnotation.stringType()).named(Table.SOURCE_FILE));
      types.add(Types.required(INT64).named(Table.SOURCE_INDEX));
    }
    return new MessageType("arris", types);
  }

  /** The keys in the footer of a file whose rows have these bounds. */
  Map<String, String> footer(Box bounds) {
    Map<String, String> footer = new TreeMap<>();
    if (crs != null) {
      footer.put(ParquetFile.CRS_KEY, crs);
    }
    if (table.columns.stream().anyMatch(column -> column.type() == Column.Type.GEOMETRY)) {
      footer.put(GeoParquet.KEY, GeoParquet.metadata(WkbWriter.Type.POINT, projJson, bounds));
    }
    return footer;
  }

  private static List<Type> position() {
    List<Type> axes = new ArrayList<>();
    Table.AXES.forEach(axis -> axes.add(Types.required(DOUBLE).named(axis)));
    return axes;
  }

  private static Type computed(Column column) {
    String name = column.name();
    switch (column.type()) {
      case FLOAT:
        return Types.optional(FLOAT).named(name);
      case DOUBLE:
        return Types.optional(DOUBLE).named(name);
      case FLAG:
        return Types.optional(BOOLEAN).named(name);
      case LABEL:
        return Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
      case POINTS:
        Type[] axes = position().toArray(new Type[0]);
        return Types.optionalList()
            .element(Types.requiredGroup().addFields(axes).named("element"))
            .named(name);
      case GEOMETRY:
        return Types.required(BINARY).named(name);
      default:
        throw new IllegalArgumentException("no Parquet type is known for " + name);
    }
  }

  private static Type attribute(String name, AttributeType type) {
    if (type == AttributeType.TEXT) {
      return Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    } else if (!type.isInteger()) {
      boolean isBytes = type == AttributeType.BYTES;
      return Types.optional(isBytes ? BINARY : type == AttributeType.FLOAT ? FLOAT : DOUBLE)
          .named(name);
    }
    return Types.optional(type.size() == Long.BYTES ? INT64 : INT32)
        .as(LogicalTypeAnnotation.intType(Byte.SIZE * type.size(), !type.isUnsigned()))
        .named(name);
  }
}

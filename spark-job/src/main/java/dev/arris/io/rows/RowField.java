package dev.arris.io.rows;

import dev.arris.io.schema.AttributeType;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One value of a row, or one list, as a header declares it. */
public final class RowField implements Serializable {
  private static final long serialVersionUID = 1L;

  final String name;
  final AttributeType type;

  /** The type of the length that starts a list; null for a single value. */
  final @Nullable AttributeType lengthType;

  /** Whether the bits of a float are really packed colors, which become a uint32. */
  final boolean isPacked;

  private RowField(
      String name, AttributeType type, @Nullable AttributeType lengthType, boolean isPacked) {
    this.name = name;
    this.type = type;
    this.lengthType = lengthType;
    this.isPacked = isPacked;
  }

  /** A single value. With an empty name it is padding. */
  public static RowField of(String name, AttributeType type) {
    return new RowField(name, type, null, false);
  }

  /** A list, which is stepped over. */
  public static RowField list(String name, AttributeType lengthType, AttributeType type) {
    return new RowField(name, type, lengthType, false);
  }

  /** Colors in four bytes, which text may give as a whole number or as a float. */
  public static RowField packed(String name) {
    return new RowField(name, AttributeType.UINT32, null, true);
  }

  boolean isKept() {
    return lengthType == null && !name.isEmpty();
  }
}

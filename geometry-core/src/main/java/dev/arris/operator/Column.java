package dev.arris.operator;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A computed column: its name, how it is stored, and how it depends on the coordinate system. */
public final class Column implements Serializable {
  private static final long serialVersionUID = 1;

  /** How a column is stored. Except for lists, values are set as doubles, with NaN for null. */
  public enum Type {
    FLOAT,
    DOUBLE,
    /** 1 for true and 0 for false. */
    FLAG,
    /** An index into {@link Column#labels()}. */
    LABEL,
    /** A list of positions. */
    POINTS,
    /** The row's own position again, as a GIS reads it. It takes no values. */
    GEOMETRY
  }

  /** What must happen to a value on its way from the working frame to the input's coordinates. */
  public enum Role {
    /** Nothing. Lengths stay in the unit of the frame. */
    SCALAR,
    /** It is the x, y or z of a position, which is mapped back. */
    POSITION,
    /** It is the x, y or z of a direction, which is turned to east, north and up. */
    DIRECTION
  }

  private final String name;
  private final Type type;
  private final Role role;
  private final List<String> labels;

  private Column(String name, Type type, Role role, List<String> labels) {
    this.name = name;
    this.type = type;
    this.role = role;
    this.labels = List.copyOf(labels);
  }

  /** A number in single precision. */
  public static Column number(String name) {
    return new Column(name, Type.FLOAT, Role.SCALAR, List.of());
  }

  /** True or false. */
  public static Column flag(String name) {
    return new Column(name, Type.FLAG, Role.SCALAR, List.of());
  }

  /** One of an enum's constants, stored as its name in lower case. */
  public static Column label(String name, Enum<?>[] constants) {
    List<String> labels =
        Stream.of(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toList());
    return new Column(name, Type.LABEL, Role.SCALAR, labels);
  }

  /** A list of positions. */
  public static Column points(String name) {
    return new Column(name, Type.POINTS, Role.SCALAR, List.of());
  }

  /** The column that makes a result GeoParquet. */
  public static Column geometry() {
    return new Column("geometry", Type.GEOMETRY, Role.SCALAR, List.of());
  }

  /** The doubles {@code NAME_x}, {@code NAME_y} and {@code NAME_z}, which must stay together. */
  public static List<Column> position(String name) {
    return vector(name, Type.DOUBLE, Role.POSITION);
  }

  /** The floats {@code NAME_x}, {@code NAME_y} and {@code NAME_z}, which must stay together. */
  public static List<Column> direction(String name) {
    return vector(name, Type.FLOAT, Role.DIRECTION);
  }

  /** Lists of columns, one after the other. */
  @SafeVarargs
  public static List<Column> concat(List<Column>... lists) {
    List<Column> all = new ArrayList<>();
    for (List<Column> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Role role() {
    return role;
  }

  /** The texts of a label column, in the order of their codes; empty for any other column. */
  public List<String> labels() {
    return labels;
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<Column> vector(String name, Type type, Role role) {
    return Stream.of("_x", "_y", "_z")
        .map(axis -> new Column(name + axis, type, role, List.of()))
        .collect(Collectors.toUnmodifiableList());
  }
}

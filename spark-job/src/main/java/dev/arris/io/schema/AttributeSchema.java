package dev.arris.io.schema;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One set of columns for the attributes of many files. It does not depend on their order.
 *
 * <p>Attributes of one name share a column of the narrowest type that holds them all exactly. Where
 * there is none, each type gets its own column, {@code <name>_<type>}. A name that is reserved or
 * taken, in any case, becomes {@code input_<name>}, then {@code input_<name>_2} and so on. Standard
 * LAS fields come first, and the others follow by name.
 */
public final class AttributeSchema implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One column. */
  public static final class Field implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final AttributeType type;
    private final String inputName;
    private final int repeat;

    private Field(String name, AttributeType type, String inputName, int repeat) {
      this.name = name;
      this.type = type;
      this.inputName = inputName;
      this.repeat = repeat;
    }

    /** The column's name. */
    public String name() {
      return name;
    }

    /**
     * The column's type. Read integers with {@link Attribute#getLong}, reals with {@link
     * Attribute#getDouble}.
     */
    public AttributeType type() {
      return type;
    }

    /** The name in the input, which differs from {@link #name} after a clash. */
    public String inputName() {
      return inputName;
    }

    @Override
    public String toString() {
      return name + " (" + type.label() + ")";
    }
  }

  private final Field[] fields;

  private AttributeSchema(List<Field> fields) {
    this.fields = fields.toArray(new Field[0]);
  }

  /** The union of the layouts' attributes, under names that are not in {@code reserved}. */
  public static AttributeSchema of(Collection<RecordLayout> layouts, Set<String> reserved) {
    List<String> standard = PointFormats.names();
    Comparator<String> order =
        Comparator.<String>comparingInt(
                name -> standard.contains(name) ? standard.indexOf(name) : standard.size())
            .thenComparingInt(AttributeSchema::columnNumber)
            .thenComparing(Comparator.naturalOrder());
    // For each name, the types of its first use in a record, of its second use, and so on.
    Map<String, List<Set<AttributeType>>> uses = new HashMap<>();
    for (RecordLayout layout : new HashSet<>(layouts)) {
      Map<String, Integer> counts = new HashMap<>();
      for (Attribute attribute : layout.attributes()) {
        int repeat = counts.merge(attribute.name(), 1, Integer::sum) - 1;
        List<Set<AttributeType>> types =
            uses.computeIfAbsent(attribute.name(), name -> new ArrayList<>());
        if (repeat == types.size()) {
          types.add(EnumSet.noneOf(AttributeType.class));
        }
        types.get(repeat).add(attribute.type());
      }
    }
    Map<String, List<Set<AttributeType>>> sorted = new TreeMap<>(order);
    sorted.putAll(uses);
    List<Field> wanted = new ArrayList<>();
    sorted.forEach(
        (name, types) -> {
          for (int repeat = 0; repeat < types.size(); repeat++) {
            addFields(name, repeat, types.get(repeat), wanted);
          }
        });
    return new AttributeSchema(withUniqueNames(wanted, reserved));
  }

  /** Puts {@code column_9} before {@code column_10}. */
  private static int columnNumber(String name) {
    return name.matches("column_[0-9]{1,9}")
        ? Integer.parseInt(name.substring("column_".length()))
        : 0;
  }

  private static void addFields(
      String name, int repeat, Set<AttributeType> types, List<Field> fields) {
    for (AttributeType wide : AttributeType.values()) {
      if (types.stream().allMatch(wide::holds)) {
        fields.add(new Field(name, wide, name, repeat));
        return;
      }
    }
    for (AttributeType type : types) {
      fields.add(new Field(name + "_" + type.label(), type, name, repeat));
    }
  }

  private static List<Field> withUniqueNames(List<Field> wanted, Set<String> reserved) {
    List<String> names =
        uniqueNames(wanted.stream().map(Field::name).collect(Collectors.toList()), reserved);
    List<Field> fields = new ArrayList<>();
    for (Field field : wanted) {
      fields.add(new Field(names.get(fields.size()), field.type, field.inputName, field.repeat));
    }
    return fields;
  }

  /**
   * The wanted names, with a replacement for each that is reserved or taken. Free names are given
   * out first, so that a replacement never displaces a real name.
   */
  public static List<String> uniqueNames(List<String> wanted, Collection<String> reserved) {
    Set<String> taken = new HashSet<>();
    reserved.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    List<Integer> clashes = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      if (!taken.add(wanted.get(i).toLowerCase(Locale.ROOT))) {
        clashes.add(i);
      }
    }
    List<String> names = new ArrayList<>(wanted);
    for (int i : clashes) {
      String name = "input_" + wanted.get(i);
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = "input_" + wanted.get(i) + "_" + number;
      }
      names.set(i, name);
    }
    return names;
  }

  /** The columns, in order. */
  public List<Field> fields() {
    return List.of(fields);
  }

  /**
   * For each of {@link #fields}, the layout's attribute that fills it, or null if it has none.
   *
   * @param layout one of the layouts that this schema was made of
   */
  public @Nullable Attribute[] attributesOf(RecordLayout layout) {
    @Nullable Attribute[] sources = new Attribute[fields.length];
    Map<String, Integer> counts = new HashMap<>();
    for (Attribute attribute : layout.attributes()) {
      sources[indexOf(attribute, counts.merge(attribute.name(), 1, Integer::sum) - 1)] = attribute;
    }
    return sources;
  }

  /**
   * The column for an attribute. Columns of one name are sorted by type, so the first fit is right.
   */
  private int indexOf(Attribute attribute, int repeat) {
    for (int i = 0; i < fields.length; i++) {
      Field field = fields[i];
      if (field.repeat == repeat
          && field.inputName.equals(attribute.name())
          && field.type.holds(attribute.type())) {
        return i;
      }
    }
    throw new IllegalArgumentException("the schema has no column for " + attribute);
  }
}

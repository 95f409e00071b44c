package dev.arris.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, ordered map for the parts of a manifest whose keys each command chooses: its
 * options, and what its last step has to report. A value is null, a text, a number, a truth value,
 * a list of those, or another such map.
 */
public final class NamedValues {
  public static final NamedValues EMPTY = new NamedValues(new LinkedHashMap<>());

  private final Map<String, @Nullable Object> values;

  private NamedValues(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** The entries of a map, in its order. */
  public static NamedValues of(Map<String, ? extends @Nullable Object> map) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    map.forEach((key, value) -> values.put(key, normalized(value)));
    return new NamedValues(values);
  }

  /** These values, with one added or replaced. */
  public NamedValues with(String key, @Nullable Object value) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(values);
    more.put(key, normalized(value));
    return new NamedValues(more);
  }

  /** These values, followed by others. */
  public NamedValues and(NamedValues others) {
    Map<String, @Nullable Object> both = new LinkedHashMap<>(values);
    both.putAll(others.values);
    return new NamedValues(both);
  }

  /** These values without some keys. */
  public NamedValues without(Collection<String> keys) {
    Map<String, @Nullable Object> rest = new LinkedHashMap<>(values);
    keys.forEach(rest::remove);
    return new NamedValues(rest);
  }

  public List<String> keys() {
    return List.copyOf(values.keySet());
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /**
   * The value of a key. Numbers come as {@code Long} or {@code Double}.
   *
   * @throws NoSuchElementException if there is no such key, so that a typo cannot read as 0
   */
  public @Nullable Object get(String key) {
    if (!has(key)) {
      throw new NoSuchElementException("there is no '" + key + "' among " + keys());
    }
    return values.get(key);
  }

  /** The value of a key that must hold a number. */
  public Number number(String key) {
    return (Number) Objects.requireNonNull(get(key), key);
  }

  /** The value of a key that must hold another map. */
  public NamedValues nested(String key) {
    return (NamedValues) Objects.requireNonNull(get(key), key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamedValues && values.equals(((NamedValues) other).values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Gives a value the one type that it has after it was stored and read back. */
  private static @Nullable Object normalized(@Nullable Object value) {
    if (value instanceof List) {
      List<@Nullable Object> members = new ArrayList<>();
      ((List<?>) value).forEach(member -> members.add(normalized(member)));
      return Collections.unmodifiableList(members);
    } else if (value instanceof Integer) {
      return ((Integer) value).longValue();
    } else if (value == null
        || Stream.of(String.class, Long.class, Double.class, Boolean.class, NamedValues.class)
            .anyMatch(type -> type.isInstance(value))) {
      return value;
    }
    throw new IllegalArgumentException("a manifest cannot hold a " + value.getClass().getName());
  }
}

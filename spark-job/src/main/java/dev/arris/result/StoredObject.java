package dev.arris.result;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arris.cloud.Box;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a stored JSON object strictly: a key that is missing or of the wrong type is an error. */
final class StoredObject {
  private final JsonNode json;

  StoredObject(JsonNode json) {
    this.json = json;
  }

  boolean has(String key) {
    return json.has(key);
  }

  List<String> keys() {
    List<String> keys = new ArrayList<>();
    json.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  String text(String key) {
    return get(key, JsonNode::isTextual).asText();
  }

  @Nullable String textOrNull(String key) {
    return get(key, value -> value.isTextual() || value.isNull()).textValue();
  }

  /** An object as JSON text. */
  @Nullable String jsonOrNull(String key) {
    JsonNode value = get(key, any -> any.isObject() || any.isNull());
    return value.isNull() ? null : value.toString();
  }

  long whole(String key) {
    return get(key, JsonNode::isIntegralNumber).asLong();
  }

  int smallWhole(String key) {
    return get(key, JsonNode::isInt).asInt();
  }

  /** JSON has no infinity, so Jackson stores one as text. */
  double number(String key) {
    return get(key, value -> value.isNumber() || value.asText().equals("Infinity")).asDouble();
  }

  StoredObject object(String key) {
    return new StoredObject(get(key, JsonNode::isObject));
  }

  <T> List<T> objects(String key, Function<StoredObject, T> read) {
    return list(key, member -> read.apply(new StoredObject(member)));
  }

  List<String> texts(String key) {
    return list(key, JsonNode::asText);
  }

  List<Double> numbers(String key) {
    return list(key, JsonNode::asDouble);
  }

  /** Six numbers, the least x, y and z and then the greatest; or null for an empty box. */
  Box box(String key) {
    if (get(key, value -> value.isNull() || value.size() == 6).isNull()) {
      return Box.EMPTY;
    }
    List<Double> at = numbers(key);
    return new Box(at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), at.get(5));
  }

  /** An object whose values are all whole numbers. */
  Map<String, Long> wholes() {
    Map<String, Long> wholes = new LinkedHashMap<>();
    keys().forEach(key -> wholes.put(key, whole(key)));
    return wholes;
  }

  /** The values of some keys, whatever their types. */
  NamedValues values(List<String> keys) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    keys.forEach(key -> values.put(key, value(json.path(key))));
    return NamedValues.of(values);
  }

  private static @Nullable Object value(JsonNode json) {
    if (json.isObject()) {
      StoredObject nested = new StoredObject(json);
      return nested.values(nested.keys());
    } else if (json.isArray()) {
      List<@Nullable Object> members = new ArrayList<>();
      json.forEach(member -> members.add(value(member)));
      return members;
    } else if (json.isIntegralNumber()) {
      return json.asLong();
    } else if (json.isNumber()) {
      return json.asDouble();
    }
    return json.isBoolean() ? (Object) json.asBoolean() : json.textValue();
  }

  private <T> List<T> list(String key, Function<JsonNode, T> read) {
    List<T> members = new ArrayList<>();
    get(key, JsonNode::isArray).forEach(member -> members.add(read.apply(member)));
    return members;
  }

  private JsonNode get(String key, Predicate<JsonNode> fits) {
    if (!fits.test(json.path(key))) {
      throw new DamagedException("the key '" + key + "' is missing or of the wrong type");
    }
    return json.path(key);
  }

  /** The stored form is not what this release can read. The message is a clause in lower case. */
  static final class DamagedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DamagedException(String problem) {
      super(problem);
    }
  }
}

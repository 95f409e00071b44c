package dev.arris.io.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arris.io.text.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One keyword of well-known text, version 1 or 2, with all that its brackets hold. */
final class Wkt {
  static final Wkt NONE = new Wkt("", List.of());

  private static final int DEEPEST = 32;
  private static final int LONGEST = 1 << 18;

  /** In upper case. */
  final String keyword;

  /** Child nodes, and literals as they are written, with any quotes. */
  private final List<Object> items;

  private Wkt(String keyword, List<Object> items) {
    this.keyword = keyword;
    this.items = items;
  }

  /** Makes a node from child nodes, numbers and strings. {@link #NONE} is left out. */
  static Wkt of(String keyword, Object... items) {
    List<Object> kept = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof List) {
        kept.addAll((List<?>) item);
      } else {
        kept.add(item instanceof Wkt ? item : item.toString());
      }
    }
    kept.removeIf(NONE::equals);
    return new Wkt(keyword, kept);
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Normalizes a name: lower case, with only its letters and digits. */
  static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** The first node of a text. */
  static Wkt parse(String text) {
    return parseAll(text).get(0);
  }

  /**
   * Parses nodes that follow each other.
   *
   * @throws IllegalArgumentException if the first is not closed, or past the limits
   */
  static List<Wkt> parseAll(String text) {
    List<Wkt> nodes = new ArrayList<>();
    // The standard doubles a quote within a name, but some writers put a backslash before it.
    boolean hasEscapes = text.chars().filter(next -> next == '"').count() % 2 == 1;
    Deque<Wkt> open = new ArrayDeque<>();
    StringBuilder word = new StringBuilder();
    boolean inQuotes = false;
    for (int at = 0; at < Math.min(text.length(), LONGEST) && open.size() <= DEEPEST; at++) {
      char next = text.charAt(at);
      inQuotes ^= next == '"' && !(hasEscapes && text.startsWith("\\", at - 1));
      if (inQuotes || "[](),".indexOf(next) < 0) {
        word.append(next);
        continue;
      }
      String item = word.toString().strip();
      word.setLength(0);
      if (next == '[' || next == '(') {
        open.push(new Wkt(item.toUpperCase(Locale.ROOT), new ArrayList<>()));
        continue;
      } else if (open.isEmpty()) {
        continue;
      }
      Wkt node = open.element();
      if (!item.isEmpty() || node.items.isEmpty()) {
        node.items.add(item);
      }
      if (next != ',') {
        open.pop();
        if (open.isEmpty()) {
          nodes.add(node);
        } else {
          open.element().items.add(node);
        }
      }
    }
    if (nodes.isEmpty()) {
      throw new IllegalArgumentException("its WKT is not closed, or is too long or too deep");
    }
    return nodes;
  }

  boolean exists() {
    return !keyword.isEmpty();
  }

  /** The literal at an index, without quotes; empty if there is none. */
  String word(int place) {
    String word =
        place < items.size() && items.get(place) instanceof String ? (String) items.get(place) : "";
    boolean isQuoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return isQuoted ? word.substring(1, word.length() - 1).replace("\"\"", "\"") : word;
  }

  /** The number at an index, or NaN. */
  double number(int place) {
    byte[] digits = word(place).getBytes(UTF_8);
    return Decimals.parse(digits, 0, digits.length);
  }

  /** The nodes in this one whose keyword matches a pattern. */
  List<Wkt> children(String keywords) {
    Pattern pattern = Pattern.compile(keywords);
    return items.stream()
        .filter(Wkt.class::isInstance)
        .map(Wkt.class::cast)
        .filter(child -> pattern.matcher(child.keyword).matches())
        .collect(Collectors.toList());
  }

  /** The first child whose keyword matches a pattern, or {@link #NONE}. */
  Wkt child(String keywords) {
    return children(keywords).stream().findFirst().orElse(NONE);
  }

  /** The first node at any depth, this one included, whose keyword matches; or {@link #NONE}. */
  Wkt find(String keywords) {
    return keyword.matches(keywords)
        ? this
        : children("(?!TARGETCRS).*").stream()
            .map(child -> child.find(keywords))
            .filter(Wkt::exists)
            .findFirst()
            .orElse(NONE);
  }

  /** This node's EPSG code, or 0. */
  int code() {
    return children("AUTHORITY|ID").stream()
        .filter(id -> id.word(0).equalsIgnoreCase("EPSG") && id.word(1).matches("\\d{1,9}"))
        .mapToInt(id -> Integer.parseInt(id.word(1)))
        .filter(code -> code != GeoKeys.USER_DEFINED)
        .findFirst()
        .orElse(0);
  }

  /** A copy with {@code change} applied to each child node. */
  Wkt map(Function<Wkt, Wkt> change) {
    return of(
        keyword,
        items.stream()
            .map(item -> item instanceof Wkt ? change.apply((Wkt) item) : item)
            .toArray());
  }

  @Override
  public String toString() {
    return items.stream()
        .map(Object::toString)
        .collect(Collectors.joining(",", keyword + "[", "]"));
  }
}

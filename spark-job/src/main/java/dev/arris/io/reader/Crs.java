package dev.arris.io.reader;

import java.io.Serializable;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A coordinate reference system as a file states it. Two spellings of one system are not equal. */
public final class Crs implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Pattern WKT_START =
      Pattern.compile("\\w++\\s*+[\\[(]\\s*+(?:\"([^\"]*+)\")?");
  private static final int LONGEST_NAME = 120;

  private final String text;
  private final String name;
  private final Map<Integer, String> geoKeys;

  /** A system that comes with no GeoTIFF keys. */
  public Crs(String text, String name) {
    this(text, name, Map.of());
  }

  /**
   * Interns the strings, so that a catalog of many files holds and serializes one copy of a long
   * WKT.
   */
  public Crs(String text, String name, Map<Integer, String> geoKeys) {
    this.geoKeys = Map.copyOf(geoKeys);
    this.text = text.intern();
    this.name = name.intern();
  }

  /** A CRS from WKT, named as the WKT says, or from a code, which is also its name. */
  public static Crs ofText(String text) {
    Matcher start = WKT_START.matcher(text);
    return new Crs(text, shortName(start.lookingAt() ? start.group(1) : text));
  }

  /** Whether the text starts as WKT does. */
  public static boolean isWkt(String text) {
    return WKT_START.matcher(text).lookingAt();
  }

  /** A name that is fit for a message. */
  public static String shortName(@Nullable String name) {
    if (name == null || name.isBlank()) {
      return "user-defined";
    }
    return name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\p{Cc}", " ");
  }

  /**
   * WKT or PROJJSON; or {@code EPSG:2154}, or {@code EPSG:2154+5720}; or user-defined {@code
   * GeoTIFF:} keys.
   */
  public String text() {
    return text;
  }

  /** A short name for people. */
  public String name() {
    return name;
  }

  /** The file's GeoTIFF keys, which may state units that the text does not. */
  public Map<Integer, String> geoKeys() {
    return geoKeys;
  }

  private Object readResolve() {
    return new Crs(text, name, geoKeys);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs
        && text.equals(((Crs) other).text)
        && geoKeys.equals(((Crs) other).geoKeys);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

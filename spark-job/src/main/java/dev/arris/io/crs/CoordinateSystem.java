package dev.arris.io.crs;

import dev.arris.io.reader.Crs;
import dev.arris.io.text.Lines;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a {@link Crs} means: a horizontal system, and perhaps one for heights. */
public final class CoordinateSystem {
  private static final Pattern CODES =
      Pattern.compile("(?i)(?:EPSG:)?(\\d{1,8})(?:\\+(?:EPSG:)?(\\d{1,8}))?");

  final Horizontal horizontal;
  final Heights heights;

  /** The wording of both. Heights that would add nothing to it are left out. */
  private final Wkt whole;

  private CoordinateSystem(Wkt whole, Horizontal horizontal, Heights heights) {
    this.whole = whole;
    this.horizontal = horizontal;
    this.heights = heights;
  }

  /**
   * Interprets a file's wording.
   *
   * @throws IllegalArgumentException with a clause that says why it makes no sense
   */
  public static CoordinateSystem of(Crs crs) {
    GeoKeys keys = new GeoKeys(crs.geoKeys());
    Matcher codes = CODES.matcher(crs.text());
    boolean isCoded = codes.matches();
    List<Wkt> parts =
        isCoded ? List.of(keys.coded(Integer.parseInt(codes.group(1)))) : parts(crs, keys);
    Wkt whole = parts.get(0);
    Wkt plane = whole.find(Horizontal.KEYWORDS);
    if (!plane.exists()) {
      throw new IllegalArgumentException("it has no horizontal system");
    }
    Heights heights = Heights.in(whole);
    if (plane.keyword.equals("LOCAL_CS") && Epsg.system(plane.code()).keyword.equals("PROJCS")) {
      // GDAL writes this for a code whose definition it could not find.
      plane = Epsg.system(plane.code());
      whole = heights.hasUnit() ? heights.above(plane) : plane;
    }
    List<Wkt> axes = plane.children("AXIS");
    if (!heights.hasUnit() && axes.size() > 2) {
      heights = heights.inUnit(Units.of(axes.get(2), 0));
    }
    int verticalCode = isCoded && codes.group(2) != null ? Integer.parseInt(codes.group(2)) : 0;
    // ESRI words heights as a second system after the first.
    return new CoordinateSystem(whole, new Horizontal(plane), heights)
        .orHeights(Heights.in(parts.get(parts.size() - 1)))
        .orHeights(keys.heights(verticalCode));
  }

  /**
   * Interprets the value of {@code --crs}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static CoordinateSystem parse(String text) {
    String problem;
    try {
      CoordinateSystem system = of(Crs.ofText(text.strip()));
      problem = system.doubt();
      if (problem.isEmpty()) {
        return system;
      }
    } catch (IllegalArgumentException e) {
      problem = e.getMessage();
    }
    throw new IllegalArgumentException(
        "--crs is "
            + Lines.quote(text)
            + ", and "
            + problem
            + "; give a code such as EPSG:2154 or EPSG:26910+6360, or WKT");
  }

  private static List<Wkt> parts(Crs crs, GeoKeys keys) {
    if (crs.text().startsWith("GeoTIFF:")) {
      return List.of(keys.userDefined(crs.name()));
    } else if (crs.text().startsWith("{")) {
      return List.of(ProjJson.parse(crs.text()));
    } else if (Crs.isWkt(crs.text())) {
      return Wkt.parseAll(crs.text());
    }
    throw new IllegalArgumentException("it is neither an EPSG code, nor WKT, nor PROJJSON");
  }

  /** This system, with other heights if it states no unit for its own. */
  CoordinateSystem orHeights(Heights other) {
    if (heights.hasUnit() || (!other.hasUnit() && other.code == 0)) {
      return this;
    }
    boolean addsNothing =
        !other.hasUnit()
            || (other.code == 0
                && other.name.equals(Heights.NONE.name)
                && other.unit == heightUnit());
    return new CoordinateSystem(
        addsNothing ? whole : other.above(horizontal.wording), horizontal, other);
  }

  /** What the registry does not know of it, as a clause; empty if all is known. */
  String doubt() {
    if (horizontal.kind == Horizontal.Kind.LOCAL && horizontal.code != 0) {
      return "EPSG:" + horizontal.code + " is not a horizontal system that arris knows";
    }
    return heights.code != 0 && !heights.hasUnit()
        ? "EPSG:" + heights.code + " is not a vertical system that arris knows"
        : "";
  }

  /** Whether equal coordinates are the same point. */
  public boolean isSameAs(CoordinateSystem other) {
    return horizontal.isSameAs(other.horizontal)
        && Units.isSame(heightUnit(), other.heightUnit())
        && heights.mayShareDatum(other.heights);
  }

  /** Metres for a unit of z. Unless stated, it is that of x and y, or metres with degrees. */
  public double heightUnit() {
    return heights.hasUnit() ? heights.unit : isGeographic() ? 1 : horizontal.unit;
  }

  public boolean isGeographic() {
    return horizontal.kind == Horizontal.Kind.GEOGRAPHIC;
  }

  /** The code of the horizontal system. */
  public OptionalInt epsg() {
    return horizontal.code == 0 ? OptionalInt.empty() : OptionalInt.of(horizontal.code);
  }

  /** The code of the system of heights. */
  public OptionalInt verticalEpsg() {
    return heights.code == 0 ? OptionalInt.empty() : OptionalInt.of(heights.code);
  }

  /** In the version that the file used, or else in version 1; none if only a code is known. */
  public Optional<String> wkt() {
    return horizontal.wording.word(0).equals("EPSG:" + horizontal.code)
        ? Optional.empty()
        : Optional.of(whole.toString());
  }

  /** None if only a code is known, or if the system is tied to no place. */
  public Optional<String> projJson() {
    if (wkt().isEmpty() || horizontal.kind == Horizontal.Kind.LOCAL) {
      return Optional.empty();
    }
    return Optional.of(ProjJsonWriter.write(whole, horizontal).toString());
  }

  /** The WKT, or else the code. {@link #of} gives this system again from it. */
  public String text() {
    return wkt().orElse("EPSG:" + horizontal.code + (heights.code == 0 ? "" : "+" + heights.code));
  }

  /** For people: the name and code, and the units where they could be the difference. */
  @Override
  public String toString() {
    String code = "EPSG:" + horizontal.code;
    String name = Crs.shortName(horizontal.wording.word(0));
    String text = horizontal.code == 0 || name.equals(code) ? name : code + " (" + name + ")";
    if (horizontal.code == 0 && !isGeographic()) {
      text += " in " + Units.name(horizontal.unit);
    }
    String datum = heights.code == 0 ? "" : " (EPSG:" + heights.code + ")";
    return Heights.in(whole).hasUnit()
        ? text + " with heights in " + Units.name(heightUnit()) + datum
        : text;
  }
}

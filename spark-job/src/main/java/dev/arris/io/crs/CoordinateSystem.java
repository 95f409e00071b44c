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

  /** The WKT of the horizontal and vertical systems together, without a redundant vertical one. */
  private final Wkt whole;

  private CoordinateSystem(Wkt whole, Horizontal horizontal, Heights heights) {
    this.whole = whole;
    this.horizontal = horizontal;
    this.heights = heights;
  }

  /**
   * Interprets the CRS that a file states.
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
    // ESRI writes the vertical system as a second WKT node after the horizontal one.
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

  /** This system, with {@code other} as its vertical system if its own states no unit. */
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

  /** A clause that names an EPSG code of this system that is not known; empty if all are known. */
  String doubt() {
    if (horizontal.kind == Horizontal.Kind.LOCAL && horizontal.code != 0) {
      return "EPSG:" + horizontal.code + " is not a horizontal system that arris knows";
    }
    return heights.code != 0 && !heights.hasUnit()
        ? "EPSG:" + heights.code + " is not a vertical system that arris knows"
        : "";
  }

  /** Whether equal coordinates mean the same point in both systems. */
  public boolean isSameAs(CoordinateSystem other) {
    return horizontal.isSameAs(other.horizontal)
        && Units.isSame(heightUnit(), other.heightUnit())
        && heights.mayShareDatum(other.heights);
  }

  /**
   * Metres per unit of z. Unless stated, z has the unit of x and y, or metres if they are degrees.
   */
  public double heightUnit() {
    return heights.hasUnit() ? heights.unit : isGeographic() ? 1 : horizontal.unit;
  }

  public boolean isGeographic() {
    return horizontal.kind == Horizontal.Kind.GEOGRAPHIC;
  }

  /** The EPSG code of the horizontal system. */
  public OptionalInt epsg() {
    return horizontal.code == 0 ? OptionalInt.empty() : OptionalInt.of(horizontal.code);
  }

  /** The EPSG code of the vertical system. */
  public OptionalInt verticalEpsg() {
    return heights.code == 0 ? OptionalInt.empty() : OptionalInt.of(heights.code);
  }

  /**
   * The WKT, in the version that the file used or else in version 1; empty if only a code is known.
   */
  public Optional<String> wkt() {
    return horizontal.wording.word(0).equals("EPSG:" + horizontal.code)
        ? Optional.empty()
        : Optional.of(whole.toString());
  }

  /** The PROJJSON; empty if only a code is known, or if the system is a local one. */
  public Optional<String> projJson() {
    if (wkt().isEmpty() || horizontal.kind == Horizontal.Kind.LOCAL) {
      return Optional.empty();
    }
    return Optional.of(ProjJsonWriter.write(whole, horizontal).toString());
  }

  /** The WKT, or else the EPSG code. {@link #of} parses it back to this system. */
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

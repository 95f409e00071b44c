package dev.arris.io.crs;

import dev.arris.cloud.Frame;
import dev.arris.io.reader.Bounds;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A horizontal system, reduced to what its OGC, ESRI and GeoTIFF definitions have in common. */
final class Horizontal {
  static final String KEYWORDS =
      "PROJCS|PROJ(ECTED)?CRS|GEOGCS|GEOCCS|GEO(G|D|GRAPHIC|DETIC)CRS|LOCAL_CS|ENG(INEERING)?CRS";
  static final String BASE = "GEOGCS|(BASE)?GEO[GD]CRS";
  static final String DATUM = "(GEODETIC)?DATUM|ENSEMBLE";
  static final String ELLIPSOID = "SPHEROID|ELLIPSOID";

  /** What the coordinates are. */
  enum Kind {
    PROJECTED,
    GEOGRAPHIC,
    GEOCENTRIC,
    /** Lengths that are not georeferenced. */
    LOCAL
  }

  private static final String NO_NAME = "|0|.*(unknown|unnamed|userdefined).*|epsg\\d+";
  private static final double WGS_84_SEMI_MAJOR = 6_378_137;
  private static final double WGS_84_INVERSE_FLATTENING = 298.257223563;

  /**
   * The tolerance of an inverse flattening. WGS 84 and GRS 1980 differ by less, so only the datum
   * tells their systems apart.
   */
  private static final double SAME_INVERSE_FLATTENING = 1e-4;

  final Wkt wording;
  final Kind kind;
  final int code;

  /** Metres per unit of x and y, or radians per unit in a geographic system. */
  final double unit;

  /** The semi-major axis in metres. A missing or invalid ellipsoid is taken as that of WGS 84. */
  final double semiMajor;

  /** The ellipsoid's inverse flattening; 0 for a sphere. */
  final double inverseFlattening;

  final Conversion conversion;

  private final Set<String> datumNames = new HashSet<>();

  Horizontal(Wkt system) {
    wording = system;
    kind = kindOf(system);
    code = system.code();
    double length = Units.of(system, 0);
    unit = kind == Kind.GEOGRAPHIC ? Units.angle(system) : Double.isNaN(length) ? 1 : length;
    Wkt ellipsoid = system.find(ELLIPSOID);
    double major =
        ellipsoid.number(1) * (ellipsoid.child(".*UNIT").exists() ? Units.of(ellipsoid, 0) : 1);
    double inverse = ellipsoid.number(2);
    boolean makesSense =
        major > 0 && Double.isFinite(major + inverse) && (inverse == 0 || inverse > 2);
    semiMajor = makesSense ? major : WGS_84_SEMI_MAJOR;
    inverseFlattening = makesSense ? inverse : WGS_84_INVERSE_FLATTENING;
    for (Wkt node : List.of(system.find(BASE), system.find(DATUM))) {
      datumNames.add(datumName(node.word(0)));
      datumNames.add(Integer.toString(node.code()));
    }
    datumNames.removeIf(name -> name.matches(NO_NAME));
    conversion = new Conversion(system, unit);
  }

  private static Kind kindOf(Wkt system) {
    if (system.keyword.startsWith("PROJ")) {
      return Kind.PROJECTED;
    } else if (!system.keyword.startsWith("GEO")) {
      return Kind.LOCAL;
    }
    boolean isCartesian =
        system.keyword.equals("GEOCCS") || system.child("CS").word(0).equalsIgnoreCase("Cartesian");
    return isCartesian ? Kind.GEOCENTRIC : Kind.GEOGRAPHIC;
  }

  private static String datumName(String name) {
    return Wkt.letters(name.replaceFirst("^(GCS|D)_", ""))
        .replaceAll("datum|ensemble|v1$|crs84$", "")
        .replaceAll("19(\\d\\d)", "$1")
        .replace("worldgeodeticsystem", "wgs")
        .replace("geodetic", "")
        .replace("northamerican", "nad");
  }

  /** Whether it states a unit and nothing more. */
  boolean isUnnamed() {
    return kind == Kind.LOCAL && code == 0 && Wkt.letters(wording.word(0)).matches(NO_NAME);
  }

  /** Whether points in this box can be in this system. Longitudes may run to a full turn. */
  boolean admits(Bounds box) {
    return kind != Kind.GEOGRAPHIC
        || (box.min(0) >= -2 * Math.PI / unit
            && box.max(0) <= 2 * Math.PI / unit
            && box.min(1) >= -Math.PI / 2 / unit
            && box.max(1) <= Math.PI / 2 / unit);
  }

  /**
   * The Cartesian frame in which to compute.
   *
   * @param heightUnit metres per unit of z
   * @param greatestX the largest x in the input, which tells whether longitudes run past 180
   *     degrees
   */
  Frame frame(double heightUnit, double greatestX) {
    if (kind != Kind.GEOGRAPHIC) {
      return Frame.withHeightsTimes(heightUnit / unit);
    }
    double flattening = inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    return Frame.geocentric(semiMajor, flattening, unit, heightUnit, greatestX > Math.PI / unit);
  }

  /**
   * Whether equal coordinates mean the same place. An unnamed datum matches any datum on the same
   * ellipsoid.
   */
  boolean isSameAs(Horizontal other) {
    if (!Units.isSame(unit, other.unit)) {
      return false;
    } else if ((code != 0 && code == other.code) || isUnnamed() || other.isUnnamed()) {
      return true;
    } else if (kind == Kind.LOCAL || other.kind == Kind.LOCAL) {
      return kind == other.kind && wording.word(0).equals(other.wording.word(0));
    }
    boolean isNamedAlike = hasRegisteredNameOf(other) || other.hasRegisteredNameOf(this);
    // Writers spell a rare projection in too many ways for its parameters to be compared.
    boolean isRare = conversion.method == Method.OTHER || other.conversion.method == Method.OTHER;
    return kind == other.kind
        && (conversion.isSameAs(other.conversion) || (isRare && isNamedAlike))
        && Math.abs(semiMajor - other.semiMajor) < Conversion.SAME_LENGTH
        && Math.abs(inverseFlattening - other.inverseFlattening) < SAME_INVERSE_FLATTENING
        && (isNamedAlike
            || datumNames.isEmpty()
            || other.datumNames.isEmpty()
            || !Collections.disjoint(datumNames, other.datumNames));
  }

  /**
   * Whether this system has no code but has the registry's name for the other's code. That name
   * implies the datum, for which ESRI often has a name of its own.
   */
  private boolean hasRegisteredNameOf(Horizontal other) {
    String name = datumName(wording.word(0));
    return code == 0
        && other.code != 0
        && !name.matches(NO_NAME)
        && name.equals(datumName(NewerSystems.name(other.code)));
  }
}

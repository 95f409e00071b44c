package dev.arris.io.crs;

/** A vertical system: the unit of z, and perhaps a datum. */
final class Heights {
  static final Heights NONE = new Heights("unknown", 0, "unknown", 0, Double.NaN);

  private static final int ORTHOMETRIC = 2005;

  final String name;
  final int code;
  final String datum;
  final int datumCode;

  /** Metres per unit of z; NaN if it is not stated. */
  final double unit;

  Heights(String name, int code, String datum, int datumCode, double unit) {
    this.name = name;
    this.code = code;
    this.datum = datum;
    this.datumCode = datumCode;
    this.unit = unit;
  }

  /** The vertical system at any depth in a WKT tree, or {@link #NONE}. */
  static Heights in(Wkt wording) {
    Wkt system = wording.find("VERT_?CS|VERT(ICAL)?CRS");
    Wkt datum = system.child(".*DATUM|ENSEMBLE");
    return system.exists()
        ? new Heights(
            system.word(0), system.code(), datum.word(0), datum.code(), Units.of(system, 0))
        : NONE;
  }

  boolean hasUnit() {
    return !Double.isNaN(unit);
  }

  /**
   * This system in the given unit. Changing its unit drops its EPSG code, which no longer applies.
   */
  Heights inUnit(double stated) {
    if (Double.isNaN(stated) || Units.isSame(stated, unit)) {
      return this;
    }
    return new Heights(name, hasUnit() ? 0 : code, datum, datumCode, stated);
  }

  /** Whether the two datums may be the same. An unstated datum matches any. */
  boolean mayShareDatum(Heights other) {
    if (datumCode != 0 && datumCode == other.datumCode) {
      return true;
    }
    int one = registered(code, datumCode);
    int another = registered(other.code, other.datumCode);
    return one == 0 || another == 0 || one == another;
  }

  /**
   * The datum code to compare, taken from the registry where possible: writers often leave it out,
   * or repeat the system's code.
   */
  private static int registered(int code, int datumCode) {
    int known = code == 0 ? 0 : Epsg.heights(code).datumCode;
    return known != 0 ? known : code != 0 ? code : datumCode;
  }

  /** The compound of a horizontal system and this one, in the horizontal one's version of WKT. */
  Wkt above(Wkt plane) {
    String both = Wkt.quoted(plane.word(0) + " + " + name);
    if (plane.keyword.endsWith("CS")) {
      return Wkt.of("COMPD_CS", both, plane, asVersion1());
    }
    Wkt system =
        Wkt.of(
            "VERTCRS",
            Wkt.quoted(name),
            Wkt.of("VDATUM", Wkt.quoted(datum), Epsg.id(datumCode)),
            Wkt.of("CS", "vertical", 1),
            Wkt.of("AXIS", "\"gravity-related height (H)\"", "up"),
            Units.node(unit),
            Epsg.id(code));
    return Wkt.of("COMPOUNDCRS", both, plane, system);
  }

  Wkt asVersion1() {
    return Wkt.of(
        "VERT_CS",
        Wkt.quoted(name),
        Wkt.of("VERT_DATUM", Wkt.quoted(datum), ORTHOMETRIC, Epsg.authority(datumCode)),
        Units.node(unit),
        Epsg.authority(code));
  }
}

package dev.arris.io.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Converts GeoTIFF keys to WKT. A unit key overrides the unit that an EPSG code implies. */
final class GeoKeys {
  static final int USER_DEFINED = 32767;
  static final String UNKNOWN = "\"unknown\"";
  static final Wkt GREENWICH = Wkt.of("PRIMEM", "\"Greenwich\"", 0);

  private static final int MODEL = 1024;
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int ELLIPSOID = 2056;
  private static final int SEMI_MAJOR = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int WGS_84_ELLIPSOID = 7030;

  /**
   * The first code of an EPSG vertical system. GeoTIFF 1.0 used the codes from 5001 up to this for
   * ellipsoids and datums, and EPSG uses them otherwise.
   */
  private static final int FIRST_VERTICAL = 5600;

  private static final int LAST_OLD_VERTICAL = 5000;

  private static final Map<Integer, String> METHODS =
      Map.of(
          1,
          "Transverse_Mercator",
          7,
          "Mercator_1SP",
          8,
          "Lambert_Conformal_Conic_2SP",
          9,
          "Lambert_Conformal_Conic_1SP",
          10,
          "Lambert_Azimuthal_Equal_Area",
          11,
          "Albers_Conic_Equal_Area",
          15,
          "Polar_Stereographic",
          16,
          "Oblique_Stereographic",
          18,
          "Cassini_Soldner");

  /** Each parameter of WKT, with the keys that may hold it. */
  private static final Map<String, List<Integer>> PARAMETERS =
      new TreeMap<>(
          Map.of(
              "standard_parallel_1",
              List.of(3078),
              "standard_parallel_2",
              List.of(3079),
              "central_meridian",
              List.of(3080, 3084, 3088, 3095),
              "latitude_of_origin",
              List.of(3081, 3085, 3089),
              "false_easting",
              List.of(3082, 3086, 3090),
              "false_northing",
              List.of(3083, 3087, 3091),
              "scale_factor",
              List.of(3092, 3093),
              "azimuth",
              List.of(3094)));

  private final Map<Integer, String> keys;

  GeoKeys(Map<Integer, String> keys) {
    this.keys = keys;
  }

  static Wkt geographic(String name, Wkt datum, int code) {
    return Wkt.of(
        "GEOGCS",
        name,
        datum,
        GREENWICH,
        Wkt.of("UNIT", "\"degree\"", Units.DEGREE),
        Epsg.authority(code));
  }

  static Wkt parameter(String name, double value) {
    return Double.isNaN(value) ? Wkt.NONE : Wkt.of("PARAMETER", Wkt.quoted(name), value);
  }

  /**
   * The system with an EPSG code, in the unit that the keys state. If no table has the code, the
   * result is a placeholder named after it.
   */
  Wkt coded(int code) {
    Wkt system = Epsg.system(code);
    double unit = length(UNIT);
    if (!system.find(Horizontal.KEYWORDS).exists()) {
      String name = Wkt.quoted("EPSG:" + code);
      return code(MODEL) == 2
          ? geographic(name, datum(), code)
          : Wkt.of("LOCAL_CS", name, Units.node(unit), Epsg.authority(code));
    }
    double usual = Units.of(system, 0);
    if (!system.keyword.equals("PROJCS") || Double.isNaN(unit) || Units.isSame(unit, usual)) {
      return system;
    }
    return system.map(
        node -> {
          if (node.keyword.equals("PARAMETER") && node.word(0).startsWith("false_")) {
            return parameter(node.word(0), node.number(1) * usual / unit);
          }
          return node.keyword.equals("UNIT")
              ? Units.node(unit)
              : node.keyword.equals("AUTHORITY") ? Wkt.NONE : node;
        });
  }

  /** The user-defined projection that the keys describe, or a local system with only a unit. */
  Wkt userDefined(String name) {
    Wkt unit = Units.node(length(UNIT));
    if (code(METHOD) == 0 && code(PROJECTION) == 0) {
      return Wkt.of("LOCAL_CS", UNKNOWN, Wkt.of("LOCAL_DATUM", UNKNOWN, USER_DEFINED), unit);
    }
    Wkt base = code(GEOGRAPHIC) == 0 ? Wkt.NONE : Epsg.system(code(GEOGRAPHIC));
    List<Wkt> projection = new ArrayList<>();
    int zone = code(PROJECTION) % 100;
    if (code(METHOD) == 0 && code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      // The codes 160zz and 161zz are the zones of UTM, as are 326zz and 327zz on WGS 84.
      projection.addAll(Epsg.system(code(PROJECTION) + 16_600).children("PROJECTION|PARAMETER"));
    } else {
      String method =
          METHODS.getOrDefault(code(METHOD), "GeoTIFF " + code(METHOD) + " " + code(PROJECTION));
      projection.add(Wkt.of("PROJECTION", Wkt.quoted(method)));
      PARAMETERS.forEach(
          (parameter, places) ->
              places.stream()
                  .filter(keys::containsKey)
                  .findFirst()
                  .ifPresent(key -> projection.add(parameter(parameter, number(key)))));
    }
    return Wkt.of(
        "PROJCS",
        Wkt.quoted(name),
        base.keyword.equals("GEOGCS") ? base : geographic(UNKNOWN, datum(), 0),
        projection,
        unit);
  }

  /** The vertical system with the code {@code stated}, or that of the keys if the code is 0. */
  Heights heights(int stated) {
    int code = stated != 0 ? stated : code(VERTICAL);
    boolean isNone = code == 0 || (code > LAST_OLD_VERTICAL && code < FIRST_VERTICAL);
    return (isNone ? Heights.NONE : Epsg.heights(code)).inUnit(length(VERTICAL_UNIT));
  }

  private Wkt datum() {
    Wkt datum = code(DATUM) == 0 ? Wkt.NONE : Epsg.part("DATUM", code(DATUM));
    if (datum.exists()) {
      return datum;
    }
    Wkt ellipsoid =
        number(SEMI_MAJOR) > 0 && number(INVERSE_FLATTENING) >= 0
            ? Wkt.of("SPHEROID", UNKNOWN, number(SEMI_MAJOR), number(INVERSE_FLATTENING))
            : Epsg.part("SPHEROID", code(ELLIPSOID) == 0 ? WGS_84_ELLIPSOID : code(ELLIPSOID));
    return Wkt.of("DATUM", UNKNOWN, ellipsoid);
  }

  private double length(int key) {
    return code(key) == 0 ? Double.NaN : Epsg.length(code(key));
  }

  private int code(int key) {
    double value = number(key);
    return value > 0 && value < USER_DEFINED ? (int) value : 0;
  }

  private double number(int key) {
    return Wkt.of("KEY", keys.getOrDefault(key, "").replaceAll("[\\[\\]]", "")).number(0);
  }
}

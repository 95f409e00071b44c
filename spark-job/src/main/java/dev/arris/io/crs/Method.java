package dev.arris.io.crs;

import static dev.arris.io.crs.Parameter.AZIMUTH;
import static dev.arris.io.crs.Parameter.CENTER_EASTING;
import static dev.arris.io.crs.Parameter.CENTER_LATITUDE;
import static dev.arris.io.crs.Parameter.CENTER_LONGITUDE;
import static dev.arris.io.crs.Parameter.CENTER_NORTHING;
import static dev.arris.io.crs.Parameter.EASTING;
import static dev.arris.io.crs.Parameter.FALSE_EASTING;
import static dev.arris.io.crs.Parameter.FALSE_LATITUDE;
import static dev.arris.io.crs.Parameter.FALSE_LONGITUDE;
import static dev.arris.io.crs.Parameter.FALSE_NORTHING;
import static dev.arris.io.crs.Parameter.FIRST_PARALLEL;
import static dev.arris.io.crs.Parameter.LATITUDE;
import static dev.arris.io.crs.Parameter.LINE_SCALE;
import static dev.arris.io.crs.Parameter.LONGITUDE;
import static dev.arris.io.crs.Parameter.NORTHING;
import static dev.arris.io.crs.Parameter.ONLY_PARALLEL;
import static dev.arris.io.crs.Parameter.ORIGIN_LONGITUDE;
import static dev.arris.io.crs.Parameter.SCALE;
import static dev.arris.io.crs.Parameter.SECOND_PARALLEL;
import static dev.arris.io.crs.Parameter.SKEW;

import java.util.Arrays;
import java.util.List;

/** The usual map projections, as EPSG numbers and names them. */
enum Method {
  TRANSVERSE_MERCATOR(9807, "Transverse Mercator", "gausskruger"),
  SOUTH_TRANSVERSE_MERCATOR(9808, "Transverse Mercator (South Orientated)", ""),
  LAMBERT_ONE_PARALLEL(9801, "Lambert Conic Conformal (1SP)", "lambertconformalconic(1sp)?"),
  LAMBERT_TWO_PARALLELS(9802, "Lambert Conic Conformal (2SP)", "lambertconformalconic2sp"),
  ALBERS(9822, "Albers Equal Area", "albers.*"),
  OBLIQUE_STEREOGRAPHIC(9809, "Oblique Stereographic", "doublestereographic"),
  POLAR_WITH_SCALE(9810, "Polar Stereographic (variant A)", "polarstereographic"),
  POLAR_WITH_PARALLEL(9829, "Polar Stereographic (variant B)", "stereographic(north|south)pole"),
  MERCATOR_WITH_SCALE(9804, "Mercator (variant A)", "mercator1sp"),
  MERCATOR_WITH_PARALLEL(9805, "Mercator (variant B)", "mercator(2sp)?"),
  WEB_MERCATOR(1024, "Popular Visualisation Pseudo Mercator", "mercatorauxiliarysphere"),
  HOTINE_FROM_EQUATOR(
      9812, "Hotine Oblique Mercator (variant A)", "hotineobliquemercator(azimuthnaturalorigin)?"),
  HOTINE_FROM_CENTER(
      9815,
      "Hotine Oblique Mercator (variant B)",
      "obliquemercator|hotineobliquemercatorazimuthcenter"),
  AZIMUTHAL_EQUAL_AREA(9820, "Lambert Azimuthal Equal Area", ""),
  CASSINI(9806, "Cassini-Soldner", "cassini"),
  POLYCONIC(9818, "American Polyconic", "polyconic"),
  /** Any other projection, which is identified by its stated name and parameters. */
  OTHER(0, "", "");

  final int code;
  final String label;

  /** A regular expression for the OGC and ESRI names, as {@link Wkt#letters} normalizes them. */
  private final String aliases;

  Method(int code, String label, String aliases) {
    this.code = code;
    this.label = label;
    this.aliases = aliases;
  }

  static Method named(String name) {
    String letters = Wkt.letters(name);
    return Arrays.stream(values())
        .filter(method -> !letters.isEmpty())
        .filter(
            method -> letters.equals(Wkt.letters(method.label)) || letters.matches(method.aliases))
        .findFirst()
        .orElse(OTHER);
  }

  List<Parameter> parameters() {
    switch (this) {
      case LAMBERT_TWO_PARALLELS:
      case ALBERS:
        return List.of(
            FALSE_LATITUDE,
            FALSE_LONGITUDE,
            FIRST_PARALLEL,
            SECOND_PARALLEL,
            FALSE_EASTING,
            FALSE_NORTHING);
      case POLAR_WITH_PARALLEL:
        return List.of(ONLY_PARALLEL, ORIGIN_LONGITUDE, EASTING, NORTHING);
      case MERCATOR_WITH_PARALLEL:
        return List.of(FIRST_PARALLEL, LONGITUDE, EASTING, NORTHING);
      case HOTINE_FROM_EQUATOR:
        return List.of(
            CENTER_LATITUDE, CENTER_LONGITUDE, AZIMUTH, SKEW, LINE_SCALE, EASTING, NORTHING);
      case HOTINE_FROM_CENTER:
        return List.of(
            CENTER_LATITUDE,
            CENTER_LONGITUDE,
            AZIMUTH,
            SKEW,
            LINE_SCALE,
            CENTER_EASTING,
            CENTER_NORTHING);
      case WEB_MERCATOR:
      case AZIMUTHAL_EQUAL_AREA:
      case CASSINI:
      case POLYCONIC:
        return List.of(LATITUDE, LONGITUDE, EASTING, NORTHING);
      case OTHER:
        return List.of();
      default:
        return List.of(LATITUDE, LONGITUDE, SCALE, EASTING, NORTHING);
    }
  }
}

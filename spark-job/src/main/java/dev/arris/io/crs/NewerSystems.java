package dev.arris.io.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/** Builds WKT for the EPSG systems that Proj4J lists only with a name and a PROJ string. */
final class NewerSystems {
  private static final String TABLE = "nad/epsg";

  private NewerSystems() {}

  /**
   * The WKT for a code; {@link Wkt#NONE} if the table lacks it. A system whose projection is not
   * converted here is named after its code.
   */
  static Wkt system(int code) {
    String table = Epsg.table(TABLE);
    int at = table.indexOf("\n<" + code + ">");
    if (at < 0) {
      return Wkt.NONE;
    }
    String name = name(code);
    String definition = Epsg.rest(table, table.indexOf('>', at) + 1).replace("<>", "");
    int plus = name.indexOf(" + ");
    if (plus > 0) {
      Wkt plane = named(name.substring(0, plus), "");
      Heights heights = Epsg.heightsNamed(name.substring(plus + 3));
      return plane.exists() && heights.hasUnit()
          ? Wkt.of("COMPD_CS", Wkt.quoted(name), plane, heights.asVersion1(), Epsg.authority(code))
          : plane;
    }
    try {
      return system(
          code,
          name,
          definition,
          new CRSFactory().createFromParameters(name, definition).getProjection());
    } catch (Proj4jException | IllegalStateException e) {
      return Wkt.NONE;
    }
  }

  /** The registry's name for a code; empty if the table lacks it. */
  static String name(int code) {
    String table = Epsg.table(TABLE);
    int at = table.indexOf("\n<" + code + ">");
    return at < 0 ? "" : Epsg.rest(table, table.lastIndexOf("\n# ", at) + 3);
  }

  private static Wkt system(int code, String name, String definition, Projection projection) {
    String datumName = Wkt.quoted(name.split(" / ", -1)[0]);
    Ellipsoid shape = projection.getEllipsoid();
    double squared = shape.getEccentricitySquared();
    double inverseFlattening =
        squared == 0 ? 0 : Math.rint((1 + Math.sqrt(1 - squared)) / squared * 1e9) / 1e9;
    Wkt datum =
        Wkt.of(
            "DATUM",
            datumName,
            Wkt.of("SPHEROID", GeoKeys.UNKNOWN, shape.getA(), inverseFlattening));
    if (definition.contains("=geocent")) {
      return Wkt.of(
          "GEOCCS", datumName, datum, GeoKeys.GREENWICH, Units.node(1), Epsg.authority(code));
    } else if (definition.contains("=longlat")) {
      return GeoKeys.geographic(datumName, datum, code);
    }
    double unit = Units.exact(1 / projection.getFromMetres());
    Wkt base = named(name.split(" / ", -1)[0], "longlat");
    List<Wkt> conversion = conversion(definition, projection, unit);
    return Wkt.of(
        "PROJCS",
        Wkt.quoted(conversion.isEmpty() ? "EPSG:" + code : name),
        base.exists() ? base : GeoKeys.geographic(datumName, datum, 0),
        conversion.isEmpty() ? Wkt.of("PROJECTION", Wkt.quoted("EPSG:" + code)) : conversion,
        Units.node(unit),
        Epsg.authority(code));
  }

  private static List<Wkt> conversion(String definition, Projection projection, double unit) {
    List<Wkt> nodes = new ArrayList<>();
    boolean isCone = definition.contains("=lcc");
    if (isCone && definition.contains("+lat_2")) {
      nodes.add(Wkt.of("PROJECTION", "\"Lambert_Conformal_Conic_2SP\""));
      nodes.add(degrees("standard_parallel_1", projection.getProjectionLatitude1Degrees()));
      nodes.add(degrees("standard_parallel_2", projection.getProjectionLatitude2Degrees()));
    } else if (isCone || definition.contains("=tmerc") || definition.contains("=utm")) {
      nodes.add(
          Wkt.of(
              "PROJECTION",
              isCone ? "\"Lambert_Conformal_Conic_1SP\"" : "\"Transverse_Mercator\""));
      nodes.add(GeoKeys.parameter("scale_factor", projection.getScaleFactor()));
    } else {
      return nodes;
    }
    // For a conic projection, Proj4J replaces an origin on the equator with the first parallel.
    nodes.add(
        degrees(
            "latitude_of_origin",
            definition.contains("+lat_0=0 ") ? 0 : projection.getProjectionLatitudeDegrees()));
    nodes.add(degrees("central_meridian", projection.getProjectionLongitudeDegrees()));
    nodes.add(GeoKeys.parameter("false_easting", projection.getFalseEasting() / unit));
    nodes.add(GeoKeys.parameter("false_northing", projection.getFalseNorthing() / unit));
    return nodes;
  }

  /** An angle parameter, rounded to undo the error of Proj4J's round trip through radians. */
  private static Wkt degrees(String name, double value) {
    return GeoKeys.parameter(name, Math.rint(value * 1e12) / 1e12);
  }

  /**
   * The first system with this name whose {@code +proj} value starts with {@code projection}; or
   * {@link Wkt#NONE}.
   */
  private static Wkt named(String name, String projection) {
    Matcher entry =
        Pattern.compile(
                "\n# " + Pattern.quote(name) + "\r?\n<(\\d+)> \\+proj=(?!geocent)" + projection)
            .matcher(Epsg.table(TABLE));
    return entry.find() ? Epsg.system(Integer.parseInt(entry.group(1))) : Wkt.NONE;
  }
}

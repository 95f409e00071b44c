package dev.arris.io.crs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.arris.io.crs.Parameter.Role;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a system as PROJJSON, with the names and codes by which PROJ identifies it. */
final class ProjJsonWriter {
  /** The longitude of Paris in grads. Writers of WKT 1 differ on the unit of a prime meridian. */
  private static final double PARIS_GRADS = 2.5969213;

  private static final int NORTH_KROVAK = 1041;

  private ProjJsonWriter() {}

  static ObjectNode write(Wkt whole, Horizontal horizontal) {
    ObjectNode plane =
        horizontal.kind == Horizontal.Kind.PROJECTED
            ? projected(horizontal)
            : geodetic(horizontal.wording, horizontal);
    Heights heights = Heights.in(whole);
    if (!heights.hasUnit()) {
      return plane;
    }
    ObjectNode vertical = typed("VerticalCRS", heights.name, heights.code);
    vertical.set("datum", typed("VerticalReferenceFrame", heights.datum, heights.datumCode));
    length(axis(axes(vertical, "vertical"), "Gravity-related height", "H", "up"), heights.unit);
    int code = whole.keyword.startsWith("COMP") ? whole.code() : 0;
    ObjectNode both = typed("CompoundCRS", horizontal.wording.word(0) + " + " + heights.name, code);
    both.putArray("components").add(plane).add(vertical);
    return both;
  }

  private static ObjectNode projected(Horizontal horizontal) {
    Wkt system = horizontal.wording;
    ObjectNode json = typed("ProjectedCRS", system.word(0), horizontal.code);
    json.set("base_crs", geodetic(system.find(Horizontal.BASE), horizontal));
    json.set("conversion", conversion(horizontal));
    List<String> directions =
        system.children("AXIS").stream()
            .limit(2)
            .map(axis -> axis.word(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.toList());
    if (!String.join(" ", directions)
        .matches("(east|west) (north|south)|(north|south) (east|west)")) {
      directions =
          Epsg.startsWithNorthing(horizontal.code)
              ? List.of("north", "east")
              : List.of("east", "north");
    }
    ArrayNode axes = axes(json, "Cartesian");
    for (String direction : directions) {
      String letter = direction.substring(0, 1).toUpperCase(Locale.ROOT);
      length(
          axis(axes, letter + direction.substring(1) + "ing", letter, direction), horizontal.unit);
    }
    return json;
  }

  private static ObjectNode geodetic(Wkt system, Horizontal horizontal) {
    boolean isGeocentric = horizontal.kind == Horizontal.Kind.GEOCENTRIC;
    ObjectNode json =
        typed(isGeocentric ? "GeodeticCRS" : "GeographicCRS", system.word(0), system.code());
    json.set("datum", datum(system, horizontal));
    ArrayNode axes = axes(json, isGeocentric ? "Cartesian" : "ellipsoidal");
    if (isGeocentric) {
      for (String letter : List.of("X", "Y", "Z")) {
        length(axis(axes, "Geocentric " + letter, letter, "geocentric" + letter), horizontal.unit);
      }
      return json;
    }
    // EPSG puts latitude first. In GeoParquet, x is the longitude whatever the order here.
    angle(axis(axes, "Geodetic latitude", "Lat", "north"), Units.angle(system));
    angle(axis(axes, "Geodetic longitude", "Lon", "east"), Units.angle(system));
    List<Wkt> stated = system.children("AXIS");
    if (stated.size() > 2) {
      double unit = Units.of(stated.get(2), 0);
      length(axis(axes, "Ellipsoidal height", "h", "up"), Double.isNaN(unit) ? 1 : unit);
    }
    return json;
  }

  private static ObjectNode datum(Wkt system, Horizontal horizontal) {
    Wkt datum = system.find(Horizontal.DATUM);
    ObjectNode json =
        typed("GeodeticReferenceFrame", datum.word(0).replace('_', ' '), datum.code());
    Wkt shape = system.find(Horizontal.ELLIPSOID);
    ObjectNode ellipsoid = named(shape.word(0), shape.code());
    if (horizontal.inverseFlattening == 0) {
      ellipsoid.put("radius", horizontal.semiMajor);
    } else {
      ellipsoid
          .put("semi_major_axis", horizontal.semiMajor)
          .put("inverse_flattening", horizontal.inverseFlattening);
    }
    json.set("ellipsoid", ellipsoid);
    Wkt meridian = system.child("PRIMEM(ERIDIAN)?");
    double longitude = meridian.number(1);
    if (Math.abs(longitude) > 0) {
      json.set(
          "prime_meridian",
          named(meridian.word(0), meridian.code())
              .put("longitude", longitude == PARIS_GRADS ? 0.9 * longitude : longitude));
    }
    return json;
  }

  private static ObjectNode conversion(Horizontal horizontal) {
    Conversion conversion = horizontal.conversion;
    Method method = conversion.method;
    ObjectNode json = named("unnamed", 0);
    json.set(
        "method",
        method == Method.OTHER ? rareMethod(horizontal) : named(method.label, method.code));
    ArrayNode parameters = json.putArray("parameters");
    for (Parameter parameter : method.parameters()) {
      parameters.add(
          valued(
              named(parameter.label, parameter.code),
              parameter.role,
              conversion.value(parameter.role)));
    }
    for (Wkt parameter : method == Method.OTHER ? conversion.statedParameters : List.<Wkt>of()) {
      Role role = Conversion.role(parameter).orElse(Role.SCALE);
      parameters.add(
          valued(named(parameter.word(0), parameter.code()), role, conversion.value(parameter)));
    }
    return json;
  }

  /**
   * Names a method that {@link Method} does not list. WKT 1 has one name for both forms of Krovak,
   * and only the axes or ESRI's X_Scale tell them apart.
   */
  private static ObjectNode rareMethod(Horizontal horizontal) {
    Wkt stated = horizontal.conversion.statedMethod;
    boolean runsSouth =
        horizontal.wording.children("AXIS").stream()
                .anyMatch(axis -> axis.word(1).equalsIgnoreCase("south"))
            || horizontal.conversion.statedParameters.stream()
                .anyMatch(
                    parameter -> parameter.word(0).equals("X_Scale") && parameter.number(1) > 0);
    return stated.word(0).equals("Krovak") && !runsSouth
        ? named("Krovak (North Orientated)", NORTH_KROVAK)
        : named(stated.word(0), stated.code());
  }

  private static ObjectNode valued(ObjectNode parameter, Role role, double value) {
    return parameter
        .put("value", Double.isFinite(value) ? value : 0)
        .put("unit", role == Role.SCALE ? "unity" : role.isLength() ? "metre" : "degree");
  }

  private static ArrayNode axes(ObjectNode system, String subtype) {
    return system.putObject("coordinate_system").put("subtype", subtype).putArray("axis");
  }

  private static ObjectNode axis(
      ArrayNode axes, String name, String abbreviation, String direction) {
    return axes.addObject()
        .put("name", name)
        .put("abbreviation", abbreviation)
        .put("direction", direction);
  }

  private static void length(ObjectNode axis, double unit) {
    if (unit == 1) {
      axis.put("unit", "metre");
    } else {
      axis.set("unit", typed("LinearUnit", Units.name(unit), 0).put("conversion_factor", unit));
    }
  }

  private static void angle(ObjectNode axis, double unit) {
    if (unit == Units.DEGREE) {
      axis.put("unit", "degree");
    } else {
      axis.set("unit", typed("AngularUnit", unit + " rad", 0).put("conversion_factor", unit));
    }
  }

  private static ObjectNode typed(String type, String name, int code) {
    return JsonNodeFactory.instance.objectNode().put("type", type).setAll(named(name, code));
  }

  private static ObjectNode named(String name, int code) {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("name", name.isEmpty() ? "unknown" : name);
    if (code != 0) {
      json.putObject("id").put("authority", "EPSG").put("code", code);
    }
    return json;
  }
}

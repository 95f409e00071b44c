package dev.arris.io.crs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Converts the PROJJSON of a GeoParquet file to WKT 2. */
final class ProjJson {
  private ProjJson() {}

  /**
   * Converts one system.
   *
   * @throws IllegalArgumentException if the text is not JSON
   */
  static Wkt parse(String text) {
    try {
      return system(new ObjectMapper().readTree(text));
    } catch (IOException e) {
      throw new IllegalArgumentException("its PROJJSON is not valid", e);
    }
  }

  private static Wkt system(JsonNode json) {
    switch (json.path("type").asText()) {
      case "BoundCRS":
        return system(json.path("source_crs"));
      case "CompoundCRS":
        return named("COMPOUNDCRS", json, each(json.path("components"), ProjJson::system));
      case "ProjectedCRS":
        JsonNode base = json.path("base_crs");
        JsonNode conversion = json.path("conversion");
        return named(
            "PROJCRS",
            json,
            named("BASEGEOGCRS", base, datum(base)),
            named(
                "CONVERSION",
                conversion,
                named("METHOD", conversion.path("method")),
                each(conversion.path("parameters"), ProjJson::parameter)),
            axes(json));
      case "GeographicCRS":
        return named("GEOGCRS", json, datum(json), axes(json));
      case "GeodeticCRS":
        return named("GEODCRS", json, datum(json), axes(json));
      case "VerticalCRS":
        return named("VERTCRS", json, named("VDATUM", json.path("datum")), axes(json));
      default:
        return named("ENGCRS", json, named("EDATUM", json.path("datum")), axes(json));
    }
  }

  private static List<Wkt> datum(JsonNode system) {
    JsonNode datum = system.has("datum") ? system.path("datum") : system.path("datum_ensemble");
    JsonNode ellipsoid = datum.path("ellipsoid");
    double major =
        ellipsoid.path(ellipsoid.has("radius") ? "radius" : "semi_major_axis").asDouble();
    double minor = ellipsoid.path("semi_minor_axis").asDouble(major);
    double inverse =
        ellipsoid.path("inverse_flattening").asDouble(major == minor ? 0 : major / (major - minor));
    JsonNode meridian = datum.path("prime_meridian");
    JsonNode longitude = meridian.path("longitude");
    return List.of(
        named("DATUM", datum, named("ELLIPSOID", ellipsoid, major, inverse)),
        meridian.isObject()
            ? named(
                "PRIMEM",
                meridian,
                longitude.path("value").asDouble(longitude.asDouble()),
                unit(longitude.path("unit")))
            : Wkt.NONE);
  }

  private static Wkt parameter(JsonNode json) {
    return named("PARAMETER", json, json.path("value").asDouble(), unit(json.path("unit")));
  }

  private static List<Wkt> axes(JsonNode system) {
    JsonNode json = system.path("coordinate_system");
    List<Wkt> axes =
        each(
            json.path("axis"),
            axis -> named("AXIS", axis, word(axis.path("direction")), unit(axis.path("unit"))));
    axes.add(0, Wkt.of("CS", word(json.path("subtype")), axes.size()));
    return axes;
  }

  private static Wkt unit(JsonNode json) {
    if (json.isTextual()) {
      return Wkt.of(
          "UNIT", Wkt.quoted(json.asText()), json.asText().equals("degree") ? Units.DEGREE : 1);
    }
    return json.isObject()
        ? named("UNIT", json, json.path("conversion_factor").asDouble())
        : Wkt.NONE;
  }

  private static String word(JsonNode json) {
    return json.asText().replaceAll("\\W", "");
  }

  private static Wkt named(String keyword, JsonNode json, Object... content) {
    JsonNode id = json.has("id") ? json.path("id") : json.path("ids").path(0);
    List<Object> items = new ArrayList<>(List.of(content));
    items.add(0, Wkt.quoted(json.path("name").asText("unknown")));
    if (id.path("authority").asText().equals("EPSG")) {
      items.add(Epsg.id(id.path("code").asInt()));
    }
    return Wkt.of(keyword, items.toArray());
  }

  private static List<Wkt> each(JsonNode array, Function<JsonNode, Wkt> convert) {
    List<Wkt> nodes = new ArrayList<>();
    array.forEach(json -> nodes.add(convert.apply(json)));
    return nodes;
  }
}

package dev.arris.io.crs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;

/** The EPSG registry, as far as the tables of Proj4J carry it. */
final class Epsg {
  private static final String WKT = "wkt/epsg.properties";
  private static final Map<String, String> TABLES = new ConcurrentHashMap<>();
  private static final Map<Integer, Wkt> SYSTEMS = new ConcurrentHashMap<>();

  /** Vertical systems that are common in surveys and newer than Proj4J's tables. */
  private static final List<Heights> NEWER_HEIGHTS =
      List.of(
          new Heights("DHHN2016 height", 7837, "Deutsches Haupthoehennetz 2016", 1170, 1),
          new Heights("NZVD2016 height", 7839, "New Zealand Vertical Datum 2016", 1169, 1),
          new Heights("NGVD29 height (m)", 7968, "National Geodetic Vertical Datum 1929", 5102, 1),
          new Heights(
              "NAVD88 height (ft)", 8228, "North American Vertical Datum 1988", 5103, Units.FOOT),
          new Heights("Baltic 1957 height", 8357, "Baltic 1957", 1202, 1),
          new Heights("EVRF2019 height", 9389, "European Vertical Reference Frame 2019", 1274, 1));

  private Epsg() {}

  /** The system with this code, in WKT 1; {@link Wkt#NONE} if no table has it. */
  static Wkt system(int code) {
    Wkt known = code == 0 ? Wkt.NONE : SYSTEMS.get(code);
    if (known == null) {
      known =
          line(WKT, code + "=")
              .map(text -> tidy(Wkt.parse(text)))
              .orElseGet(() -> NewerSystems.system(code));
      SYSTEMS.put(code, known);
    }
    return known;
  }

  /** The vertical system with this code. It holds only the code if no table has it. */
  static Heights heights(int code) {
    Wkt system = system(code);
    return system.keyword.equals("VERT_CS")
        ? Heights.in(system)
        : NEWER_HEIGHTS.stream()
            .filter(heights -> heights.code == code)
            .findFirst()
            .orElse(new Heights(Heights.NONE.name, code, Heights.NONE.datum, 0, Double.NaN));
  }

  static Heights heightsNamed(String name) {
    return lineWith(WKT, "=VERT_CS[" + Wkt.quoted(name))
        .map(Heights::in)
        .or(() -> NEWER_HEIGHTS.stream().filter(heights -> heights.name.equals(name)).findFirst())
        .orElse(Heights.NONE);
  }

  /** The size in metres of the unit of length with this code, or NaN. */
  static double length(int code) {
    String[] cells = line("unit_of_measure.csv", code + ",").orElse("").split(",", -1);
    boolean isLength = cells.length > 4 && cells[1].equals("length");
    return isLength
        ? Units.exact(Double.parseDouble(cells[3]) / Double.parseDouble(cells[4]))
        : Double.NaN;
  }

  /** Whether the registry lists the northing of a projected system before its easting. */
  static boolean startsWithNorthing(int code) {
    // After the name come six numbers, and then the code of the axes.
    return line("pcs.csv", code + ",")
        .orElse("")
        .matches("(\"[^\"]*\"|[^,]*)(,\\d*){6},(4500|453[0-4]),.*");
  }

  /** The DATUM or SPHEROID with this code, from a system that uses it; or none. */
  static Wkt part(String keyword, int code) {
    return lineWith(WKT, authority(code) + "], ")
        .map(system -> system.find(keyword))
        .filter(node -> node.code() == code)
        .orElse(Wkt.NONE);
  }

  /** The WKT 1 node that states an EPSG code; {@link Wkt#NONE} for 0. */
  static Wkt authority(int code) {
    return code == 0
        ? Wkt.NONE
        : Wkt.of("AUTHORITY", "\"EPSG\"", Wkt.quoted(Integer.toString(code)));
  }

  /** The WKT 2 node that states an EPSG code; {@link Wkt#NONE} for 0. */
  static Wkt id(int code) {
    return code == 0 ? Wkt.NONE : Wkt.of("ID", "\"EPSG\"", code);
  }

  /**
   * Removes what Proj4J's tables add to the registry's definition, which would keep PROJ from
   * identifying the system: shifts to WGS 84, axes that were put east first, and parameters that
   * the method does not have.
   */
  private static Wkt tidy(Wkt node) {
    List<Parameter> needed = Method.named(node.child("PROJECTION").word(0)).parameters();
    boolean hasPlainAxes =
        node.children("AXIS").size() == 2
            && node.children("AXIS").stream().allMatch(axis -> axis.word(1).matches("EAST|NORTH"));
    return node.map(
        child -> {
          boolean isNeeded =
              needed.isEmpty()
                  || needed.stream()
                      .anyMatch(
                          parameter -> Conversion.role(child).equals(Optional.of(parameter.role)));
          if (child.keyword.equals("TOWGS84")
              || (child.keyword.equals("AXIS") && hasPlainAxes)
              || (child.keyword.equals("PARAMETER") && !isNeeded)) {
            return Wkt.NONE;
          }
          return child.keyword.equals("UNIT") && !node.keyword.equals("GEOGCS")
              ? Units.node(Units.of(node, 0))
              : tidy(child);
        });
  }

  /** The first system in the table {@code name} whose line contains {@code text}. */
  private static Optional<Wkt> lineWith(String name, String text) {
    String table = table(name);
    int at = table.indexOf(text);
    return at < 0
        ? Optional.empty()
        : Optional.of(
            tidy(Wkt.parse(rest(table, table.indexOf('=', table.lastIndexOf('\n', at)) + 1))));
  }

  /** The rest of the first line of a table that starts with a key. */
  private static Optional<String> line(String name, String key) {
    String table = table(name);
    int at = table.indexOf('\n' + key);
    return at < 0 ? Optional.empty() : Optional.of(rest(table, at + 1 + key.length()));
  }

  static String rest(String table, int from) {
    return table.substring(from, table.indexOf('\n', from)).strip();
  }

  /** The cached text of one of Proj4J's tables, with a newline added at each end. */
  static String table(String name) {
    return TABLES.computeIfAbsent(
        name,
        key -> {
          try (InputStream in =
              Objects.requireNonNull(
                  CRSFactory.class.getResourceAsStream("/proj4/" + name), name)) {
            return '\n' + new String(in.readAllBytes(), ISO_8859_1) + '\n';
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}

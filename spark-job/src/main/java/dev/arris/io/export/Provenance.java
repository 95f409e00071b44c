package dev.arris.io.export;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an exporter needs to know of the run that made a result. */
public final class Provenance {
  /** The version of arris that made it. */
  public final String version;

  /** WKT, or a code that the EPSG registry lacks; null if the CRS is unknown. */
  final @Nullable String crs;

  /** For x, y and z, the coordinate grids of the LAS inputs that had points. */
  final List<List<CoordinateGrid>> inputGrids;

  /** For a text column, the texts whose codes must not depend on the rows, in order. */
  final Map<String, List<String>> knownTexts;

  public Provenance(
      String version,
      @Nullable String crs,
      List<List<CoordinateGrid>> inputGrids,
      Map<String, List<String>> knownTexts) {
    this.version = version;
    this.crs = crs;
    this.inputGrids = List.copyOf(inputGrids);
    this.knownTexts = Map.copyOf(knownTexts);
  }
}

package dev.arris.io.parquet;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.arris.cloud.Box;
import org.jspecify.annotations.Nullable;

/** The footer entry that makes a Parquet file with a WKB geometry column GeoParquet 1.1. */
public final class GeoParquet {
  /** The entry's key. */
  public static final String KEY = "geo";

  /** The name of the geometry column. */
  public static final String COLUMN = "geometry";

  private GeoParquet() {}

  /**
   * The entry's value.
   *
   * @param projJson the CRS, or null if it is unknown
   * @param bounds those of the file's geometries; if empty, none are stated
   */
  public static String metadata(WkbWriter.Type type, @Nullable String projJson, Box bounds) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("version", "1.1.0").put("primary_column", COLUMN);
    ObjectNode column = json.putObject("columns").putObject(COLUMN).put("encoding", "WKB");
    column.putArray("geometry_types").add(type.geoParquetName);
    // To leave the key out would claim longitude and latitude.
    column.putRawValue("crs", new RawValue(projJson == null ? "null" : projJson));
    if (!bounds.isEmpty()) {
      ArrayNode box = column.putArray("bbox");
      for (int place = 0; place < 6; place++) {
        box.add(place < 3 ? bounds.min(place) : bounds.max(place - 3));
      }
    }
    return json.toString();
  }
}

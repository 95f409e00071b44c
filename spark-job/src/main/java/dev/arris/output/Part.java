package dev.arris.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;

/** The receipt for a tile's finished Parquet file. */
public final class Part implements Serializable {
  private static final long serialVersionUID = 1;

  private final ObjectNode json;

  /** Reads back what {@link #json()} gave. */
  Part(JsonNode json) {
    this.json = json.deepCopy();
  }

  Part(int tile, String file, String stagedFile, long bytes, Notes notes, ObjectNode facts) {
    json = JsonNodeFactory.instance.objectNode();
    json.put("tile", tile).put("file", file).put("staged_file", stagedFile).put("bytes", bytes);
    json.put("has_notes", notes.exist())
        .put("notes_bytes", notes.bytes())
        .put("sketch_bytes", notes.sketchBytes());
    json.set("facts", facts);
  }

  public int tile() {
    return json.path("tile").asInt();
  }

  /** The file's name in the published folder. */
  public String file() {
    return json.path("file").asText();
  }

  public long bytes() {
    return json.path("bytes").asLong();
  }

  /** What the file's writer had to say about its rows. */
  public JsonNode facts() {
    return json.path("facts");
  }

  /** Whether the tile left {@link Notes}. */
  public boolean hasNotes() {
    return json.path("has_notes").asBoolean();
  }

  /** 0 if the tile left no sketch. */
  long sketchBytes() {
    return json.path("sketch_bytes").asLong();
  }

  String sketchFile() {
    return stagedFile() + Notes.SKETCH_SUFFIX;
  }

  String stagedFile() {
    return json.path("staged_file").asText();
  }

  JsonNode json() {
    return json;
  }
}

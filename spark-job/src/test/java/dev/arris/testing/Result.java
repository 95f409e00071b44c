package dev.arris.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;

/** A published folder, read as any reader would: every Parquet file that it holds. */
public final class Result {
  private static final Configuration HADOOP = new Configuration();

  public final Path folder;
  public final JsonNode manifest;

  /** Asserts that the folder is complete, and holds the files that its manifest names. */
  public Result(Path folder) {
    this.folder = folder;
    assertThat(folder.resolve("_SUCCESS")).exists();
    try {
      manifest = new ObjectMapper().readTree(folder.resolve("_arris.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(names(folder).stream().filter(name -> !name.startsWith("_")))
        .containsExactlyElementsOf(manifest.path("tiles").findValuesAsText("file"));
  }

  /** The sorted names in a folder. */
  public static List<String> names(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().collect(Collectors.toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int tiles() {
    return manifest.path("tiles").size();
  }

  /** The rows in the order of the files. */
  public List<Row> unsortedRows() {
    List<Row> rows = new ArrayList<>();
    forEach(rows::add);
    return rows;
  }

  /** The rows in the order of the input. */
  public List<Row> rows() {
    List<Row> rows = unsortedRows();
    rows.sort(
        Comparator.comparing((Row row) -> row.text("source_file"))
            .thenComparingDouble(row -> row.number("source_index")));
    return rows;
  }

  /** The rows of one Parquet file in the folder. */
  public List<Row> rowsOf(String name) {
    List<Row> rows = new ArrayList<>();
    forEach(name, rows::add);
    return rows;
  }

  /** One hash for each row, of all its bits but {@code source_*}, sorted. */
  public long[] rowHashes() {
    LongStream.Builder hashes = LongStream.builder();
    forEach(row -> hashes.add(row.hash()));
    return hashes.build().sorted().toArray();
  }

  private void forEach(Consumer<Row> action) {
    manifest.path("tiles").findValuesAsText("file").forEach(name -> forEach(name, action));
  }

  private void forEach(String name, Consumer<Row> action) {
    var file = new org.apache.hadoop.fs.Path(folder.resolve(name).toUri());
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), file).withConf(HADOOP).build()) {
      for (Group group = reader.read(); group != null; group = reader.read()) {
        action.accept(new Row(group));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One row. */
  public static final class Row {
    private final Group group;

    private Row(Group group) {
      this.group = group;
    }

    /** A value as text that tells any two apart; null where the value is. */
    public String text(String column) {
      int field = group.getType().getFieldIndex(column);
      return group.getFieldRepetitionCount(field) == 0 ? null : group.getValueToString(field, 0);
    }

    public Group group() {
      return group;
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }

    public ByteBuffer bytes(String column) {
      return ByteBuffer.wrap(group.getBinary(column, 0).getBytes());
    }

    public boolean hasNormal() {
      return text("normal_z") != null;
    }

    /** All columns but {@code source_*}. */
    public Map<String, String> values() {
      Map<String, String> values = new LinkedHashMap<>();
      for (Type field : group.getType().getFields()) {
        if (!field.getName().startsWith("source_")) {
          values.put(field.getName(), text(field.getName()));
        }
      }
      return values;
    }

    public long hash() {
      long hash = 0;
      for (int field = 0; field < group.getType().getFieldCount(); field++) {
        if (!group.getType().getFieldName(field).startsWith("source_")) {
          hash = (hash ^ hash >>> 29) * 0x9e3779b97f4a7c15L + bits(field);
        }
      }
      return hash;
    }

    private long bits(int field) {
      Type type = group.getType().getType(field);
      if (group.getFieldRepetitionCount(field) == 0) {
        return -1;
      }
      PrimitiveTypeName kind =
          type.isPrimitive() ? type.asPrimitiveType().getPrimitiveTypeName() : null;
      if (kind == PrimitiveTypeName.DOUBLE) {
        return Double.doubleToRawLongBits(group.getDouble(field, 0));
      }
      return kind == PrimitiveTypeName.FLOAT
          ? Float.floatToRawIntBits(group.getFloat(field, 0))
          : kind == PrimitiveTypeName.BINARY
              ? group.getBinary(field, 0).hashCode()
              : group.getValueToString(field, 0).hashCode();
    }
  }
}

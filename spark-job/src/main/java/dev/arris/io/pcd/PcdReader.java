package dev.arris.io.pcd;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.InputFile;
import dev.arris.io.rows.BinaryRows;
import dev.arris.io.rows.Header;
import dev.arris.io.rows.RowField;
import dev.arris.io.rows.RowFile;
import dev.arris.io.rows.Storage;
import dev.arris.io.rows.TextRows;
import dev.arris.io.schema.AttributeType;
import dev.arris.io.schema.RecordLayout;
import dev.arris.io.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the header of a PCD file. The viewpoint is not applied, as PCL does not apply it. */
public final class PcdReader {
  private static final Set<String> KEYS =
      Set.of(
          "VERSION",
          "FIELDS",
          "SIZE",
          "TYPE",
          "COUNT",
          "WIDTH",
          "HEIGHT",
          "VIEWPOINT",
          "POINTS",
          "DATA");

  private final OpenFile file;
  private final Header header;
  private final Map<String, List<String>> entries = new HashMap<>();
  private final List<RowField> fields = new ArrayList<>();

  /** The sizes of the values, by the entry of FIELDS that they belong to. */
  private final List<int[]> groups = new ArrayList<>();

  private PcdReader(OpenFile file) {
    this.file = file;
    header = new Header(file, "DATA line");
    while (!entries.containsKey("DATA")) {
      List<String> words = header.next();
      String key = words.get(0).toUpperCase(Locale.ROOT).replace("COLUMNS", "FIELDS");
      if (!KEYS.contains(key) || words.size() < 2) {
        throw header.lines.refusal(
            "is " + Lines.quote(header.lines.text()) + ", where a PCD header is expected",
            "Export the file again, or call it .xyz if it is plain x y z text");
      }
      entries.put(key, words.subList(1, words.size()));
    }
    List<String> names = entry("FIELDS");
    entries.putIfAbsent("COUNT", Collections.nCopies(names.size(), "1"));
    if (Stream.of("SIZE", "TYPE", "COUNT").anyMatch(key -> entry(key).size() != names.size())) {
      throw file.found().damaged("its FIELDS, SIZE, TYPE and COUNT differ in length");
    }
    for (int at = 0; at < names.size(); at++) {
      declare(
          names.get(at), type(entry("TYPE").get(at), entry("SIZE").get(at)), count("COUNT", at));
    }
  }

  /** Whether the file starts as those of PCL do. */
  public static boolean hasSignature(OpenFile file) {
    return file.startsWith("# .PCD");
  }

  /** Reads the header and checks the length of the data. */
  public static InputFile read(OpenFile file) {
    return new PcdReader(file).points();
  }

  private List<String> entry(String key) {
    List<String> words = entries.get(key);
    if (words == null) {
      throw file.found().damaged("its header has no " + key);
    }
    return words;
  }

  private long count(String key, int at) {
    return header.count(key, entry(key).get(at));
  }

  private AttributeType type(String letter, String size) {
    return Arrays.stream(AttributeType.values())
        .filter(type -> type.size() > 0 && size.equals(Integer.toString(type.size())))
        .filter(
            type -> letter.equalsIgnoreCase(type.isUnsigned() ? "U" : type.isInteger() ? "I" : "F"))
        .findFirst()
        .orElseThrow(
            () ->
                file.found()
                    .damaged("TYPE " + Lines.quote(letter) + " has no SIZE " + Lines.quote(size)));
  }

  private void declare(String name, AttributeType type, long count) {
    if (fields.size() + count > RecordLayout.MOST_COLUMNS) {
      throw file.found()
          .refusal(
              "its points have over " + RecordLayout.MOST_COLUMNS + " values each",
              "Export it without its widest fields");
    }
    for (int i = 0; i < count; i++) {
      if (name.matches("rgba?") && type == AttributeType.FLOAT && count == 1) {
        fields.add(RowField.packed(name));
      } else {
        fields.add(RowField.of(name.equals("_") ? "" : count == 1 ? name : name + "_" + i, type));
      }
    }
    int[] sizes = new int[(int) count];
    Arrays.fill(sizes, type.size());
    groups.add(sizes);
  }

  private long pointCount() {
    if (!entries.containsKey("WIDTH")) {
      return count("POINTS", 0);
    }
    double grid =
        count("WIDTH", 0) * (entries.containsKey("HEIGHT") ? (double) count("HEIGHT", 0) : 1);
    if (entries.containsKey("POINTS") && count("POINTS", 0) != grid) {
      throw file.found()
          .damaged("its WIDTH times its HEIGHT is not its " + count("POINTS", 0) + " POINTS");
    }
    return (long) grid;
  }

  private InputFile points() {
    long count = pointCount();
    String data = entry("DATA").get(0).toLowerCase(Locale.ROOT);
    Storage storage;
    if (data.equals("ascii")) {
      storage = new TextRows(file.found(), header.lines, count);
      TextRows.requireEnd(header.lines);
    } else if (data.equals("binary")) {
      BinaryRows rows = new BinaryRows(file, header.binaryStart(), count, fields, false);
      BinaryRows.requireEnd(file, rows.end());
      storage = rows;
    } else if (data.equals("binary_compressed")) {
      storage = new CompressedColumns(file, header.binaryStart(), count, groups);
    } else {
      throw header.damaged("has the unknown kind of data " + Lines.quote(data));
    }
    return RowFile.of(file.found(), "PCD, " + data.replace('_', ' '), count, fields, storage, null);
  }
}

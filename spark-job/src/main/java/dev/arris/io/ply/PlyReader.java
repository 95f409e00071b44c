package dev.arris.io.ply;

import dev.arris.io.file.OpenFile;
import dev.arris.io.reader.InputFile;
import dev.arris.io.rows.BinaryRows;
import dev.arris.io.rows.Header;
import dev.arris.io.rows.RowField;
import dev.arris.io.rows.RowFile;
import dev.arris.io.rows.Storage;
import dev.arris.io.rows.TextRows;
import dev.arris.io.schema.AttributeType;
import dev.arris.io.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads the header of a PLY file and finds its vertices. Faces and other elements are not read. */
public final class PlyReader {
  private static final List<String> FORMATS =
      List.of("ascii", "binary_little_endian", "binary_big_endian");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "uchar", "uint8", "char", "int8", "ushort", "uint16", "short", "int16", "uint", "uint32",
          "int", "int32", "float32", "float", "float64", "double");

  private final OpenFile file;
  private final Header header;
  private final List<Element> elements = new ArrayList<>();
  private final CrsComments comments = new CrsComments();
  private String format = "";

  private static final class Element {
    final String name;
    final long count;
    final List<RowField> fields = new ArrayList<>();

    Element(String name, long count) {
      this.name = name;
      this.count = count;
    }
  }

  private PlyReader(OpenFile file) {
    this.file = file;
    header = new Header(file, "end_header");
    if (!header.next().equals(List.of("ply"))) {
      throw file.found().damaged("it is not a PLY file, since it does not start with ply");
    }
    for (List<String> words = header.next();
        !words.get(0).equals("end_header");
        words = header.next()) {
      declare(words);
    }
    if (format.isEmpty()) {
      throw header.damaged("ends a header that has no format");
    }
  }

  /** Whether the file starts as PLY does. */
  public static boolean hasSignature(OpenFile file) {
    return file.startsWith("ply\n") || file.startsWith("ply\r");
  }

  /** Reads the header, and passes over whatever comes before the vertices. */
  public static InputFile read(OpenFile file) {
    return new PlyReader(file).vertices();
  }

  private void declare(List<String> words) {
    String key = words.get(0);
    if (key.equals("format") && words.size() == 3 && FORMATS.contains(words.get(1))) {
      format = words.get(1);
    } else if (key.equals("element") && words.size() == 3) {
      elements.add(new Element(words.get(1), header.count(words.get(1), words.get(2))));
    } else if (key.equals("property") && words.size() >= 3 && !elements.isEmpty()) {
      elements.get(elements.size() - 1).fields.add(property(words));
    } else if (key.equals("comment") || key.equals("obj_info")) {
      comments.offer(header.lines.text());
    } else {
      throw header.damaged(
          "is " + Lines.quote(header.lines.text()) + ", which has no place in a PLY header");
    }
  }

  private RowField property(List<String> words) {
    if (!words.get(1).equals("list")) {
      return RowField.of(String.join(" ", words.subList(2, words.size())), type(words.get(1)));
    } else if (words.size() != 5 || !type(words.get(2)).isInteger()) {
      throw header.damaged("declares a list that has no whole length, type and name");
    }
    return RowField.list(words.get(4), type(words.get(2)), type(words.get(3)));
  }

  private AttributeType type(String word) {
    String label = SYNONYMS.getOrDefault(word, word);
    return Arrays.stream(AttributeType.values())
        .filter(type -> type.size() > 0 && type.label().equals(label))
        .findFirst()
        .orElseThrow(() -> header.damaged("has the unknown type " + Lines.quote(word)));
  }

  private InputFile vertices() {
    long position = format.equals("ascii") ? 0 : header.binaryStart();
    for (int at = 0; at < elements.size(); at++) {
      Element element = elements.get(at);
      boolean isVertex = element.name.equalsIgnoreCase("vertex");
      boolean endsFile =
          isVertex
              && elements.subList(at + 1, elements.size()).stream()
                  .allMatch(later -> later.count == 0);
      Storage storage;
      if (format.equals("ascii")) {
        storage = new TextRows(file.found(), header.lines, element.count);
        if (endsFile) {
          TextRows.requireEnd(header.lines);
        }
      } else {
        BinaryRows rows =
            new BinaryRows(file, position, element.count, element.fields, format.contains("big"));
        storage = rows;
        position = rows.end();
        if (endsFile) {
          BinaryRows.requireEnd(file, position);
        }
      }
      if (isVertex) {
        return RowFile.of(
            file.found(),
            "PLY, " + format.replace('_', ' '),
            element.count,
            element.fields,
            storage,
            comments.crs());
      }
    }
    throw file.found().refusal("it has no vertex element", "Export it with its points");
  }
}

package dev.arris.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.OpenFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses what precedes the points of a text file: titles, a count, column names and units. A line
 * that could be a damaged point is never taken for a title.
 */
final class Preamble {
  private static final int SAMPLE_LINES = 1000;
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(?:[cmk]?m|met(?:er|re)s?|(?:us ?)?f(?:ee|oo)?t(?:us)?|deg(?:rees?)?|\u00b0|units?|-)[)\\]]?");

  /** The first lines of points. */
  final List<Line> rows;

  final Separator separator;

  /** The names of the columns; empty if neither the file nor the user gives any. */
  final List<String> names;

  /** The number of points that the file announces. */
  OptionalLong count = OptionalLong.empty();

  /** The line that gave the names. */
  @Nullable Line header;

  private final Coding coding;
  private final Lines lines;
  private final List<Line> sample = new ArrayList<>();

  Preamble(OpenFile file, Coding coding, TextOptions options, List<String> warnings) {
    this.coding = coding;
    lines = new Lines(file, coding, 0, Long.MAX_VALUE);
    lines.skip(options.skipLines);
    long comments = 0;
    for (int bytes = 0; sample.size() < SAMPLE_LINES && bytes < SAMPLE_BYTES && lines.advance(); ) {
      Line line = new Line(lines.position(), lines.copy(), lines.lastComment(), coding);
      sample.add(line);
      bytes += line.bytes.length + (lines.comments() > comments ? line.comment.length : 0);
      comments = lines.comments();
    }
    int headerAt = findHeader();
    int first = headerAt < 0 ? findData() : afterHeader(headerAt);
    rows = sample.subList(first, sample.size());
    List<Line> titles = new ArrayList<>(sample.subList(0, headerAt < 0 ? first : headerAt));
    if (count.isEmpty() && !titles.isEmpty()) {
      count = titles.get(titles.size() - 1).asCount();
      count.ifPresent(number -> titles.remove(titles.size() - 1));
    }
    if (headerAt >= 0) {
      header = sample.get(headerAt);
    } else if (!rows.isEmpty()) {
      header = headerInComment(rows.get(0));
    }
    separator = findSeparator();
    if (header != null) {
      requireOneLine(header);
    }
    if (headerAt < 0) {
      titles.forEach(title -> requireTitle(title, header != null || !options.fields.isEmpty()));
    }
    names =
        !options.fields.isEmpty() || header == null
            ? options.fields
            : header.names(header.asHeader().orElseThrow());
    if (!titles.isEmpty()) {
      String title = Lines.quote(coding.decode(titles.get(0).bytes));
      warnings.add(
          "passed over "
              + title
              + (titles.size() > 1 ? " and " + (titles.size() - 1) + " more lines" : "")
              + " above the points");
    }
  }

  BadInputException refusal(Line line, String problem, String remedy) {
    return lines.refusal(line.position, problem, remedy);
  }

  /** The index of the last line before the first point that names the axes; -1 for none. */
  private int findHeader() {
    int found = -1;
    for (int at = 0; at < sample.size(); at++) {
      Line line = sample.get(at);
      Optional<Separator> data = line.asData();
      if (data.isPresent() && (found >= 0 || line.numbers(data.get()) == line.filled(data.get()))) {
        break;
      }
      found = line.asHeader().isPresent() ? at : found;
    }
    return found;
  }

  private int findData() {
    int at = 0;
    while (at < sample.size() && sample.get(at).asData().isEmpty()) {
      at++;
    }
    return at;
  }

  /** Skips a row of units and a count, and returns the index of the first point's line. */
  private int afterHeader(int headerAt) {
    Separator between = sample.get(headerAt).asHeader().orElseThrow();
    int[] axes = Axes.find(sample.get(headerAt).names(between)).orElseThrow();
    int at = headerAt + 1;
    if (at < sample.size()) {
      List<String> cells = sample.get(at).cells(between);
      at +=
          Arrays.stream(axes)
                  .allMatch(a -> a < cells.size() && UNIT.matcher(cells.get(a)).matches())
              ? 1
              : 0;
    }
    count = at < sample.size() ? sample.get(at).asCount() : OptionalLong.empty();
    return count.isPresent() ? at + 1 : at;
  }

  /**
   * The column names in the comment before the first point, or null. They may follow a label, as in
   * {@code # columns: y x z}.
   */
  private @Nullable Line headerInComment(Line first) {
    String names = new String(first.comment, ISO_8859_1).replaceFirst("^[\\w ]*+[:=]", "");
    Line comment = new Line(first.position, names.getBytes(ISO_8859_1), new byte[0], coding);
    int columns = first.cells(first.asData().orElseThrow()).size();
    return comment
            .asHeader()
            .filter(between -> comment.names(between).size() == columns)
            .isPresent()
        ? comment
        : null;
  }

  /** The header's separator, unless only another one fits the lines of points. */
  private Separator findSeparator() {
    Separator ofHeader = header == null ? Separator.BLANKS : header.asHeader().orElseThrow();
    if (rows.isEmpty()
        || (header != null
            && header.names(ofHeader).size() == rows.get(0).cells(ofHeader).size())) {
      return ofHeader;
    }
    return rows.get(0).asData().orElse(ofHeader);
  }

  private void requireOneLine(Line names) {
    if (names.hasOpenQuote(separator)) {
      throw refusal(
          names,
          "has a quote that is not closed, as when a name holds a line break",
          "Put the header on one line, or replace it with --skip-lines and --fields");
    }
  }

  private void requireTitle(Line line, boolean hasNames) {
    if (rows.isEmpty()) {
      throw refusal(
          line,
          "and the lines after it hold no point",
          "Give x, y and z between spaces, tabs, commas or semicolons");
    }
    int numbers = line.numbers(separator);
    boolean isAsWide = line.filled(separator) == rows.get(0).filled(separator);
    if (2 * numbers > line.filled(separator) || (isAsWide && numbers > 0)) {
      throw refusal(
          line,
          "is "
              + Lines.quote(coding.decode(line.bytes).strip())
              + ", which may be a title or a damaged point",
          "Correct it, or leave it out with --skip-lines");
    }
    if (isAsWide && !hasNames) {
      requireOneLine(line);
      throw refusal(
          line,
          "looks like a header, but does not name each of x, y and z once",
          "Name the columns with --fields, as in --fields id,x,y,z");
    }
  }
}

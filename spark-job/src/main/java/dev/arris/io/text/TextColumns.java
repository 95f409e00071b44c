package dev.arris.io.text;

import dev.arris.io.schema.AttributeType;
import dev.arris.io.schema.PointFormats;
import dev.arris.io.schema.RecordLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names, types and notation of a text file's columns, as its first rows show them. */
final class TextColumns {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d++");

  /** A double holds every integer of up to this many digits exactly. */
  private static final int EXACT_DIGITS = 15;

  /** The fewest rows with an increasing first column that suggest point numbers. */
  private static final int FEWEST_NUMBERED = 3;

  private static final List<String> PTS =
      List.of("x", "y", "z", "intensity", "red", "green", "blue");

  final List<String> names = new ArrayList<>();
  final List<AttributeType> types = new ArrayList<>();

  /** The columns of doubles in which the first rows have no value, so that words may follow. */
  final BitSet undecided = new BitSet();

  final int[] axes;
  final Notation notation;

  private final Preamble preamble;
  private final List<List<String>> rows = new ArrayList<>();

  TextColumns(String fileName, Preamble preamble, TextOptions options, List<String> warnings) {
    this.preamble = preamble;
    preamble.rows.forEach(line -> rows.add(line.cells(preamble.separator)));
    List<String> given =
        new ArrayList<>(preamble.names.isEmpty() ? usualNames(fileName) : preamble.names);
    while (given.get(given.size() - 1).isEmpty() && values(given.size() - 1).isEmpty()) {
      given.remove(given.size() - 1);
    }
    if (given.size() > RecordLayout.MOST_COLUMNS) {
      throw preamble.refusal(
          preamble.header == null ? preamble.rows.get(0) : preamble.header,
          "has over " + RecordLayout.MOST_COLUMNS + " columns",
          "Give text with one point on each line");
    }
    axes = Axes.find(given).orElseThrow();
    for (int column = 0; column < given.size(); column++) {
      add(given.get(column), column);
    }
    notation = options.notation == null ? findNotation() : options.notation;
    if (preamble.names.isEmpty() && startsWithPointNumbers()) {
      throw preamble.refusal(
          preamble.rows.get(0),
          "starts a column that counts up, which may be x or a point number",
          "Name the columns with --fields, as in --fields id,x,y,z or --fields id,y,x,z");
    }
    if (preamble.names.isEmpty() && hasSplitNumbers()) {
      throw preamble.refusal(
          preamble.rows.get(0),
          "has commas that may stand both between values and before decimals",
          "Save it with semicolons between the values, or name its columns with --fields");
    }
    warnOfLeadingZeros(warnings);
  }

  /** Default names for a file with no header. Leica's PTS format has fixed ones. */
  private List<String> usualNames(String fileName) {
    int count = rows.isEmpty() ? 3 : rows.get(0).size();
    if (preamble.count.isPresent()
        && fileName.matches("(?is).*\\.pts(\\.gz)?")
        && (count == 4 || count == PTS.size())) {
      return PTS.subList(0, count);
    }
    return IntStream.range(0, count)
        .mapToObj(at -> at < 3 ? PTS.get(at) : "")
        .collect(Collectors.toList());
  }

  private void add(String given, int column) {
    boolean isText = given.endsWith(TextOptions.AS_TEXT);
    String name = given.substring(0, given.length() - (isText ? TextOptions.AS_TEXT.length() : 0));
    String lower = name.toLowerCase(Locale.ROOT);
    names.add(
        name.isEmpty()
            ? "column_" + (column + 1)
            : PointFormats.names().contains(lower) ? lower : name);
    types.add(
        isText
            ? AttributeType.TEXT
            : Axes.at(axes, column) >= 0 ? AttributeType.DOUBLE : typeOf(values(column)));
    undecided.set(column, !isText && Axes.at(axes, column) < 0 && values(column).isEmpty());
  }

  /**
   * A column's type, by majority: a stray word among numbers is a bad value, and must not turn the
   * column into text.
   */
  private static AttributeType typeOf(List<String> values) {
    if (2 * values.stream().filter(Notation::isNumber).count() < values.size()) {
      return AttributeType.TEXT;
    }
    boolean isWhole = values.stream().allMatch(WHOLE.asMatchPredicate());
    return isWhole && values.stream().anyMatch(value -> value.length() > EXACT_DIGITS)
        ? AttributeType.INT64
        : AttributeType.DOUBLE;
  }

  private List<String> values(int column) {
    return rows.stream()
        .filter(row -> column < row.size() && !Notation.isMissing(row.get(column)))
        .map(row -> row.get(column))
        .collect(Collectors.toList());
  }

  /** Finds the decimal mark, from the first number in which it is unambiguous. */
  private Notation findNotation() {
    int doubtfulRow = -1;
    String doubtful = "";
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < Math.min(types.size(), rows.get(row).size()); column++) {
        String cell = rows.get(row).get(column);
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        if (point == comma || types.get(column) == AttributeType.TEXT || !Notation.isNumber(cell)) {
          continue;
        }
        if (point > comma || !Notation.hasDoubtfulComma(cell)) {
          return new Notation(point > comma ? '.' : ',', false);
        } else if (doubtfulRow < 0) {
          doubtfulRow = row;
          doubtful = cell;
        }
      }
    }
    if (doubtfulRow >= 0) {
      throw preamble.refusal(
          preamble.rows.get(doubtfulRow),
          "has " + Lines.quote(doubtful) + ", whose comma may mark decimals or thousands",
          "Give --decimal comma or --decimal point");
    }
    return new Notation('.', false);
  }

  /**
   * Whether commas seem to be both separators and decimal marks. In {@code 12,05,7,50,3,25}, the
   * leading zero shows that the second value is a fraction and not y.
   */
  private boolean hasSplitNumbers() {
    return preamble.separator == Separator.COMMA
        && types.size() >= 6
        && IntStream.range(0, 6)
            .allMatch(at -> values(at).stream().allMatch(WHOLE.asMatchPredicate()))
        && values(1).stream().anyMatch(LEADING_ZERO.asMatchPredicate());
  }

  private void warnOfLeadingZeros(List<String> warnings) {
    for (int column = 0; column < types.size(); column++) {
      String name = Lines.quote(names.get(column));
      if (types.get(column) != AttributeType.TEXT && Axes.at(axes, column) < 0) {
        values(column).stream()
            .filter(LEADING_ZERO.asMatchPredicate())
            .findFirst()
            .ifPresent(
                value ->
                    warnings.add(
                        "the column "
                            + name
                            + " is read as numbers, so "
                            + Lines.quote(value)
                            + " loses its leading zeros. To keep them, add :text to its name in --fields"));
      }
    }
  }

  /**
   * Whether the first column looks like point numbers. Surveyors' files often hold a number, then
   * northing, easting and height.
   */
  private boolean startsWithPointNumbers() {
    List<String> first = values(0);
    return types.size() > 3
        && types.get(3) == AttributeType.DOUBLE
        && !values(3).stream().allMatch(WHOLE.asMatchPredicate())
        && first.size() >= FEWEST_NUMBERED
        && first.stream().allMatch(value -> value.matches("\\d{1,9}"))
        && IntStream.range(1, first.size())
            .allMatch(
                row -> Integer.parseInt(first.get(row)) > Integer.parseInt(first.get(row - 1)));
  }
}

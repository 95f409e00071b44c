package dev.arris.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** A line from the start of a file, whose separator is not yet known. */
final class Line {
  private static final Pattern SEVERAL_NUMBERS =
      Pattern.compile("[-+.,0-9]++ ++[-+.,0-9][-+.,0-9 ]*+");

  final long position;
  final byte[] bytes;

  /** The last comment before this line. */
  final byte[] comment;

  private final Coding coding;

  Line(long position, byte[] bytes, byte[] comment, Coding coding) {
    this.position = position;
    this.bytes = bytes;
    this.comment = comment;
    this.coding = coding;
  }

  List<String> cells(Separator separator) {
    Cells cells = split(separator);
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      texts.add(coding.decode(cells.bytes(cell)).strip());
    }
    return texts;
  }

  boolean hasOpenQuote(Separator separator) {
    return split(separator).hasOpenQuote();
  }

  private Cells split(Separator separator) {
    Cells cells = new Cells(separator);
    cells.split(bytes, 0, bytes.length);
    return cells;
  }

  int numbers(Separator separator) {
    return (int) cells(separator).stream().filter(Notation::isNumber).count();
  }

  int filled(Separator separator) {
    return (int) cells(separator).stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The separator under which this line has three numbers or more. */
  Optional<Separator> asData() {
    return Arrays.stream(Separator.values())
        .filter(separator -> numbers(separator) >= 3)
        .filter(separator -> separator != Separator.TAB || !isAligned())
        .filter(separator -> separator != Separator.COMMA || !hasDecimalCommas())
        .findFirst();
  }

  /** Whether the commas stand within numbers, as in {@code 12,345 100,123 456,789}. */
  private boolean hasDecimalCommas() {
    return cells(Separator.COMMA).stream().anyMatch(SEVERAL_NUMBERS.asMatchPredicate())
        && numbers(Separator.BLANKS) >= 3;
  }

  /** Whether tabs only align the values here, like spaces, and do not delimit cells. */
  private boolean isAligned() {
    List<String> cells = cells(Separator.TAB);
    return cells.subList(0, 3).contains("")
        || cells.stream()
            .anyMatch(cell -> SEVERAL_NUMBERS.matcher(cell).matches() && !Notation.isNumber(cell));
  }

  /** The separator under which this line names x, y and z. */
  Optional<Separator> asHeader() {
    return Arrays.stream(Separator.values())
        .filter(separator -> Axes.find(names(separator)).isPresent())
        .findFirst();
  }

  /** The cells as column names. With blanks as the separator, a unit in brackets is dropped. */
  List<String> names(Separator separator) {
    List<String> names = cells(separator);
    names.removeIf(name -> separator == Separator.BLANKS && name.matches("[(\\[].*[)\\]]"));
    return names;
  }

  /** The number, if the line holds one whole number and nothing else. */
  OptionalLong asCount() {
    String text = coding.decode(bytes).strip();
    return text.matches("\\d{1,18}[,;\t ]*+")
        ? OptionalLong.of(Long.parseLong(text.replaceAll("\\D", "")))
        : OptionalLong.empty();
  }
}

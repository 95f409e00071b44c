package dev.arris.io.text;

import dev.arris.io.file.FoundFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds x, y and z among the names of columns. */
public final class Axes {
  private static final Pattern UNIT = Pattern.compile(" ?[(\\[][^()\\[\\]]{0,20}[)\\]]$");

  /** Patterns for x, y and z, from the surest down. The first row with a match decides an axis. */
  private static final List<List<Pattern>> NAMES =
      List.of(
          patterns("(?-i)x", "(?-i)y", "(?-i)z"),
          patterns("x", "y", "z"),
          patterns(
              "easting|east|longitude|long?|lng|rechtswert",
              "northing|north|latitude|lat|hochwert",
              "elevation|elev|height|altitude|alt|h(\u00f6|oe)he"),
          patterns(adorned("x"), adorned("y"), adorned("z")),
          patterns("e", "n", "h"));

  private Axes() {}

  /** The indices of x, y and z, if each is named once: by its letter, or else by a word for it. */
  public static Optional<int[]> find(List<String> names) {
    int[] places = {find(names, 0), find(names, 1), find(names, 2)};
    return Arrays.stream(places).allMatch(at -> at >= 0) ? Optional.of(places) : Optional.empty();
  }

  /** The indices of x, y and z. Refuses a file that does not name each of them once. */
  public static int[] require(FoundFile file, List<String> names) {
    return find(names)
        .orElseThrow(
            () ->
                file.refusal(
                    "its columns "
                        + Lines.quote(String.join(" ", names))
                        + " do not name each of x, y and z once",
                    "Export it with numbers in columns x, y and z"));
  }

  /** The index of the column for one axis; -1 if there is none, or more than one. */
  public static int find(List<String> names, int axis) {
    return NAMES.stream()
        .map(row -> matching(names, row.get(axis)))
        .filter(places -> places.length > 0)
        .findFirst()
        .filter(places -> places.length == 1)
        .map(places -> places[0])
        .orElse(-1);
  }

  /** The axis (0 to 2) whose column has the index {@code place}, or -1. */
  public static int at(int[] places, int place) {
    return place == places[0] ? 0 : place == places[1] ? 1 : place == places[2] ? 2 : -1;
  }

  private static List<Pattern> patterns(String... axes) {
    return Arrays.stream(axes)
        .map(names -> Pattern.compile("(?iu)" + names))
        .collect(Collectors.toList());
  }

  /** A pattern for a letter with a prefix or suffix, as in {@code POINT_X} or {@code x_m}. */
  private static String adorned(String letter) {
    return "(point|pos(ition)?|coord(inate)?)[-_. ]?"
        + letter
        + "|"
        + letter
        + "[-_. ]?(pos(ition)?|coord(inate)?|m|ft)";
  }

  private static int[] matching(List<String> names, Pattern pattern) {
    return IntStream.range(0, names.size())
        .filter(at -> pattern.matcher(UNIT.matcher(names.get(at)).replaceFirst("")).matches())
        .toArray();
  }
}

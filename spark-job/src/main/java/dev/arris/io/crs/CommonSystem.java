package dev.arris.io.crs;

import dev.arris.cloud.Frame;
import dev.arris.io.file.BadInputException;
import dev.arris.io.reader.Bounds;
import dev.arris.io.reader.Crs;
import dev.arris.io.reader.InputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one coordinate system of a set of files. It does not depend on their order. */
public final class CommonSystem {
  private static final String FLAG = "--crs";

  /**
   * The ratio of a file's height to its width above which x and y may be degrees. A degree is some
   * 100 km, so a slope of 1 in 1,000 gives this ratio. No real scan is that tall.
   */
  private static final double TOO_TALL = 100;

  /** Sorts the most complete definition first: named ones, then those with EPSG codes. */
  private static final Comparator<CoordinateSystem> FULLEST =
      Comparator.<CoordinateSystem, Boolean>comparing(system -> system.horizontal.isUnnamed())
          .thenComparing(system -> system.epsg().isEmpty())
          .thenComparing(system -> system.verticalEpsg().isEmpty())
          .thenComparing(CoordinateSystem::text);

  private final Map<InputFile, Bounds> boxes;
  private final List<InputFile> files;

  /** For each distinct system: the first file that has it, mapped to the system's name. */
  private final Map<String, String> distinct = new LinkedHashMap<>();

  /** Each definition that takes part in the comparison, mapped to the first file that has it. */
  private final Map<CoordinateSystem, String> stated = new LinkedHashMap<>();

  private final List<String> warnings = new ArrayList<>();

  /**
   * Compares the files' systems.
   *
   * @param boxes the box of each file that has points. Files without points are ignored, unless no
   *     file has any
   * @param given the value of {@code --crs}, which supplies what the files do not state
   */
  public CommonSystem(
      List<InputFile> files, Map<InputFile, Bounds> boxes, @Nullable CoordinateSystem given) {
    this.boxes = Map.copyOf(boxes);
    this.files =
        files.stream()
            .filter(file -> boxes.isEmpty() || boxes.containsKey(file))
            .collect(Collectors.toList());
    Map<Crs, List<InputFile>> wordings = new LinkedHashMap<>();
    for (InputFile file : this.files) {
      file.crs()
          .ifPresent(crs -> wordings.computeIfAbsent(crs, key -> new ArrayList<>()).add(file));
    }
    boolean areDegreesFalse = false;
    for (Map.Entry<Crs, List<InputFile>> wording : wordings.entrySet()) {
      String file = wording.getValue().get(0).displayName();
      try {
        CoordinateSystem system = CoordinateSystem.of(wording.getKey());
        areDegreesFalse = areDegreesFalse || isContradicted(system, wording.getValue());
        stated.put(given == null ? system : system.orHeights(given.heights), file);
      } catch (IllegalArgumentException e) {
        warnings.add(file + ": its CRS is taken as missing, since " + e.getMessage() + ".");
      }
    }
    if (areDegreesFalse) {
      stated.keySet().removeIf(CoordinateSystem::isGeographic);
    }
    if (given != null && !(stated.isEmpty() && isContradicted(given, this.files))) {
      stated.put(fullest().map(theirs -> given.orHeights(theirs.heights)).orElse(given), FLAG);
    }
    compare();
    if (stated.isEmpty()) {
      this.files.stream()
          .filter(this::looksLikeDegrees)
          .findFirst()
          .ifPresent(
              file ->
                  warnings.add(
                      file
                          + ": its x and y span so much less than its z that they may be degrees, but no CRS says so. If they are, give --crs EPSG:4326."));
    }
  }

  private boolean looksLikeDegrees(InputFile file) {
    Bounds box = boxes.get(file);
    if (box == null || Math.abs(box.min(0)) > 360 || Math.abs(box.min(1)) > 90) {
      return false;
    }
    double width = Math.max(box.max(0) - box.min(0), box.max(1) - box.min(1));
    return width > 0 && box.max(2) - box.min(2) > TOO_TALL * width;
  }

  private boolean isContradicted(CoordinateSystem system, List<InputFile> some) {
    Optional<InputFile> outside = firstOutside(system, some);
    outside.ifPresent(
        file ->
            warnings.add(
                file
                    + ": its coordinates cannot be the degrees of "
                    + system
                    + ", so the input is taken as lengths. Give --crs to name their true system."));
    return outside.isPresent();
  }

  private Optional<InputFile> firstOutside(CoordinateSystem system, List<InputFile> some) {
    return some.stream()
        .filter(
            file ->
                !Optional.ofNullable(boxes.get(file)).map(system.horizontal::admits).orElse(true))
        .findFirst();
  }

  private void compare() {
    // isSameAs is not transitive: a system with no stated datum matches two that differ. So a
    // system joins a group only if it matches every member.
    List<List<CoordinateSystem>> groups = new ArrayList<>();
    stated.forEach(
        (system, file) -> {
          Optional<List<CoordinateSystem>> group =
              groups.stream().filter(some -> some.stream().allMatch(system::isSameAs)).findFirst();
          if (group.isPresent()) {
            group.get().add(system);
          } else {
            groups.add(new ArrayList<>(List.of(system)));
            distinct.put(file, system.toString());
          }
        });
    Optional<CoordinateSystem> common = system();
    if (common.isPresent()) {
      firstOutside(common.get(), files)
          .ifPresent(
              file -> distinct.put(file.displayName(), "coordinates that cannot be degrees"));
    }
    system().ifPresent(this::warnAbout);
  }

  private void warnAbout(CoordinateSystem system) {
    String first = String.valueOf(stated.get(system));
    if (!system.doubt().isEmpty()) {
      warnings.add(first + ": " + system.doubt() + ", so x, y and z are taken to be in one unit.");
    } else if (system.horizontal.kind == Horizontal.Kind.GEOCENTRIC) {
      warnings.add(
          first + ": its CRS is geocentric, so normals are too, and up is along the Earth's axis.");
    }
    if (!stated.containsValue(FLAG)) {
      files.stream()
          .filter(file -> file.crs().isEmpty())
          .findFirst()
          .ifPresent(
              file ->
                  warnings.add(
                      file
                          + ": it states no CRS. Such files are taken to be in "
                          + system
                          + ", like the others."));
    }
  }

  private Optional<CoordinateSystem> fullest() {
    return stated.keySet().stream().min(FULLEST);
  }

  /** The error for files in different systems, which names a file for each; empty if they agree. */
  public Optional<BadInputException> conflict() {
    if (distinct.size() < 2) {
      return Optional.empty();
    }
    StringJoiner each = new StringJoiner("; ");
    distinct.forEach((file, system) -> each.add(system + " in " + file));
    return Optional.of(
        new BadInputException(
            distinct.keySet().iterator().next(),
            "the input has " + distinct.size() + " coordinate systems: " + each,
            "Reproject the files to one system or run them apart; --crs only supplies a missing one"));
  }

  /** Throws the {@link #conflict}, if there is one. */
  public void requireOne() {
    conflict()
        .ifPresent(
            refusal -> {
              throw refusal;
            });
  }

  /** The common system; empty if nothing states one, or if there is a conflict. */
  public Optional<CoordinateSystem> system() {
    return distinct.size() == 1 ? fullest() : Optional.empty();
  }

  /** The Cartesian frame in which the geometry is computed. */
  public Frame frame() {
    double greatestX = boxes.values().stream().mapToDouble(box -> box.max(0)).max().orElse(0);
    return system()
        .map(system -> system.horizontal.frame(system.heightUnit(), greatestX))
        .orElse(Frame.PLAIN);
  }

  /** The warnings, each a sentence that starts with a file's name. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}

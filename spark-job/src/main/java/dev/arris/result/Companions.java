package dev.arris.result;

import dev.arris.io.file.Folder;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of a result's files besides its parts, its manifest and its mark of success. */
final class Companions {
  /** The manifests of release 1 list none, and its results may have these. */
  private static final List<String> OF_RELEASE_1 =
      List.of(OutputFolder.REPORT, "_lines/lines.parquet");

  /** A hidden file, or a file in a hidden folder: Parquet readers pass over both. */
  private static final Pattern NAME =
      Pattern.compile("(?!_arris|_SUCCESS)_[a-z][\\w.]*(/\\w[\\w.]*)?");

  private Companions() {}

  static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }

  /** Those that a stored file lists. A name that could lead out of the folder is left out. */
  static List<String> listedIn(Folder folder, String file) throws IOException {
    Set<String> names = new LinkedHashSet<>(OF_RELEASE_1);
    folder
        .read(file)
        .ifPresent(
            json -> json.path(ManifestJson.COMPANIONS).forEach(name -> names.add(name.asText())));
    return names.stream().filter(Companions::isValid).collect(Collectors.toList());
  }
}

package dev.arris.io.file;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Names and globs on one file system, where a colon or a bracket may be part of a real name. */
public final class Listing {
  private static final Pattern URI_START = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private final FileSystem system;

  public Listing(FileSystem system) {
    this.system = system;
  }

  /** Parses a path that is not empty. A colon ends a URI scheme only if a slash follows. */
  public static Path parse(String name) {
    return URI_START.matcher(name).lookingAt() ? new Path(name) : literal(name);
  }

  public static boolean hasWildcard(String name) {
    return WILDCARD.matcher(name).find();
  }

  /** Whether a name starts with a dot or an underscore, which Hadoop treats as hidden. */
  public static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("_");
  }

  public @Nullable FileStatus statusOrNull(Path path) throws IOException {
    try {
      return system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      return null;
    }
  }

  /** The entries of a folder, including local ones whose status cannot be read. */
  public List<FileStatus> list(Path folder) throws IOException {
    if (!FoundFile.isLocal(folder)) {
      return List.of(system.listStatus(folder));
    }
    // Hadoop omits entries that it cannot stat, such as a broken link. List them, so that they are
    // refused later and not skipped.
    String[] names = new File(folder.toUri().getPath()).list();
    if (names == null) {
      throw new AccessDeniedException(FoundFile.displayName(folder), null, "permission denied");
    }
    List<FileStatus> entries = new ArrayList<>();
    for (String name : new TreeSet<>(List.of(names))) {
      Path path = new Path(folder, literal(name));
      FileStatus status = statusOrNull(path);
      entries.add(status != null ? status : new FileStatus(0, false, 0, 0, 0, path));
    }
    return entries;
  }

  /**
   * Expands a glob. Hadoop's own globbing fails on colons, and takes brackets in the names of real
   * folders for patterns.
   */
  public List<FileStatus> expand(Path glob) throws IOException {
    Path parent = glob.getParent();
    boolean wild = hasWildcard(glob.getName());
    FileStatus literal = statusOrNull(glob);
    if (literal != null || parent == null) {
      return literal == null ? List.of() : List.of(literal);
    }
    List<FileStatus> matches = new ArrayList<>();
    for (FileStatus folder : expand(parent)) {
      if (folder.isDirectory()) {
        FileStatus named = statusOrNull(new Path(folder.getPath(), literal(glob.getName())));
        if (named != null) {
          matches.add(named);
        } else if (wild) {
          addMatches(folder.getPath(), glob.getName(), matches);
        }
      }
    }
    return matches;
  }

  private void addMatches(Path folder, String pattern, List<FileStatus> matches)
      throws IOException {
    GlobFilter filter;
    try {
      filter = new GlobFilter(pattern);
    } catch (IOException e) {
      throw new IllegalArgumentException("no such name exists, and it is not a valid glob", e);
    }
    for (FileStatus entry : list(folder)) {
      if (filter.accept(entry.getPath())
          && (isHidden(pattern) || !isHidden(entry.getPath().getName()))) {
        matches.add(entry);
      }
    }
  }

  /** A path in which a colon starts no scheme. */
  private static Path literal(String name) {
    return new Path(null, null, name);
  }
}

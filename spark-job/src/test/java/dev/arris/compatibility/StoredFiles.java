package dev.arris.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files under this package's resources. */
public final class StoredFiles {
  /** With {@code -Darris.record}, a test writes the file that it would compare with. */
  static final boolean RECORDS = Boolean.getBoolean("arris.record");

  private StoredFiles() {}

  /** A file in the source tree. */
  static Path source(String name) {
    return Path.of(
        System.getProperty("arris.root"),
        "spark-job/src/test/resources/dev/arris/compatibility",
        name);
  }

  /** Unpacks what a release wrote into a folder, and returns that folder. */
  public static Path unpack(String release, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(source(release + ".zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip, file);
        }
      }
    }
    return folder;
  }
}

package dev.arris.io;

import dev.arris.io.file.BadInputException;
import dev.arris.io.file.FoundFile;
import dev.arris.io.file.OpenFile;
import dev.arris.io.las.LasFile;
import dev.arris.io.parquet.ParquetFile;
import dev.arris.io.pcd.PcdReader;
import dev.arris.io.ply.PlyReader;
import dev.arris.io.reader.InputFile;
import dev.arris.io.text.TextFile;
import dev.arris.io.text.TextOptions;
import org.apache.hadoop.conf.Configuration;

/** Chooses the reader for a file. This is the only class that knows all input formats. */
public final class Formats {
  private Formats() {}

  /** Reads a file's header, with no options for text. */
  public static InputFile open(Configuration conf, FoundFile found) {
    return open(conf, found, TextOptions.NONE);
  }

  /**
   * Reads a file's header. All formats but text are known by their content, whatever the file is
   * called.
   *
   * @throws BadInputException if the file is empty, foreign, cut short or otherwise damaged
   */
  public static InputFile open(Configuration conf, FoundFile found, TextOptions options) {
    try (OpenFile file = new OpenFile(conf, found)) {
      return read(file, options);
    }
  }

  private static InputFile read(OpenFile file, TextOptions options) {
    FoundFile found = file.found();
    FileKind kind = FileKind.of(found.path().getName());
    if (found.length() == 0) {
      throw found.damaged("the file is empty (0 bytes)");
    } else if (LasFile.hasSignature(file)) {
      return LasFile.read(file);
    } else if (ParquetFile.hasSignature(file)) {
      return ParquetFile.read(file);
    } else if (kind == FileKind.PLY || PlyReader.hasSignature(file)) {
      return PlyReader.read(file);
    } else if (kind == FileKind.PCD || PcdReader.hasSignature(file)) {
      return PcdReader.read(file);
    }
    switch (kind) {
      case TEXT:
      case MAYBE_TEXT:
        return TextFile.read(file, options);
      case LAS:
        throw found.damaged("it is not a LAS or LAZ file, since it does not start with LASF");
      case PARQUET:
        throw found.damaged("it is not a plain Parquet file, since it does not start with PAR1");
      default:
        throw found.refusal(
            "its format is not supported",
            "Convert it to a "
                + FileKind.SUPPORTED
                + " file, or call it .xyz if it is text with one point a line");
    }
  }

  /**
   * Whether a text file may hold points: false for prose or an unrelated table. True for an empty
   * or unreadable file, so that it is refused later and not skipped.
   */
  static boolean mayHoldPoints(Configuration conf, FoundFile found) {
    try (OpenFile file = new OpenFile(conf, found)) {
      return found.length() == 0 || TextFile.mayHoldPoints(file);
    } catch (BadInputException e) {
      return true;
    }
  }
}

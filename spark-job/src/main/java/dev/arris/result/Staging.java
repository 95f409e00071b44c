package dev.arris.result;

import dev.arris.io.file.Folder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Where a run's tasks leave their files, out of readers' sight. It travels to the executors. */
public final class Staging implements Serializable {
  static final Pattern PART_NAME = Pattern.compile("part-[0-9]{5,}-([0-9a-f]{12})\\.parquet");
  static final String RECEIPT_SUFFIX = ".receipt";

  private static final long serialVersionUID = 1;

  private final URI folder;
  private final String run;

  Staging(Folder folder, String run) {
    this.folder = folder.path.toUri();
    this.run = run;
  }

  /** Starts one attempt at a tile. */
  public TileAttempt attempt(Configuration conf, int tile) throws IOException {
    return new TileAttempt(
        folder(conf), String.format(Locale.ROOT, "part-%05d-%s.parquet", tile, run));
  }

  /** Opens a side output that a receipt lists. */
  public InputStream openSideOutput(Configuration conf, TileReceipt receipt, String name)
      throws IOException {
    return new BufferedInputStream(folder(conf).open(sideOutputFile(receipt.stagedFile, name)));
  }

  static String sideOutputFile(String stagedFile, String name) {
    return stagedFile + "." + name;
  }

  private Folder folder(Configuration conf) throws IOException {
    return Folder.at(conf, new Path(folder));
  }
}

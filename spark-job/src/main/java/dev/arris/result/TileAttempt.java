package dev.arris.result;

import dev.arris.io.file.Folder;
import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.io.IOUtils;

/**
 * The staged files of one attempt at a tile: its rows, its side outputs and, last, its receipt.
 * They have a name of their own, so retries and speculative copies never touch each other.
 */
public final class TileAttempt implements Closeable {
  /** The name under which the rows are published. */
  public final String partFile;

  /** The name under which they are staged. */
  public final String stagedFile;

  private final Folder staged;
  private final FSDataOutputStream rows;
  private final Map<String, FSDataOutputStream> sideOutputs = new TreeMap<>();
  private boolean isComplete;

  TileAttempt(Folder staged, String partFile) throws IOException {
    this.staged = staged;
    this.partFile = partFile;
    stagedFile = partFile + "." + Folder.newId();
    rows = staged.create(stagedFile);
  }

  /** Takes the Parquet file. The caller does not close it. */
  public FSDataOutputStream rows() {
    return rows;
  }

  /** Takes a side output, whose file is made on first use. The caller does not close it. */
  public FSDataOutputStream sideOutput(String name) throws IOException {
    FSDataOutputStream stream = sideOutputs.get(name);
    if (stream == null) {
      stream = staged.create(Staging.sideOutputFile(stagedFile, name));
      sideOutputs.put(name, stream);
    }
    return stream;
  }

  /** The length of each side output so far. */
  public Map<String, Long> sideOutputBytes() {
    Map<String, Long> lengths = new TreeMap<>();
    sideOutputs.forEach((name, stream) -> lengths.put(name, stream.getPos()));
    return lengths;
  }

  /** Makes the files durable, and only then writes the receipt. */
  public void commit(TileReceipt receipt) throws IOException {
    Folder.syncAndClose(rows);
    for (FSDataOutputStream stream : sideOutputs.values()) {
      Folder.syncAndClose(stream);
    }
    isComplete = true;
    staged.write(stagedFile + Staging.RECEIPT_SUFFIX, ManifestJson.write(receipt));
  }

  /** Deletes incomplete files: on a full disk they would take the room of the next attempt. */
  @Override
  public void close() throws IOException {
    if (!isComplete) {
      IOUtils.closeStream(rows);
      sideOutputs.values().forEach(IOUtils::closeStream);
      staged.delete(stagedFile);
      for (String name : sideOutputs.keySet()) {
        staged.delete(Staging.sideOutputFile(stagedFile, name));
      }
    }
  }
}

package dev.arris.io.file;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.slf4j.LoggerFactory;

/**
 * Writes one file atomically, on any Hadoop file system. It is written as a hidden draft in the
 * same folder, and an earlier file of its name stays until the draft is complete.
 */
public final class WholeFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Folder folder;
  private final String name;
  private final boolean mayReplace;
  private final String draft = ".arris-" + Folder.newId() + ".draft";
  private final String patched = draft + "2";
  private final FSDataOutputStream file;
  private final OutputStream stream;
  private final Runnable discard = this::discard;

  private WholeFile(Folder folder, String name, boolean mayReplace) throws IOException {
    this.folder = folder;
    this.name = name;
    this.mayReplace = mayReplace;
    refuseExisting();
    file = folder.create(draft);
    stream = new BufferedOutputStream(file, BUFFER_BYTES);
    ShutdownHookManager.get().addShutdownHook(discard, FileSystem.SHUTDOWN_HOOK_PRIORITY + 1);
  }

  /**
   * Starts the draft.
   *
   * @throws BadInputException if the file may not or cannot be written
   */
  public static WholeFile open(Configuration conf, String name, boolean mayReplace) {
    try {
      Path path = Folder.named(conf, name).path;
      Folder folder = Folder.at(conf, path.isRoot() ? path : path.getParent());
      return new WholeFile(folder, path.getName(), mayReplace);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          name,
          "the output file cannot be written (" + BadInputException.reason(e) + ")",
          "Check its path, its permissions and the free space, or choose another",
          e);
    }
  }

  /** Fails before a long run if {@link #open} would fail after it, or if the output is an input. */
  public static void requireWritable(
      Configuration conf, String name, boolean mayReplace, List<Path> inputs) throws IOException {
    try (WholeFile file = open(conf, name, mayReplace)) {
      for (Path input : file.folder.has(file.name) ? inputs : List.<Path>of()) {
        if (file.folder.child(file.name).covers(input)) {
          throw new BadInputException(
              name, "the output is one of the inputs", "Choose another name");
        }
      }
    }
  }

  /** The stream for the content. It is buffered, and the caller does not close it. */
  public OutputStream stream() {
    return stream;
  }

  /** Renames the draft to the final name. */
  public void publish() throws IOException {
    publish(new byte[0]);
  }

  /**
   * Overwrites the draft's first bytes with {@code head}, and renames it to the final name. Only a
   * local file can be changed in place, so any other is copied once more.
   */
  public void publish(byte[] head) throws IOException {
    stream.flush();
    Folder.syncAndClose(file);
    if (folder.isOnLocalDisk()) {
      try (RandomAccessFile local = new RandomAccessFile(local(draft).toFile(), "rw")) {
        local.write(head);
        local.getFD().sync();
      }
    } else if (head.length > 0) {
      try (InputStream in = folder.open(draft);
          FSDataOutputStream out = folder.create(patched)) {
        out.write(head);
        in.readNBytes(head.length);
        in.transferTo(out);
        Folder.syncAndClose(out);
      }
    }
    rename(folder.isOnLocalDisk() || head.length == 0 ? draft : patched);
  }

  /** Drops the draft, unless it was published. */
  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException | FSError e) {
      LoggerFactory.getLogger(WholeFile.class).warn("The draft of {} did not close", this, e);
    }
    discard();
    if (!ShutdownHookManager.get().isShutdownInProgress()) {
      ShutdownHookManager.get().removeShutdownHook(discard);
    }
  }

  /** A plain path if local, or else the URI. */
  @Override
  public String toString() {
    return folder.child(name).toString();
  }

  public Path path() {
    return folder.child(name).path;
  }

  /**
   * Renames a complete draft to the final name. Where a rename cannot replace a file, the earlier
   * file is moved aside first, and restored on failure.
   */
  private synchronized void rename(String whole) throws IOException {
    refuseExisting();
    if (!folder.has(name)) {
      folder.move(whole, folder, name);
    } else if (folder.isOnLocalDisk()) {
      Files.move(local(whole), local(name), StandardCopyOption.ATOMIC_MOVE);
    } else {
      String earlier = name + "." + Folder.newId() + ".earlier";
      folder.move(name, folder, earlier);
      try {
        folder.move(whole, folder, name);
      } catch (IOException | RuntimeException failure) {
        folder.move(earlier, folder, name);
        throw failure;
      }
      delete(earlier);
    }
  }

  private synchronized void discard() {
    delete(draft);
    delete(patched);
  }

  /** Deletes a temporary file. A failure is only logged, since the output is not affected. */
  private void delete(String leftover) {
    try {
      folder.delete(leftover);
    } catch (IOException e) {
      LoggerFactory.getLogger(WholeFile.class).warn("{} is left in {}", leftover, folder, e);
    }
  }

  private void refuseExisting() throws IOException {
    if (name.isEmpty() || (folder.has(name) && !folder.child(name).isFile())) {
      throw new BadInputException(toString(), "the output exists and is a folder", "Name a file");
    } else if (!mayReplace && folder.has(name)) {
      throw new BadInputException(
          toString(),
          "the file already exists",
          "Add --overwrite to replace it, or choose another name");
    }
  }

  private java.nio.file.Path local(String entry) {
    return java.nio.file.Path.of(folder.child(entry).toString());
  }
}

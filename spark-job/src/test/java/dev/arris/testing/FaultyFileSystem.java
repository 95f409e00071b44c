package dev.arris.testing;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Local files under {@code faulty:}, with a hook before every change. Like an object store, it
 * cannot rename a folder.
 */
public class FaultyFileSystem extends RawLocalFileSystem {
  private static volatile Fault fault = (operation, name) -> {};

  /** Is told of each {@code create}, {@code close}, {@code rename} and {@code delete}. */
  public interface Fault {
    void before(String operation, String name) throws IOException;
  }

  public static void inject(Fault next) {
    fault = next;
  }

  public static void heal() {
    inject((operation, name) -> {});
  }

  /** A local path on this file system. */
  public static URI uri(java.nio.file.Path path) {
    return URI.create("faulty:" + path.toUri().getRawPath());
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int buffer, short copies, long blockSize, Progressable progress)
      throws IOException {
    fault.before("create", file.getName());
    FSDataOutputStream stream = super.create(file, overwrite, buffer, copies, blockSize, progress);
    return new FSDataOutputStream(
        new FilterOutputStream(stream) {
          @Override
          public void write(byte[] bytes, int from, int count) throws IOException {
            stream.write(bytes, from, count);
          }

          @Override
          public void close() throws IOException {
            try (stream) {
              fault.before("close", file.getName());
            }
          }
        },
        null);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (getFileStatus(from).isDirectory()) {
      throw new AssertionError("the folder " + from + " was renamed");
    }
    fault.before("rename", from.getName());
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    fault.before("delete", path.getName());
    return super.delete(path, recursive);
  }

  /** Does nothing, where Hadoop would start a process. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}

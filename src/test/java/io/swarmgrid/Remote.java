package io.swarmgrid;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** The local disk under the scheme {@code remote}, whose every call a test can delay or fail. */
public final class Remote extends RawLocalFileSystem {
  /** Hears of a call before it is made. */
  public interface Network {
    void call(String name, String path) throws IOException, InterruptedException;
  }

  private static final String SETTING = "spark.hadoop.fs.remote.impl";

  /** Calls that this class makes of itself are no further calls over the network. */
  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

  private static volatile Network network = (name, path) -> {};

  /** Makes the scheme known to commands in this process, with a network. */
  public static void use(Network next) {
    System.setProperty(SETTING, Remote.class.getName());
    network = next;
  }

  public static void reset() {
    System.clearProperty(SETTING);
    network = (name, path) -> {};
  }

  public static String uri(java.nio.file.Path folder) {
    return "remote://" + folder;
  }

  private interface Operation<T> {
    T make() throws IOException;
  }

  private static <T> T call(String name, Path path, Operation<T> operation) throws IOException {
    if (INSIDE.get()) {
      return operation.make();
    }
    try {
      network.call(name, path.toUri().getPath());
      INSIDE.set(true);
      return operation.make();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    } finally {
      INSIDE.set(false);
    }
  }

  @Override
  public URI getUri() {
    return URI.create("remote:///");
  }

  @Override
  public FSDataInputStream open(Path file, int buffer) throws IOException {
    FSDataInputStream in = call("open", file, () -> super.open(file, buffer));
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }

          @Override
          public long getPos() throws IOException {
            return in.getPos();
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }

          @Override
          public int read() throws IOException {
            return call("read", file, in::read);
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return call("read", file, () -> in.read(into, offset, length));
          }

          @Override
          public void close() throws IOException {
            in.close();
          }
        });
  }

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    return call(
        "create", file, () -> super.create(file, overwrite, buffer, copies, block, progress));
  }

  @Override
  public boolean exists(Path file) throws IOException {
    return call("status", file, () -> super.exists(file));
  }

  /** Without permissions, which the local file system would ask a shell for. */
  @Override
  public FileStatus getFileStatus(Path file) throws IOException {
    FileStatus status = call("status", file, () -> super.getFileStatus(file));
    return new FileStatus(
        status.getLen(),
        status.isDirectory(),
        1,
        status.getBlockSize(),
        status.getModificationTime(),
        makeQualified(file));
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    return call("list", folder, () -> super.listStatus(folder));
  }

  @Override
  public boolean mkdirs(Path folder) throws IOException {
    return call("mkdirs", folder, () -> super.mkdirs(folder));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return call("rename", to, () -> super.rename(from, to));
  }

  @Override
  public boolean delete(Path file, boolean recursive) throws IOException {
    return call("delete", file, () -> super.delete(file, recursive));
  }

  @Override
  public void setPermission(Path file, FsPermission permission) {}
}

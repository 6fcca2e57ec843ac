package io.swarmgrid.store;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file for Parquet to read, which remembers whether its file system failed. Parquet reports a
 * time-out and a corrupt page alike, and only the second says anything of the file.
 */
final class StoredFile implements InputFile {
  /** A file up to this size is fetched in one call, since Parquet would make several. */
  static final int SMALL = 1 << 20;

  private final Storage storage;
  private final String name;
  private final long length;
  private final byte @Nullable [] content;
  private @Nullable Exception failure;

  private StoredFile(Storage storage, String name, long length, byte @Nullable [] content) {
    this.storage = storage;
    this.name = name;
    this.length = length;
    this.content = content;
  }

  /** Opens a file whose length is known. */
  static StoredFile open(Storage storage, String name, long length) throws IOException {
    if (length > SMALL) {
      return new StoredFile(storage, name, length, null);
    }
    byte[] content = new byte[(int) length];
    try (FSDataInputStream in = storage.fileSystem().open(storage.path(name))) {
      in.readFully(content);
    } catch (ChecksumException e) {
      return new StoredFile(storage, name, length, null); // Its other blocks may still read.
    }
    return new StoredFile(storage, name, length, content);
  }

  static StoredFile open(Storage storage, String name) throws IOException {
    return open(storage, name, storage.size(name));
  }

  String name() {
    return name;
  }

  /** Returns a reader that checks each page against its checksum. */
  ParquetFileReader reader() throws IOException {
    return ParquetFileReader.open(
        this,
        HadoopReadOptions.builder(storage.configuration()).usePageChecksumVerification().build());
  }

  /** Throws what the file system threw, if it has failed since this was opened. */
  void rethrowFileSystemFailure() throws IOException {
    if (failure != null) {
      throw new IOException(failure);
    }
  }

  @Override
  public long getLength() {
    return length;
  }

  @Override
  public SeekableInputStream newStream() {
    Bytes bytes = new Bytes();
    return new DelegatingSeekableInputStream(bytes) {
      @Override
      public long getPos() {
        return bytes.position;
      }

      @Override
      public void seek(long position) {
        bytes.position = position;
      }
    };
  }

  @Override
  public String toString() {
    return storage.describe(name);
  }

  /** Never asks for more than the file has, so any failure to deliver is the file system's. */
  private final class Bytes extends InputStream {
    private long position;
    private @Nullable FSDataInputStream in;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      if (position < 0 || position >= length) {
        return wanted == 0 ? 0 : -1;
      }
      int count = (int) Math.min(wanted, length - position);
      if (content != null) {
        System.arraycopy(content, (int) position, into, offset, count);
      } else {
        fetch(into, offset, count);
      }
      position += count;
      return count;
    }

    private void fetch(byte[] into, int offset, int count) throws IOException {
      try {
        if (in == null) {
          in = storage.fileSystem().open(storage.path(name));
        }
        in.seek(position);
        in.readFully(into, offset, count);
      } catch (IOException | RuntimeException e) {
        // The file system's own checksum does prove corruption.
        failure = e instanceof ChecksumException ? failure : e;
        throw e;
      }
    }

    @Override
    public void close() throws IOException {
      try {
        if (in != null) {
          in.close();
        }
      } catch (IOException e) {
        // All that was wanted has been read.
      }
    }
  }
}

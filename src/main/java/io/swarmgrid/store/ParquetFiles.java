package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Whole Parquet files: writing them durably, and copying row groups between them without decoding.
 */
public final class ParquetFiles {
  /** So many files are fetched side by side. */
  private static final int AT_ONCE = 32;

  private ParquetFiles() {}

  /**
   * Stages one file with all the rows of those files that have the columns of the first.
   *
   * @param sizes the files with their sizes
   * @return the new file, and then those that it can replace
   */
  public static List<String> merge(Staging staging, Map<String, Long> sizes) throws IOException {
    Storage storage = staging.storage();
    List<String> names = List.copyOf(sizes.keySet());
    Copy copy = new Copy(staging);
    List<String> result = new ArrayList<>(List.of(copy.name));
    for (int from = 0; from < names.size(); from += AT_ONCE) {
      for (StoredFile file :
          Parallel.map(
              names.subList(from, Math.min(from + AT_ONCE, names.size())),
              name -> StoredFile.open(storage, name, Objects.requireNonNull(sizes.get(name))))) {
        if (copy.append(file, group -> true)) {
          result.add(file.name());
        }
      }
    }
    copy.end();
    return result;
  }

  /** Stages one file with some row groups of another. */
  static String copy(Staging staging, String name, List<Integer> groups) throws IOException {
    Copy copy = new Copy(staging);
    copy.append(StoredFile.open(staging.storage(), name), groups::contains);
    copy.end();
    return copy.name;
  }

  /** A new file, which takes its columns from the first that is appended. */
  private static final class Copy {
    private final Storage storage;
    private final String name;
    private @Nullable MessageType schema;
    private @Nullable ParquetFileWriter writer;

    Copy(Staging staging) {
      storage = staging.storage();
      name = staging.newName(".parquet");
    }

    /** Appends the chosen row groups of a file, unless its columns differ. */
    boolean append(StoredFile file, IntPredicate chosen) throws IOException {
      MessageType columns;
      List<BlockMetaData> groups;
      try (ParquetFileReader reader = file.reader()) {
        columns = reader.getFileMetaData().getSchema();
        groups = reader.getRowGroups();
      } catch (IOException | RuntimeException e) {
        throw CorruptionCheck.explain(storage, file.name(), e);
      }
      if (writer == null) {
        schema = columns;
        writer =
            new ParquetFileWriter(
                output(storage, name),
                columns,
                ParquetFileWriter.Mode.CREATE,
                RowWriter.ROW_GROUP_BYTES,
                0,
                64,
                64,
                true);
        writer.start();
      } else if (!columns.equals(schema)) {
        return false;
      }
      try (SeekableInputStream in = file.newStream()) {
        writer.appendRowGroups(
            in,
            IntStream.range(0, groups.size()).filter(chosen).mapToObj(groups::get).toList(),
            false);
      }
      return true;
    }

    void end() throws IOException {
      Objects.requireNonNull(writer).end(Map.of());
    }
  }

  /** Returns a file to write that is on the disk by the time it is closed. */
  static OutputFile output(Storage storage, String name) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) throws IOException {
        FSDataOutputStream out = storage.create(name);
        return new DelegatingPositionOutputStream(out) {
          @Override
          public long getPos() {
            return out.getPos();
          }

          @Override
          public void close() throws IOException {
            try (out) {
              Storage.sync(out);
            }
          }
        };
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
        return create(blockSize);
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }
}

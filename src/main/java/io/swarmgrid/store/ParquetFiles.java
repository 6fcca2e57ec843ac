package io.swarmgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** Whole Parquet files: checking them, and copying row groups between them without decoding. */
public final class ParquetFiles {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  private ParquetFiles() {}

  /**
   * What of a file still reads.
   *
   * @param groups the row groups whose every page matches its checksum
   */
  public record Health(List<BlockMetaData> groups, boolean whole) {
    /** Returns the number of rows that still read. */
    public long rows() {
      return groups.stream().mapToLong(BlockMetaData::getRowCount).sum();
    }
  }

  static boolean endsWell(Storage storage, String name, long size) throws IOException {
    if (size < 3L * MAGIC.length) {
      return false;
    }
    byte[] end = new byte[MAGIC.length];
    try (FSDataInputStream in = storage.fileSystem().open(storage.path(name))) {
      in.readFully(size - end.length, end);
    }
    return Arrays.equals(end, MAGIC);
  }

  /** Reads every page of a file. */
  public static Health examine(Storage storage, String name) throws IOException {
    storage.open(name).close(); // A file that cannot be opened is out of reach, not damaged.
    List<BlockMetaData> good = new ArrayList<>();
    try (ParquetFileReader reader = reader(storage, name)) {
      List<BlockMetaData> groups = reader.getRowGroups();
      for (int group = 0; group < groups.size(); group++) {
        if (reads(reader, group)) {
          good.add(groups.get(group));
        }
      }
      return new Health(good, good.size() == groups.size());
    } catch (IOException | RuntimeException e) {
      return new Health(List.of(), false);
    }
  }

  private static boolean reads(ParquetFileReader reader, int group) {
    try {
      PageReadStore pages = reader.readRowGroup(group);
      for (ColumnDescriptor column : reader.getFileMetaData().getSchema().getColumns()) {
        PageReader chunk = pages.getPageReader(column);
        long values = 0;
        while (values < chunk.getTotalValueCount()) {
          values += chunk.readPage().getValueCount();
        }
      }
      return true;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** Stages one file with all the rows of some files, unless their columns differ. */
  public static Optional<String> merge(Staging staging, List<String> names) throws IOException {
    Map<String, List<BlockMetaData>> groups = new LinkedHashMap<>();
    Set<MessageType> schemas = new HashSet<>();
    for (String name : names) {
      try (ParquetFileReader reader = reader(staging.storage(), name)) {
        groups.put(name, reader.getRowGroups());
        schemas.add(reader.getFileMetaData().getSchema());
      } catch (RuntimeException e) {
        throw StoreException.damaged(staging.storage().describe(name));
      }
    }
    return schemas.size() == 1 ? Optional.of(copy(staging, groups)) : Optional.empty();
  }

  /** Stages one file with the chosen row groups of files that have the same columns. */
  public static String copy(Staging staging, Map<String, List<BlockMetaData>> groups)
      throws IOException {
    Storage storage = staging.storage();
    MessageType schema;
    try (ParquetFileReader reader = reader(storage, groups.keySet().iterator().next())) {
      schema = reader.getFileMetaData().getSchema();
    }
    String copy = staging.newName(".parquet");
    ParquetFileWriter writer =
        new ParquetFileWriter(
            output(storage, copy),
            schema,
            ParquetFileWriter.Mode.CREATE,
            RowWriter.ROW_GROUP_BYTES,
            0,
            64,
            64,
            true);
    writer.start();
    for (Map.Entry<String, List<BlockMetaData>> source : groups.entrySet()) {
      try (SeekableInputStream in = input(storage, source.getKey()).newStream()) {
        writer.appendRowGroups(in, source.getValue(), false);
      }
    }
    writer.end(Map.of());
    return copy;
  }

  private static InputFile input(Storage storage, String name) throws IOException {
    return HadoopInputFile.fromPath(storage.path(name), storage.configuration());
  }

  private static ParquetFileReader reader(Storage storage, String name) throws IOException {
    return ParquetFileReader.open(
        input(storage, name),
        HadoopReadOptions.builder(storage.configuration()).usePageChecksumVerification().build());
  }

  /** Returns a file to write that is on the disk by the time it is closed. */
  static OutputFile output(Storage storage, String name) {
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) throws IOException {
        return new SyncedStream(storage.create(name));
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

  private static final class SyncedStream extends PositionOutputStream {
    private final FSDataOutputStream out;

    SyncedStream(FSDataOutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return out.getPos();
    }

    @Override
    public void write(int b) throws IOException {
      out.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      try (out) {
        Storage.sync(out);
      }
    }
  }
}

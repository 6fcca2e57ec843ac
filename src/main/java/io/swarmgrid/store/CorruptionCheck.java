package io.swarmgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;

/** Finds damage in Parquet files. Only bytes that were delivered, and are wrong, count as such. */
public final class CorruptionCheck {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  private CorruptionCheck() {}

  /**
   * What of a file still reads.
   *
   * @param groups the numbers of the row groups whose every page matches its checksum
   */
  record Health(List<Integer> groups, long rows, boolean whole) {}

  static boolean endsWell(Storage storage, String name, long size) throws IOException {
    if (size < 3L * MAGIC.length) {
      return false;
    }
    byte[] end = new byte[MAGIC.length];
    try (FSDataInputStream in = storage.fileSystem().open(storage.path(name))) {
      in.readFully(size - end.length, end);
    } catch (FileNotFoundException e) {
      return true; // A writer has replaced it since it was listed.
    } catch (IOException e) {
      return examine(storage, name).whole;
    }
    return Arrays.equals(end, MAGIC) || examine(storage, name).whole;
  }

  /** Says why a file did not read: because it is damaged, or out of reach. */
  public static StoreException explain(Storage storage, String name, Throwable cause) {
    String where = storage.describe(name);
    return examine(storage, name).whole
        ? StoreException.unreachable(where, cause)
        : StoreException.damaged(where);
  }

  /**
   * Reads every page of a file. Bytes may be spoilt on their way, so damage must show twice alike.
   */
  static Health examine(Storage storage, String name) {
    try {
      Health health = readOnce(StoredFile.open(storage, name));
      if (health.whole) {
        return health;
      }
      Health again = readOnce(StoredFile.open(storage, name));
      if (!again.whole && !again.equals(health)) {
        throw new IOException("it gave different bytes each time");
      }
      return again;
    } catch (IOException | RuntimeException e) {
      throw StoreException.unreachable(storage.describe(name), e);
    }
  }

  private static Health readOnce(StoredFile file) throws IOException {
    List<Integer> good = new ArrayList<>();
    long rows = 0;
    boolean whole;
    try (ParquetFileReader reader = file.reader()) {
      List<BlockMetaData> groups = reader.getRowGroups();
      for (int group = 0; group < groups.size(); group++) {
        if (reads(reader, group)) {
          good.add(group);
          rows += groups.get(group).getRowCount();
        }
      }
      whole = good.size() == groups.size();
    } catch (IOException | RuntimeException e) {
      whole = false;
    }
    file.requireReached();
    return new Health(good, rows, whole);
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
}

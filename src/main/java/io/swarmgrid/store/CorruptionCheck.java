package io.swarmgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.ParquetDecodingException;

/**
 * Tells a damaged Parquet file from one that the file system failed to deliver. A file counts as
 * damaged only if two reads return the same invalid bytes.
 */
public final class CorruptionCheck {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  /** How Spark's and Parquet's errors name a file. */
  private static final Pattern UNREADABLE =
      Pattern.compile(
          "(?:while reading file|read footer for file:?|in file)"
              + " (?:FileStatus\\{path=)?(\\S+\\.parquet)");

  private CorruptionCheck() {}

  /**
   * What of a file still reads.
   *
   * @param groups the numbers of the row groups whose every page matches its checksum
   */
  record Health(List<Integer> groups, long rows, boolean whole) {}

  /** Throws if a file has been cut short, or overwritten at its end. */
  static void checkEnd(Storage storage, String name, long size) {
    if (size < 3L * MAGIC.length
        || (!endsWithMagic(storage, name, size) && !examine(storage, name).whole)) {
      throw damaged(storage.describe(name));
    }
  }

  private static boolean endsWithMagic(Storage storage, String name, long size) {
    byte[] end = new byte[MAGIC.length];
    try (FSDataInputStream in = storage.fileSystem().open(storage.path(name))) {
      in.readFully(size - end.length, end);
      return Arrays.equals(end, MAGIC);
    } catch (IOException e) {
      return e instanceof FileNotFoundException; // A writer has replaced it since it was listed.
    }
  }

  /**
   * Says why Spark could not read a file, if that is what a failure is about. Spark reports a
   * time-out and a corrupt page alike, so the file is read again to tell which.
   */
  public static Optional<StoreException> explain(
      Throwable failure, Supplier<Configuration> hadoop) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    return ExceptionUtils.getThrowableList(failure).stream()
        .flatMap(cause -> UNREADABLE.matcher(String.valueOf(cause.getMessage())).results())
        .findFirst()
        .map(named -> explain(named.group(1), root, hadoop.get()))
        .or(
            () ->
                root instanceof ParquetDecodingException
                    ? Optional.of(unnamed())
                    : Optional.empty());
  }

  /** Spark 3.5 does not say in which file a page failed its checksum. */
  private static StoreException unnamed() {
    return new StoreException(
        "a stored file gave invalid data, and Spark does not say which. 'swarmgrid repair DIR'"
            + " checks every file, and keeps what still reads.");
  }

  private static StoreException explain(String uri, Throwable cause, Configuration hadoop) {
    if (cause instanceof FileNotFoundException) {
      return new StoreException(
          "a writer replaced " + uri + " while it was being read. Give the same command again.");
    }
    try {
      String location = URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
      int slash = location.lastIndexOf('/');
      return explain(
          Storage.at(location.substring(0, slash), hadoop), location.substring(slash + 1), cause);
    } catch (StoreException | InputException | IllegalArgumentException e) {
      return unreachable(uri, cause);
    }
  }

  /** Says why a file did not read: because it is damaged, or out of reach. */
  static StoreException explain(Storage storage, String name, Throwable cause) {
    String where = storage.describe(name);
    return examine(storage, name).whole ? unreachable(where, cause) : damaged(where);
  }

  private static StoreException damaged(String file) {
    return new StoreException(
        file
            + " is damaged. 'swarmgrid repair DIR' keeps what still reads and sets the file aside;"
            + " 'swarmgrid run' then repeats only what was lost.");
  }

  private static StoreException unreachable(String file, Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    String why = Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    return new StoreException(
        file
            + " could not be read just now ("
            + why.lines().findFirst().orElse("")
            + "). Nothing shows that it is damaged, and it was left as it is. Check the file"
            + " system, and give the same command again.");
  }

  /** Reads every page of a file, and again if one is invalid, since bytes may change in transit. */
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
      throw unreachable(storage.describe(name), e);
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
    file.rethrowFileSystemFailure();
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

package io.swarmgrid.store;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A results folder, for reading. Opening one changes nothing in it. */
public final class Store {
  /** The format that this release writes. */
  public static final int FORMAT = 1;

  /** A copy of the current job's file. */
  public static final String JOB = "job.yaml";

  /** Holds where that file was, since the paths in it are relative to that. */
  public static final String JOB_ORIGIN = "job/origin.txt";

  /** Holds the corrections that were known when the current job was run. */
  public static final String CORRECTIONS = "job/corrections.txt";

  /** The folder in which each job gets its own, unless the user names another. */
  public static final String DEFAULT_PARENT = "results";

  static final String MARKER = "swarmgrid.properties";

  private static final int FEW_FILES = 4;

  /** What a folder may hold and still count as empty. */
  private static final Set<String> HARMLESS =
      Set.of("_lock", "_leases", Staging.FOLDER, ".DS_Store", "lost+found");

  /**
   * These override any session's settings, since a file that is passed over would take its runs out
   * of the tables without a word.
   */
  private static final Map<String, String> STRICT_READING =
      Map.of(
          "ignoreCorruptFiles", "false",
          "ignoreMissingFiles", "false",
          "parquet.page.verify-checksum.enabled", "true");

  private final Storage storage;

  private Store(Storage storage) {
    this.storage = storage;
  }

  /** Opens a folder that holds results, is empty, or does not exist yet; any other is refused. */
  public static Store open(Storage storage) throws IOException {
    String folder = storage.describe("");
    if (storage.isFile("")) {
      throw new InputException(folder + " is a file. Name a results folder.");
    } else if (isAt(storage)) {
      checkFormat(storage);
    } else if (!HARMLESS.containsAll(storage.list("").keySet())) {
      throw new InputException(
          folder
              + " holds files that are not Swarmgrid results, and was left as it is. Name a new or"
              + " empty folder, or one that 'swarmgrid run' made.");
    }
    return new Store(storage);
  }

  /** Returns where a job's results go, if the user names only the folder for all jobs. */
  public static String folderFor(String job, String parent) {
    return parent + "/" + FileNames.safe(job);
  }

  /** Opens the folder for a job's results, and refuses it if a file is visibly damaged. */
  public static Store openForJob(String folder, Configuration hadoop) throws IOException {
    return open(YarnDriver.requireDurable(Storage.at(folder, hadoop))).checkFiles();
  }

  /** Returns whether a folder holds results. */
  public static boolean isAt(Storage storage) throws IOException {
    return storage.exists(MARKER);
  }

  /** Opens a folder that holds results. */
  public static Store openExisting(Storage storage) throws IOException {
    Store store = open(storage);
    if (!isAt(storage)) {
      throw new InputException(
          storage.describe("")
              + " holds no results. Name the folder that 'swarmgrid run' wrote, by default"
              + " results/<job name>.");
    }
    return store;
  }

  private static void checkFormat(Storage storage) throws IOException {
    Matcher format = Pattern.compile("(?m)^format *= *(\\d{1,9}) *$").matcher(storage.read(MARKER));
    if (!format.find()) {
      throw new InputException(
          storage.describe(MARKER),
          1,
          "no format is given, so the folder was left as it is. Restore the line, such as"
              + " 'format=1'.");
    } else if (Integer.parseInt(format.group(1)) > FORMAT) {
      throw new InputException(
          "%s is in format %s, and this Swarmgrid reads up to format %s. It was left as it is; upgrade Swarmgrid to use it."
              .formatted(storage.describe(""), format.group(1), FORMAT));
    }
  }

  public Storage storage() {
    return storage;
  }

  /** Returns the corrections that were made after the current job was run. */
  public Corrections correctionsSince(Corrections now) throws IOException {
    return now.since(storage.exists(CORRECTIONS) ? storage.read(CORRECTIONS) : "");
  }

  /** Returns a table's files with their sizes. */
  public SortedMap<String, Long> files(Table table) throws IOException {
    return files(table, Transaction.unfinished(storage));
  }

  private SortedMap<String, Long> files(Table table, Transaction unfinished) throws IOException {
    boolean isJournal = table.isJournal();
    SortedMap<String, Long> files =
        isJournal ? JournalFiles.list(storage, table) : storage.list(table.folder());
    unfinished.applyTo(storage, table.folder(), files);
    files.keySet().removeIf(name -> !isTableFile(name));
    if (isJournal) {
      files.keySet().removeAll(Segment.covered(files.keySet()));
    }
    return files;
  }

  /** Returns whether a table has any files. */
  public boolean has(Table table) throws IOException {
    return !files(table).isEmpty();
  }

  static boolean isTableFile(String name) {
    return name.matches(".*/[^._/][^/]*\\.parquet");
  }

  /** Refuses the folder if a file of it has been cut short or overwritten at its end. */
  public Store checkFiles() throws IOException {
    Parallel.forEach(
        files(List.of(Table.values())).entrySet(),
        file -> CorruptionCheck.checkEnd(storage, file.getKey(), file.getValue()));
    return this;
  }

  /** Returns a hash that changes whenever a table does. No file's name is ever used again. */
  public String state() throws IOException {
    return Digest.of(files(List.of(Table.values())).toString());
  }

  /** Returns the files that only a {@link Transaction} removes. */
  public Set<String> committedFiles() throws IOException {
    return files(Stream.of(Table.values()).filter(table -> !table.isJournal()).toList()).keySet();
  }

  private Map<String, Long> files(List<Table> tables) throws IOException {
    Map<String, Long> all = new TreeMap<>();
    Parallel.map(tables, this::files).forEach(all::putAll);
    return all;
  }

  /** Returns a table as it is now. */
  public Dataset<Row> read(SparkSession spark, Table table) throws IOException {
    Transaction unfinished = Transaction.unfinished(storage);
    Set<String> files = files(table, unfinished).keySet();
    // Spark asks for each file that it is given by name, and lists a folder in one call.
    // It takes a folder whose name starts with _ for a hidden one.
    boolean byFolder =
        files.size() > FEW_FILES
            && !table.isJournal()
            && !table.folder().startsWith("_")
            && unfinished.isEmpty();
    return read(spark, table, byFolder ? List.of(table.folder()) : files);
  }

  /** Returns some files of a table, or all in a folder. */
  public Dataset<Row> read(SparkSession spark, Table table, Collection<String> files) {
    if (files.isEmpty()) {
      return spark.createDataFrame(List.<Row>of(), table.schema());
    }
    return spark
        .read()
        .options(STRICT_READING)
        .option("pathGlobFilter", "*.parquet")
        .schema(table.schema())
        .parquet(files.stream().map(this::literal).toArray(String[]::new));
  }

  /** Spark would take brackets, braces and stars in a folder's name for a pattern. */
  private String literal(String name) {
    return storage.path(name).toString().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0");
  }
}

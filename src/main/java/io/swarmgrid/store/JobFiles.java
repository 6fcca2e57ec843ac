package io.swarmgrid.store;

import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.job.read.StoredProblem;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlParser;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;

/** Finds a job file and the files that it names, on the local disk or any Hadoop file system. */
public final class JobFiles implements FileResolver {
  private final String location;
  private final Supplier<Configuration> configuration;

  private final SentFiles sent = new SentFiles(this::fetch);
  private boolean readsResults = true;

  /** Takes a job's path or URI, or the name of a file that was sent with the application. */
  public JobFiles(String job, Supplier<Configuration> configuration) {
    this.configuration = configuration;
    String given = job.replaceFirst("^(file|local):(//localhost(?=/))?/+", "/");
    location =
        Storage.isUri(given) || new File(given).exists()
            ? given
            : sent.inArchive(given).or(() -> sent.file(bare(given))).orElse(given);
  }

  private static String bare(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** Reads the job file. */
  public TextFile text() {
    if (!Storage.isUri(location)) {
      return TextFile.read(location, YamlParser.SIZE_LIMIT);
    }
    try (InputStream in = Storage.at(location, configuration.get()).open("")) {
      return TextFile.read(location, in, YamlParser.SIZE_LIMIT);
    } catch (IOException e) {
      throw new InputException(
          location + " cannot be read: " + e.getMessage() + ". Check the URI.");
    }
  }

  /** Reads and checks the job. */
  public Job job() {
    return JobReader.read(text(), this);
  }

  /**
   * Reads the job that last ran into a folder. The files that it names are where they were then.
   */
  public static Job storedIn(Storage results) throws IOException {
    return storedIn(results, true);
  }

  /**
   * Without {@code readsResults}, a job that names another folder is refused, since that may name
   * this one.
   */
  static Job storedIn(Storage results, boolean readsResults) throws IOException {
    if (!results.exists(Store.JOB)) {
      throw new InputException(results.describe("") + " holds no job. Name one with --job.");
    }
    JobFiles files = new JobFiles(results.read(Store.JOB_ORIGIN), results::configuration);
    files.readsResults = readsResults;
    return JobReader.read(
        new TextFile(results.describe(Store.JOB), results.read(Store.JOB)), files);
  }

  @Override
  public String origin() {
    return Storage.isUri(location) ? location : FileResolver.beside(Path.of(location)).origin();
  }

  @Override
  public String folder() {
    return Storage.isUri(location) ? "" : FileResolver.beside(Path.of(location)).folder();
  }

  private String beside(String name) {
    return Storage.isUri(name) || name.startsWith("/")
        ? name
        : origin().replaceFirst("[^/]*$", "") + name;
  }

  @Override
  public Optional<StoredProblem> results(String name, String label) {
    String place = beside(name);
    if (!Storage.isUri(place) && !Files.isDirectory(Path.of(place))) {
      return Optional.empty();
    }
    Storage storage =
        Storage.at(
            Storage.isUri(place) ? place : "file://" + Path.of(place).normalize(),
            configuration.get());
    try {
      return !readsResults || storage.isFile("") || !storage.exists("")
          ? Optional.empty()
          : Optional.of(StoredProblems.read(Store.openExisting(storage), label));
    } catch (IOException e) {
      throw new StoreException(
          place + " cannot be read: " + e.getMessage() + ". Check the URI and the file system.");
    }
  }

  @Override
  public Path local(String name) {
    String beside = beside(name);
    // A file that was sent under this very name is meant, whatever lies beside the job.
    Path path = fetch(sent.file(name).or(() -> sent.inArchive(name)).orElse(beside));
    return Files.exists(path) ? path : sent.file(bare(name)).map(this::fetch).orElse(path);
  }

  /** A word of a command may be no legal name on a remote file system. */
  private static boolean isFile(Storage remote) throws IOException {
    try {
      return remote.isFile("");
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private Path fetch(String file) {
    if (!Storage.isUri(file)) {
      return Path.of(file).normalize();
    }
    try {
      Path copy = SentFiles.temporaryFolder().resolve(FileNames.safe(bare(file)));
      Storage remote = Storage.at(file, configuration.get());
      if (isFile(remote)) {
        try (InputStream in = remote.open("")) {
          Files.copy(in, copy);
        } catch (FileNotFoundException e) {
          // Hadoop takes every address on the web for a file, until it is opened.
        }
      }
      return copy;
    } catch (IOException e) {
      throw new StoreException(
          file + " cannot be read: " + e.getMessage() + ". Check the URI and the file system.");
    }
  }
}

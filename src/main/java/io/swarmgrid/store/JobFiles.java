package io.swarmgrid.store;

import io.swarmgrid.job.read.Sources;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Finds a job file and the files that it names, on the local disk or any Hadoop file system. */
public final class JobFiles implements Sources {
  private final String location;
  private final Supplier<Configuration> configuration;

  /** What {@code spark-submit --files} and {@code --jars} were given. */
  private final List<String> shipped;

  /**
   * Takes a job's path or URI, or the bare name of a file that was shipped with the application.
   */
  public JobFiles(String job, Supplier<Configuration> configuration) {
    this.configuration = configuration;
    shipped =
        Stream.of(
                "spark.files",
                "spark.jars",
                "spark.yarn.dist.files",
                "spark.yarn.dist.jars",
                "spark.repl.local.jars")
            .flatMap(key -> Pattern.compile(",").splitAsStream(System.getProperty(key, "")))
            .filter(uri -> !uri.isEmpty())
            .toList();
    String found = Storage.isUri(job) || new File(job).exists() ? job : shipped(job).orElse(job);
    location = found.replaceFirst("^file:/+", "/");
  }

  private Optional<String> shipped(String name) {
    String bare = name.substring(name.lastIndexOf('/') + 1);
    for (String text : shipped) {
      URI uri = URI.create(text.replace(" ", "%20"));
      if (bare.equals(uri.getFragment()) || uri.getPath().endsWith("/" + bare)) {
        // YARN has put a copy beside its driver. The URI may name a file of the submitting machine.
        File copy = new File(Objects.requireNonNullElse(uri.getFragment(), bare));
        if (YarnDriver.isThisProcess() && copy.isFile()) {
          return Optional.of(copy.getAbsolutePath());
        }
        String scheme = Objects.requireNonNullElse(uri.getScheme(), "file");
        return Optional.of(
            scheme.equals("file")
                ? uri.getPath()
                : scheme
                    + "://"
                    + Objects.requireNonNullElse(uri.getAuthority(), "")
                    + uri.getPath());
      }
    }
    return Optional.empty();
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

  @Override
  public String origin() {
    return Storage.isUri(location) ? location : Sources.beside(Path.of(location)).origin();
  }

  @Override
  public String folder() {
    return Storage.isUri(location) ? "" : Sources.beside(Path.of(location)).folder();
  }

  @Override
  public Path local(String name) {
    String beside =
        Storage.isUri(name) || name.startsWith("/")
            ? name
            : origin().replaceFirst("[^/]*$", "") + name;
    // A file that was sent under this very name is meant, whatever lies beside the job.
    Optional<String> sent = name.contains("/") ? Optional.empty() : shipped(name);
    Path path = fetch(sent.orElse(beside));
    return Files.exists(path) ? path : shipped(name).map(this::fetch).orElse(path);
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
      Path folder = Files.createTempDirectory("swarmgrid-job");
      Path copy = folder.resolve(FileNames.safe(file.substring(file.lastIndexOf('/') + 1)));
      folder.toFile().deleteOnExit();
      copy.toFile().deleteOnExit();
      Storage remote = Storage.at(file, configuration.get());
      if (isFile(remote)) {
        try (InputStream in = remote.open("")) {
          Files.copy(in, copy);
        }
      }
      return copy;
    } catch (IOException e) {
      throw new StoreException(
          file + " cannot be read: " + e.getMessage() + ". Check the URI and the file system.");
    }
  }
}

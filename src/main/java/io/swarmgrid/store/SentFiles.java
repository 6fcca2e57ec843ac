package io.swarmgrid.store;

import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.hadoop.fs.FileUtil;
import org.jspecify.annotations.Nullable;

/**
 * What {@code spark-submit} was given with {@code --files}, {@code --jars}, {@code --py-files} and
 * {@code --archives}. Spark fetches these when it starts, but a job is read before that.
 */
final class SentFiles {
  private static final int TIMEOUT_MILLIS = 60_000;

  private static @Nullable Path scratch;

  // The first setting holds the copies that spark-submit has made of remote jars.
  private final List<URI> files =
      listed(
          "spark.repl.local.jars",
          "spark.files",
          "spark.jars",
          "spark.submit.pyFiles",
          "spark.yarn.dist.files",
          "spark.yarn.dist.jars",
          "spark.yarn.dist.pyFiles");
  private final List<URI> archives = listed("spark.archives", "spark.yarn.dist.archives");
  private final Map<URI, String> downloaded = new HashMap<>();
  private final Map<URI, Path> unpacked = new HashMap<>();
  private final Function<String, Path> fetch;

  /** Takes what makes a local copy of a path or a Hadoop URI. */
  SentFiles(Function<String, Path> fetch) {
    this.fetch = fetch;
  }

  private static List<URI> listed(String... settings) {
    return Stream.of(settings)
        .flatMap(key -> Pattern.compile(",").splitAsStream(System.getProperty(key, "")))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .map(SentFiles::uri)
        .filter(uri -> !uri.isOpaque())
        .toList();
  }

  /** Spark takes whatever is no URI for a path. */
  private static URI uri(String text) {
    try {
      return new URI(text.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      return new File(text).toURI();
    }
  }

  /** Returns the path or Hadoop URI of the file that was sent under a name, or as that very URI. */
  Optional<String> file(String name) {
    return files.stream()
        .filter(
            uri ->
                name.equals(alias(uri))
                    || name.equals(fileName(uri))
                    || (name.startsWith("local:") && name.equals(uri.toString())))
        .min(Comparator.comparing(uri -> !name.equals(alias(uri))))
        .map(
            uri ->
                besideYarnsDriver(uri)
                    .filter(File::isFile)
                    .map(File::getPath)
                    .orElseGet(() -> location(uri)));
  }

  /** Returns the place of a name such as {@code study/job.yaml}, if that archive was sent. */
  Optional<String> inArchive(String name) {
    List<String> parts = List.of(name.replaceFirst("^\\./", "").split("/", 2));
    return archives.stream()
        .filter(uri -> parts.size() == 2 && parts.get(0).equals(alias(uri)))
        .findFirst()
        .map(
            uri ->
                new File(unpacked.computeIfAbsent(uri, this::unpack).toFile(), parts.get(1))
                    .getPath());
  }

  private static String fileName(URI uri) {
    return uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
  }

  private static String alias(URI uri) {
    return Objects.requireNonNullElse(uri.getFragment(), fileName(uri));
  }

  /** YARN copies all but {@code local:} files. The URI may name one of the submitting machine. */
  private static Optional<File> besideYarnsDriver(URI uri) {
    return YarnDriver.isThisProcess() && !"local".equals(uri.getScheme())
        ? Optional.of(new File(alias(uri)).getAbsoluteFile())
        : Optional.empty();
  }

  private String location(URI uri) {
    String scheme = Objects.requireNonNullElse(uri.getScheme(), "file");
    boolean isSigned = uri.getQuery() != null || uri.getUserInfo() != null;
    if (scheme.equals("file") || scheme.equals("local")) {
      return uri.getPath();
    } else if (scheme.equals("ftp") || (scheme.matches("https?") && isSigned)) {
      // Hadoop would take a query for part of the file's name.
      return downloaded.computeIfAbsent(uri, SentFiles::download);
    }
    return scheme + "://" + Objects.requireNonNullElse(uri.getAuthority(), "") + uri.getPath();
  }

  private static String download(URI uri) {
    try {
      URLConnection connection = uri.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      Path copy = temporaryFolder().resolve(FileNames.safe(fileName(uri)));
      try (InputStream in = connection.getInputStream()) {
        Files.copy(in, copy);
      }
      return copy.toString();
    } catch (IOException e) {
      // Java's message repeats the URI, with any password or signature.
      throw new StoreException(
          "%s cannot be read from %s (%s). Check the URI that spark-submit was given."
              .formatted(
                  fileName(uri),
                  uri.getHost(),
                  e.toString().replaceFirst("(?s)\\w+://.*", "its URI")));
    }
  }

  private Path unpack(URI uri) {
    Optional<File> ready = besideYarnsDriver(uri).filter(File::isDirectory);
    if (ready.isPresent()) {
      return ready.get().toPath();
    }
    File archive = fetch.apply(location(uri)).toFile();
    try {
      Path folder = temporaryFolder();
      if (fileName(uri).toLowerCase(Locale.ROOT).matches(".*\\.(zip|jar)")) {
        // Hadoop finds no entries, and no fault, in what is not a zip file.
        new ZipFile(archive).close();
        FileUtil.unZip(archive, folder.toFile());
      } else {
        FileUtil.unTar(archive, folder.toFile());
      }
      return folder;
    } catch (IOException e) {
      throw new InputException(
          "the archive %s cannot be unpacked (%s). Give --archives a .zip, .jar, .tar, .tar.gz or .tgz file."
              .formatted(fileName(uri), e.toString().lines().findFirst().orElse("")));
    }
  }

  /** Returns a new folder that lasts as long as this process. */
  static synchronized Path temporaryFolder() throws IOException {
    if (scratch == null) {
      Path folder = Files.createTempDirectory("swarmgrid-job");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtil.fullyDelete(folder.toFile())));
      scratch = folder;
    }
    return Files.createTempDirectory(scratch, "");
  }
}

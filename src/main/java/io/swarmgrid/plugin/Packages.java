package io.swarmgrid.plugin;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;

/** Jars by their Maven coordinates. A list is resolved once, and then needs no network. */
public final class Packages {
  private static final int MAX_PACKAGES = 100;
  private static final String PART = "\\w[\\w+-]{0,99}(\\.[\\w+-]{1,99}){0,20}";
  private static final Pattern COORDINATES = Pattern.compile(PART + ":" + PART + ":" + PART);
  private static final Pattern DYNAMIC_VERSION =
      Pattern.compile("(?i).*(:latest.*|:release|-snapshot|\\+|:[\\[(].*)");

  private Packages() {}

  /** Returns coordinates that name one fixed version, or throws an {@link InputException}. */
  public static String checked(String coordinates) {
    String named = "the package " + Spelling.quote(coordinates);
    if (DYNAMIC_VERSION.matcher(coordinates).matches()) {
      throw new InputException(
          named + " may change. Give a released version, or name its jar under 'plugins'.");
    } else if (!COORDINATES.matcher(coordinates).matches()) {
      throw new InputException(
          named
              + " must be written as group:artifact:version, such as"
              + " org.moeaframework:moeaframework:5.0.");
    }
    return coordinates;
  }

  /** Returns the local jars of some packages and of all that they need. */
  public static synchronized List<String> resolve(List<String> coordinates) {
    if (coordinates.isEmpty()) {
      return List.of();
    } else if (coordinates.size() > MAX_PACKAGES) {
      throw new InputException(
          "there may be "
              + Numbers.count(MAX_PACKAGES, "package")
              + ". Name only those that are used; their dependencies follow.");
    }
    coordinates.forEach(Packages::checked);
    Path cache = cache();
    Path listing = cache.resolve(Digest.of(String.join(",", coordinates)) + ".jars");
    try {
      Files.createDirectories(cache);
      try (FileChannel lockFile =
              FileChannel.open(
                  cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          FileLock unused = lockFile.lock()) {
        List<String> jars = Files.exists(listing) ? Files.readAllLines(listing) : List.of();
        if (jars.isEmpty() || !jars.stream().allMatch(jar -> Files.isRegularFile(Path.of(jar)))) {
          jars = IvyDownloader.of(coordinates, cache);
          Files.move(
              Files.write(cache.resolve("listing"), jars), listing, StandardCopyOption.ATOMIC_MOVE);
        }
        return jars;
      }
    } catch (IOException e) {
      throw new InputException(
          "packages cannot be kept in "
              + cache
              + " ("
              + e
              + "). Set XDG_CACHE_HOME, or the property swarmgrid.cache, to a folder that can be"
              + " written.");
    }
  }

  private static Path cache() {
    String xdgCache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path folder =
        Path.of(
            xdgCache.isEmpty() ? System.getProperty("user.home") + "/.cache" : xdgCache,
            "swarmgrid");
    return Path.of(System.getProperty("swarmgrid.cache", folder.toString()), "packages")
        .toAbsolutePath();
  }
}

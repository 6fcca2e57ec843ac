package io.swarmgrid.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The Python package {@code swarmgrid}, which travels in the jar and is unpacked once in each JVM.
 */
final class PythonPackage {
  /** With this line the package says that it has taken over the standard output. */
  static final String GREETING = "swarmgrid: the protocol starts here";

  private static final List<String> FILES =
      List.of(
          "__init__.py",
          "_channel.py",
          "_errors.py",
          "_fingerprint.py",
          "_installation.py",
          "_job.py",
          "_libraries.py",
          "_optuna.py",
          "_problem.py",
          "_progress.py",
          "_pymoo.py",
          "_run.py",
          "_sending.py",
          "_session.py",
          "_study.py",
          "_worker.py");
  private static final Pattern PYTHON = Pattern.compile("(.*/)?(python|pypy)[\\d.]*");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^(import +([\\w. ]+, *){0,20}|from +)swarmgrid\\b");

  private static @Nullable Path folder;

  private PythonPackage() {}

  /** Returns whether a command is sure to import the package, and so to send the greeting. */
  static boolean isImportedBy(Command command) {
    List<String> words = command.words();
    byte[] script =
        words.stream()
            .skip(1)
            .filter(word -> !word.startsWith("-"))
            .findFirst()
            .map(name -> command.files().get(name))
            .orElse(null);
    return PYTHON.matcher(words.get(0)).matches()
        && script != null
        && IMPORT.matcher(new String(script, UTF_8).replaceFirst("^\\uFEFF", "")).find();
  }

  /** Lets a command import the package, after anything on the user's own path. */
  static void addTo(Command command, Map<String, String> environment) throws IOException {
    environment.merge(
        "PYTHONPATH",
        unpacked().toString(),
        (own, ours) -> own.isEmpty() ? ours : own + File.pathSeparator + ours);
    environment.put("SWARMGRID_GREETING", isImportedBy(command) ? GREETING : "");
    environment.put("PYTHONUNBUFFERED", "1");
    if (command.words().contains("swarmgrid._worker")) {
      // A function that loops over a set of texts must give the same answer in every process.
      environment.put("PYTHONHASHSEED", "0");
    }
  }

  /** A system may clear its temporary folder under an executor that lives for weeks. */
  private static synchronized Path unpacked() throws IOException {
    Path known = folder;
    if (known != null
        && FILES.stream().allMatch(name -> Files.exists(known.resolve("swarmgrid/" + name)))) {
      return known;
    }
    Path fresh = Files.createTempDirectory("swarmgrid-python");
    Path inside = Files.createDirectory(fresh.resolve("swarmgrid"));
    for (String name : FILES) {
      Files.writeString(
          inside.resolve(name), Resources.text("/io/swarmgrid/python/swarmgrid/" + name));
    }
    folder = fresh;
    return fresh;
  }

  static synchronized void delete() {
    if (folder != null) {
      WorkingDirectory.deleteTree(folder);
    }
  }
}

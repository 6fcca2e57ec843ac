package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Programs that some tests need. A machine without one skips those tests; CI must have them all.
 */
public final class Programs {
  private Programs() {}

  /** Returns the first of some programs that is on the path. */
  public static String require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), names[0] + " is not installed");
    return found.orElseThrow().toString();
  }

  /**
   * Returns a Python that has a module. The first on the path may be a private one without the
   * system's.
   */
  public static String pythonWith(String module) {
    Optional<String> found =
        Stream.of("/usr/bin/python3", "python3").filter(python -> has(python, module)).findFirst();
    need(found.isPresent(), "no Python has " + module);
    return found.orElseThrow();
  }

  /** Returns the Python that has the current pymoo and Optuna, which a system's seldom has. */
  public static String currentPython() {
    String python = System.getProperty("swarmgrid.python", "python3");
    need(
        has(python, "pymoo") && has(python, "optuna"),
        python + " lacks pymoo or Optuna; -Dswarmgrid.python names another");
    return python;
  }

  private static boolean has(String python, String module) {
    try {
      String question =
          "import importlib.util, sys; sys.exit(not importlib.util.find_spec('" + module + "'))";
      return new ProcessBuilder(python, "-c", question).start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Skips the test and says why, or fails it where nothing may be skipped. */
  public static void need(boolean present, String lack) {
    if (!present) {
      assertThat(Boolean.getBoolean("swarmgrid.skipNothing")).as(lack).isFalse();
      System.out.println("Skipping a test: " + lack + ".");
      Assumptions.abort(lack);
    }
  }
}

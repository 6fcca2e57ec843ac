package io.swarmgrid.problem.external;

import io.swarmgrid.identity.Canonical;
import io.swarmgrid.process.Launcher;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where a program leaves one value. With neither a marker nor a key, it is on the last line.
 *
 * @param name the objective, constraint or output
 * @param file relative to the program's folder
 * @param after the marker that the value follows; empty for none
 * @param key its key in JSON; empty for none
 * @param unit what must follow the number; empty if the job does not say
 */
public record AnswerSource(String name, String file, String after, String key, String unit)
    implements Serializable {
  /** Returns whether the value is found by its place on the last line. */
  public boolean isPositional() {
    return after.isEmpty() && key.isEmpty();
  }

  /** Returns all that decides which value is read. */
  public String identity() {
    return Canonical.object(
        new TreeMap<>(Map.of("file", file, "after", after, "key", key, "unit", unit)));
  }

  /** Returns what a message calls the file. */
  public String describeFile() {
    return file.equals(Launcher.OUTPUT)
        ? "standard output"
        : file.equals(Launcher.ERRORS) ? "standard error" : file;
  }
}

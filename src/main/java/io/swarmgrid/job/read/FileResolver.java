package io.swarmgrid.job.read;

import io.swarmgrid.plugin.Packages;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the files that a job names, relative to the job file. */
public interface FileResolver {
  /** Returns the absolute location of the job file. */
  String origin();

  /** Returns a local path with the content of a named file. The file need not exist. */
  Path local(String name);

  /** Returns the local folder of the job file; empty if it is not on this machine's disk. */
  String folder();

  /** Returns the local jars of some Maven packages, and of all that they need. */
  default List<String> packages(List<String> coordinates) {
    return Packages.resolve(coordinates);
  }

  /**
   * Returns what a results folder holds of the problem with a label, or of its only one. It is
   * empty if the name is not that of such a folder.
   */
  default Optional<StoredProblem> results(String name, String label) {
    return Optional.empty();
  }

  /** Returns the sources of a job file on the local disk. */
  static FileResolver beside(Path jobFile) {
    Path absolute = jobFile.toAbsolutePath().normalize();
    return new FileResolver() {
      @Override
      public String origin() {
        return absolute.toString();
      }

      @Override
      public Path local(String name) {
        return absolute.resolveSibling(name).normalize();
      }

      @Override
      public String folder() {
        return String.valueOf(absolute.getParent());
      }
    };
  }
}

package io.swarmgrid.problem.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the folders of one run's evaluations are kept. Any thread may call it. */
public interface FolderStore {
  /** Keeps nothing. */
  FolderStore NONE =
      (evaluation, folder, limit) -> {
        throw new IOException("this run has no results folder");
      };

  /**
   * Copies a folder, and returns where the copy is, as a user would name it.
   *
   * @param limit the most bytes that all the run's copies may hold
   * @return empty if the folder does not fit
   */
  Optional<String> keep(long evaluation, Path folder, long limit) throws IOException;
}

package io.swarmgrid.store;

import java.util.Objects;

/** A results folder cannot be used just now. The message says why and what to do. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoreException(String message) {
    super(message);
  }

  /** Returns the error for a Parquet file that does not read. */
  public static StoreException damaged(String file) {
    return new StoreException(
        file
            + " is damaged. 'swarmgrid repair DIR' keeps what still reads and sets the file aside;"
            + " 'swarmgrid run' then repeats only what was lost.");
  }

  /** Returns the error for a file that the file system did not deliver. */
  public static StoreException unreachable(String file, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String why =
        Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
            .lines()
            .findFirst()
            .orElse("");
    return new StoreException(
        file
            + " could not be read just now ("
            + why
            + "). Nothing shows that it is damaged, and it was left as it is. Check the file"
            + " system, and give the same command again.");
  }
}

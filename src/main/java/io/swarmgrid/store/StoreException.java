package io.swarmgrid.store;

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
}

package io.swarmgrid.runner;

/** Hears how far a stage has come. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = (stage, items) -> (done, share) -> {};

  /** Starts a stage of so many items. */
  Meter start(String stage, long items);

  /** Hears what the user should know before the work starts. */
  default void warn(String text) {}

  /** The progress of one stage. */
  interface Meter extends AutoCloseable {
    /** Hears how many items are stored, and what share of the expected work they are. */
    void update(long done, double share);

    @Override
    default void close() {}
  }
}

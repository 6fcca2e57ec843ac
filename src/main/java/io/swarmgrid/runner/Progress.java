package io.swarmgrid.runner;

/** Hears how far a stage has come. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = (stage, items) -> (done, share) -> {};

  /** Starts a stage of so many items. */
  Meter start(String stage, long items);

  /** Starts a stage whose items are evaluations, and count as they are made. */
  default Meter startEvaluating(String stage, long evaluations) {
    return start(stage, evaluations);
  }

  /** Hears what the user should know without waiting for the results. */
  default void warn(String text) {}

  /** The progress of one stage. */
  interface Meter extends AutoCloseable {
    /** Hears how many items are stored, and what share of the expected time has passed. */
    void update(long done, double share);

    @Override
    default void close() {}
  }
}

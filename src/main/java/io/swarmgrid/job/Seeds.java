package io.swarmgrid.job;

import java.io.Serializable;

/**
 * The seeds of an experiment.
 *
 * @param listed the seeds in ascending order; empty for those from 1 to {@code count}
 */
public record Seeds(int count, long[] listed) implements Serializable {
  /** Returns the seeds from 1 to a count. */
  public static Seeds upTo(int count) {
    return new Seeds(count, new long[0]);
  }

  public long get(int index) {
    return listed.length == 0 ? index + 1L : listed[index];
  }
}

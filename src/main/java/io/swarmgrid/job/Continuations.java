package io.swarmgrid.job;

import java.io.Serializable;
import java.util.Map;

/**
 * What {@code continue} means for an experiment.
 *
 * @param wanted whether the job has the key
 * @param byPlainId by the ids that the runs would have without them. Only a results folder can
 *     tell.
 */
public record Continuations(boolean wanted, Map<String, Continuation> byPlainId)
    implements Serializable {
  public static final Continuations NONE = new Continuations(false, Map.of());

  /** The most cells of a job whose runs a folder keeps track of. */
  public static final int MAX_CELLS = 10_000;
}

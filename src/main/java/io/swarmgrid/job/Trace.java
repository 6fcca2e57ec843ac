package io.swarmgrid.job;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an experiment wants to know of its runs along the way.
 *
 * @param at the evaluation counts at which the indicators are wanted, ascending
 * @param snapshots the evaluation counts at which the front itself is wanted, ascending
 */
public record Trace(List<Long> at, List<String> indicators, List<Long> snapshots)
    implements Serializable {
  /** No trace. */
  public static final Trace NONE = new Trace(List.of(), List.of(), List.of());

  /** Returns every count at which a run must record its front. */
  public List<Long> checkpoints() {
    return Stream.concat(at.stream(), snapshots.stream()).distinct().sorted().toList();
  }
}

package io.swarmgrid.job;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.algorithm.swarm.Swarm;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Cost;
import io.swarmgrid.fairness.Unfairness;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.plugin.Plugins;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with its parameters, under the label that tables give it.
 *
 * @param external how to run it, if it is a command
 * @param unfairness null unless it is a constricted swarm
 * @param sharedStream whether its runs get the same random numbers as others with this flag
 */
public record AlgorithmSpec(
    String label,
    ComponentSpec component,
    @Nullable OptimiserSpec external,
    @Nullable Unfairness unfairness,
    boolean sharedStream)
    implements Serializable {

  /** Describes a built algorithm. */
  public static AlgorithmSpec of(
      String label,
      ComponentSpec component,
      @Nullable OptimiserSpec external,
      Algorithm algorithm) {
    Unfairness unfairness =
        algorithm instanceof Swarm swarm ? swarm.unfairness().orElse(null) : null;
    return new AlgorithmSpec(label, component, external, unfairness, false);
  }

  /** Returns this under another label, and outside any sweep of unfairness that a report draws. */
  public AlgorithmSpec relabelled(String otherLabel) {
    Unfairness offCurve = unfairness == null ? null : unfairness.withoutScheme();
    return new AlgorithmSpec(otherLabel, component, external, offCurve, sharedStream);
  }

  /** Returns this on the random streams that follow from the problem and the seed alone. */
  public AlgorithmSpec sharingStream() {
    return new AlgorithmSpec(label, component, external, unfairness, true);
  }

  /** Builds the algorithm for one run. */
  public Algorithm create() {
    return external == null
        ? component.build(ComponentRegistry.ofAlgorithms(Plugins.current()))
        : external.entry(component.name()).configure(component.changed()).instance();
  }

  /** Returns what stands for this in a run's identity. */
  public String identity() {
    return Identity.of(this);
  }

  /** Returns the cost that a built-in algorithm declares. */
  public Cost cost() {
    return component.cost(Algorithms.CATALOG);
  }
}

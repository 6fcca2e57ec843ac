package io.swarmgrid.job;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.algorithm.swarm.Swarm;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Cost;
import io.swarmgrid.fairness.Unfairness;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with its parameters, under the label that tables give it.
 *
 * @param unfairness null unless it is a constricted swarm
 */
public record Contender(String label, Recipe recipe, @Nullable Unfairness unfairness)
    implements Serializable {

  /** Describes a built algorithm. */
  public static Contender of(String label, Recipe recipe, Algorithm algorithm) {
    return new Contender(
        label, recipe, algorithm instanceof Swarm swarm ? swarm.unfairness().orElse(null) : null);
  }

  /** Returns this under another label, and on no scheme's curve. */
  public Contender apart(String otherLabel) {
    return new Contender(
        otherLabel,
        recipe,
        unfairness == null ? null : new Unfairness(unfairness.mu(), unfairness.muDrawn(), null));
  }

  /** Builds the algorithm for one run. */
  public Algorithm create() {
    return recipe.build(Algorithms.CATALOG, Algorithm.class);
  }

  /** Returns the cost that a built-in algorithm declares. */
  public Cost cost() {
    return recipe.cost(Algorithms.CATALOG);
  }
}

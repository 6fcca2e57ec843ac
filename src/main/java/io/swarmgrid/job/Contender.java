package io.swarmgrid.job;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.algorithm.swarm.Swarm;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.fairness.Coefficients;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with its parameters, under the label that tables give it.
 *
 * @param mu its unfairness by the FCPSO paper's model, if it is a constricted swarm
 * @param muDrawn its unfairness as really drawn
 * @param scheme what turned the job's {@code mu} into ranges, or {@code ranges} if it gave those
 */
public record Contender(
    String label,
    Recipe recipe,
    @Nullable Double mu,
    @Nullable Double muDrawn,
    @Nullable String scheme)
    implements Serializable {

  /** Describes a built algorithm. */
  public static Contender of(String label, Recipe recipe, Algorithm algorithm) {
    Optional<Coefficients> ranges =
        algorithm instanceof Swarm swarm ? swarm.coefficients() : Optional.empty();
    if (ranges.isEmpty()) {
      return new Contender(label, recipe, null, null, null);
    }
    String asked = recipe.values().get("mu");
    double mu = asked == null ? ranges.get().mu() : Double.parseDouble(asked);
    boolean ownRanges =
        recipe.values().containsKey("beta-max")
            && recipe.changed().keySet().stream().anyMatch(name -> name.matches("(c|beta)-m.."));
    String scheme = ownRanges ? "ranges" : recipe.values().get("scheme");
    return new Contender(label, recipe, mu, ranges.get().muDrawn(), scheme);
  }

  /** Builds the algorithm for one run. */
  public Algorithm create() {
    return recipe.build(Algorithms.CATALOG, Algorithm.class);
  }
}

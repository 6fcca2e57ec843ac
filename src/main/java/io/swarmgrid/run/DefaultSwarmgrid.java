package io.swarmgrid.run;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@link Swarmgrid#load} finds. */
public final class DefaultSwarmgrid implements Swarmgrid {
  @Override
  public Algorithm algorithm(String name, Map<String, ?> parameters) {
    return build(Algorithms.CATALOG, name, parameters);
  }

  @Override
  public Problem problem(String name, Map<String, ?> parameters) {
    return build(Problems.CATALOG, name, parameters);
  }

  @Override
  public List<Solution> optimize(
      Algorithm algorithm, Problem problem, long evaluations, long seed) {
    if (evaluations < 1) {
      throw new IllegalArgumentException("evaluations must be positive, but is " + evaluations);
    }
    Optional<String> objection = algorithm.objection(problem);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(
          "the algorithm cannot take the problem: " + objection.get());
    }
    return Execution.of(algorithm, problem, evaluations, new RandomStream(seed)).front();
  }

  private static <T> T build(Catalog<Entry<T>> catalog, String name, Map<String, ?> parameters) {
    Map<String, String> given = new HashMap<>();
    parameters.forEach((key, value) -> given.put(key, String.valueOf(value)));
    try {
      return catalog.get(name).configure(given).instance();
    } catch (InputException | ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}

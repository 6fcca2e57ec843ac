package io.swarmgrid.api;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * Runs one optimiser on one problem in the calling thread, without Spark.
 *
 * <p>Swarmgrid implements this interface, and later releases may add to it.
 */
public interface Swarmgrid {
  /** Returns the library. */
  static Swarmgrid load() {
    return ServiceLoader.load(Swarmgrid.class, Swarmgrid.class.getClassLoader())
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns a built-in algorithm, with parameters named as in a job file.
   *
   * @throws IllegalArgumentException if the name or a parameter is wrong
   */
  Algorithm algorithm(String name, Map<String, ?> parameters);

  /**
   * Returns a built-in problem, with parameters named as in a job file.
   *
   * @throws IllegalArgumentException if the name or a parameter is wrong
   */
  Problem problem(String name, Map<String, ?> parameters);

  /**
   * Returns the non-dominated solutions found within a budget, with objectives in the problem's own
   * signs. They are feasible unless none was. The caller closes the problem.
   *
   * @throws IllegalArgumentException if the algorithm cannot take the problem
   */
  List<Solution> optimize(Algorithm algorithm, Problem problem, long evaluations, long seed);
}

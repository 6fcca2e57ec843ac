package io.swarmgrid.job;

import java.io.Serializable;
import java.util.Map;

/**
 * The reference front of each problem of a job.
 *
 * @param unions the non-dominated union of each problem's runs, by its {@link #key}, once that is
 *     known
 */
public record References(Map<String, ReferenceFront> unions) implements Serializable {
  /** Before any union is known. */
  public static final References DECLARED = new References(Map.of());

  public ReferenceFront of(ProblemSpec problem) {
    ReferenceFront declared = problem.reference();
    return declared instanceof ReferenceFront.Union
        ? unions.getOrDefault(key(problem), declared)
        : declared;
  }

  /**
   * Returns what a problem's union is found by. One problem may stand in a job with its fixed scale
   * and without.
   */
  public static String key(ProblemSpec problem) {
    return problem.identity() + "/" + problem.reference().scale().length;
  }
}

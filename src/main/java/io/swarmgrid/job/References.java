package io.swarmgrid.job;

import java.io.Serializable;
import java.util.Map;

/**
 * The reference front of each problem of a job.
 *
 * @param unions the non-dominated union of each problem's runs, by its identity, once that is known
 */
public record References(Map<String, ReferenceFront> unions) implements Serializable {
  /** Before any union is known. */
  public static final References DECLARED = new References(Map.of());

  public ReferenceFront of(Instance problem) {
    ReferenceFront declared = problem.reference();
    return declared instanceof ReferenceFront.Union
        ? unions.getOrDefault(problem.identity(), declared)
        : declared;
  }
}

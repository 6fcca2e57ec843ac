package io.swarmgrid.catalog;

import java.util.List;
import java.util.Map;

/**
 * Roughly what an entry costs, for sizing batches and for telling a short job from a long one.
 *
 * @param nanos for each evaluation: an algorithm's for each objective, beyond those of a plain
 *     swarm, or a problem's for each variable
 * @param sensitiveTo parameters that, if changed, make the cost unpredictable
 */
public record Cost(double nanos, List<String> sensitiveTo) {
  /** The cost of an entry that declares none. */
  public static final Cost NONE = new Cost(0, List.of());

  /** The cost model assumes swarms, populations and archives of half this size. */
  private static final int LARGEST_SIZE = 200;

  /** Returns whether the cost holds with some parameters changed from their defaults. */
  public boolean holdsWith(Map<String, String> changed) {
    return changed.entrySet().stream()
        .noneMatch(
            parameter ->
                sensitiveTo.contains(parameter.getKey())
                    || (parameter.getKey().endsWith("-size")
                        && Double.parseDouble(parameter.getValue()) > LARGEST_SIZE));
  }
}

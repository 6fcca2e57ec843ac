package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.DesignKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The designs whose values a run knows, and so need not pay for. */
final class KnownDesigns {
  private static final int MAX_FRONTS = 100;
  private static final int MAX_RANKED = 1000;

  /**
   * A design, with the objectives and constraints as the problem gave them.
   *
   * @param lasting whether it is free each time that it is asked for, and not just the first
   */
  record Design(Solution solution, double[] values, boolean lasting) {}

  private final Map<DesignKey, Design> designs = new HashMap<>();
  private List<Solution> bestFirst = List.of();
  private int handedOut;
  private int lasting;

  /** Returns how many designs are known for good. */
  int lasting() {
    return lasting;
  }

  void add(Design design) {
    if (designs.putIfAbsent(new DesignKey(design.solution.x()), design) == null && design.lasting) {
      lasting++;
    }
  }

  /** Returns a known design, and forgets it unless it is lasting; or else null. */
  @Nullable Design claim(double[] x) {
    if (designs.isEmpty()) {
      return null;
    }
    DesignKey key = new DesignKey(x);
    Design design = designs.get(key);
    return design == null || design.lasting ? design : designs.remove(key);
  }

  /** Names those that the algorithm starts from. */
  void startFrom(List<Solution> ordered) {
    bestFirst = ordered;
  }

  /** The fewer others dominate a design, the better it is. */
  static List<Solution> byDominators(List<Solution> solutions) {
    double[] dominators =
        solutions.stream()
            .mapToDouble(
                one -> (double) solutions.stream().filter(other -> other.dominates(one)).count())
            .toArray();
    return Arrays.stream(IndexSort.order(dominators)).mapToObj(solutions::get).toList();
  }

  /**
   * Orders many designs: the feasible ones front by front, so that any beginning of a front is
   * evenly spread, and then the others by their violation. Only as many are ranked as a population
   * may take.
   */
  static List<Solution> byFronts(List<Solution> solutions) {
    Set<Solution> ordered = new LinkedHashSet<>();
    List<Solution> rest =
        new ArrayList<>(solutions.stream().filter(each -> each.violation() == 0).toList());
    for (int rank = 0;
        rank < MAX_FRONTS && !rest.isEmpty() && ordered.size() < MAX_RANKED;
        rank++) {
      List<Solution> front = Points.nondominated(rest, Solution::f);
      ordered.addAll(Points.spread(front, Solution::f, MAX_RANKED));
      ordered.addAll(front);
      rest.removeIf(ordered::contains);
    }
    solutions.stream()
        .sorted(Comparator.comparingDouble(Solution::violation))
        .forEach(ordered::add);
    return List.copyOf(ordered);
  }

  List<Solution> copies() {
    return bestFirst.stream().map(Solution::copy).toList();
  }

  /** Returns a copy of the best that has not been handed out, if any is left. */
  @Nullable Solution next() {
    return handedOut < bestFirst.size() ? bestFirst.get(handedOut++).copy() : null;
  }
}

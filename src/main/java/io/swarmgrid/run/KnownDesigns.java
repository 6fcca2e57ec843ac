package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The designs whose values a run knows, and so need not pay for. */
final class KnownDesigns {
  /**
   * A design, with the objectives and constraints as the problem gave them.
   *
   * @param lasting whether it is free each time that it is asked for, and not just the first
   */
  record Design(Solution solution, double[] values, boolean lasting) {}

  /** A design's variables, in which the two zeros are one. */
  record Key(double[] x) {
    Key {
      x = Arrays.stream(x).map(value -> value + 0.0).toArray();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && Arrays.equals(x, key.x);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(Points.hash(x));
    }
  }

  private final Map<Key, Design> designs = new HashMap<>();
  private List<Solution> bestFirst = List.of();
  private int handedOut;
  private int lasting;

  /** Returns how many designs are known for good. */
  int lasting() {
    return lasting;
  }

  void add(Design design) {
    if (designs.putIfAbsent(new Key(design.solution.x()), design) == null && design.lasting) {
      lasting++;
    }
  }

  /** Returns a known design, and forgets it unless it is lasting; or else null. */
  @Nullable Design claim(double[] x) {
    if (designs.isEmpty()) {
      return null;
    }
    Key key = new Key(x);
    Design design = designs.get(key);
    return design == null || design.lasting ? design : designs.remove(key);
  }

  /**
   * Names those that the algorithm starts from. The fewer others dominate one, the better it is.
   */
  void startFrom(List<Solution> solutions) {
    double[] dominators =
        solutions.stream()
            .mapToDouble(
                one -> (double) solutions.stream().filter(other -> other.dominates(one)).count())
            .toArray();
    bestFirst = Arrays.stream(IndexSort.order(dominators)).mapToObj(solutions::get).toList();
  }

  List<Solution> copies() {
    return bestFirst.stream().map(Solution::copy).toList();
  }

  /** Returns a copy of the best that has not been handed out, if any is left. */
  @Nullable Solution next() {
    return handedOut < bestFirst.size() ? bestFirst.get(handedOut++).copy() : null;
  }
}

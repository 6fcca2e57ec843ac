package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The designs that a run starts from, once they are evaluated. */
final class KnownDesigns {
  /** A design, with the objectives and constraints as the problem gave them. */
  record Design(Solution solution, double[] outputs) {}

  private final List<Solution> bestFirst;

  /** Those that the algorithm has not yet asked to have evaluated, by their variables. */
  private final Map<DoubleBuffer, Design> unclaimed = new HashMap<>();

  private int handedOut;

  /** The fewer others dominate a design, the better it is. */
  KnownDesigns(List<Design> designs) {
    List<Solution> solutions = designs.stream().map(Design::solution).toList();
    double[] dominators =
        solutions.stream()
            .mapToDouble(
                one -> (double) solutions.stream().filter(other -> other.dominates(one)).count())
            .toArray();
    bestFirst = Arrays.stream(IndexSort.order(dominators)).mapToObj(solutions::get).toList();
    designs.forEach(design -> unclaimed.put(DoubleBuffer.wrap(design.solution.x()), design));
  }

  List<Solution> copies() {
    return bestFirst.stream().map(Solution::copy).toList();
  }

  /** Returns a copy of the best that has not been handed out, if any is left. */
  @Nullable Solution next() {
    return handedOut < bestFirst.size() ? bestFirst.get(handedOut++).copy() : null;
  }

  /** Gives a solution the values of its design, once, and returns that design; or else null. */
  @Nullable Design claim(Solution solution) {
    Design design = unclaimed.isEmpty() ? null : unclaimed.remove(DoubleBuffer.wrap(solution.x()));
    if (design != null) {
      solution.set(design.solution);
    }
    return design;
  }
}

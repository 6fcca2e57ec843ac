package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Variable;
import io.swarmgrid.text.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.binarySet.BinarySet;

/** Where the variables of jMetal's solutions lie in {@code x}. */
final class JmetalLayout {
  private JmetalLayout() {}

  /** Adds a solution's variables as ours, or throws an {@link InputException}. */
  static void declare(Solution<?> solution, List<Variable> declared) {
    if (solution instanceof PermutationSolution<?> permutation
        && permutation.variables().get(0) instanceof Integer) {
      declared.add(Variable.permutation(nextName(declared), permutation.getLength()));
      return;
    }
    for (int i = 0; i < solution.variables().size(); i++) {
      Object value = solution.variables().get(i);
      if (solution instanceof DoubleSolution reals) {
        declared.add(
            Variable.real(
                nextName(declared),
                reals.getBounds(i).getLowerBound(),
                reals.getBounds(i).getUpperBound()));
      } else if (solution instanceof IntegerSolution integers) {
        declared.add(
            Variable.integer(
                nextName(declared),
                integers.getBounds(i).getLowerBound(),
                integers.getBounds(i).getUpperBound()));
      } else if (value instanceof BinarySet bits) {
        IntStream.range(0, bits.getBinarySetLength())
            .forEach(bit -> declared.add(Variable.binary(nextName(declared))));
      } else if (value instanceof Solution<?> part) {
        declare(part, declared);
      } else {
        throw new InputException(
            "its solutions are of "
                + solution.getClass().getName()
                + ". Use reals, integers, bits, permutations or composites of those.");
      }
    }
  }

  private static String nextName(List<Variable> declared) {
    return "x" + (declared.size() + 1);
  }

  /** Reads numbers or one string of bits, which is all that a view has. */
  static double[] read(Solution<?> solution, double[] x) {
    List<?> values = solution.variables();
    if (values.get(0) instanceof BinarySet bits) {
      Arrays.setAll(x, i -> bits.get(i) ? 1 : 0);
    } else {
      for (int i = 0; i < x.length; i++) {
        x[i] = ((Number) values.get(i)).doubleValue();
      }
    }
    return x;
  }

  /** Fills a solution from a place of {@code x} on, and returns the place after its last. */
  @SuppressWarnings("unchecked") // Each value is replaced by one of its own class.
  static int write(double[] x, int from, Solution<?> solution) {
    List<Object> values = (List<Object>) solution.variables();
    int next = from;
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      if (value instanceof Double) {
        values.set(i, x[next++]);
      } else if (value instanceof Integer) {
        values.set(i, (int) x[next++]);
      } else if (value instanceof BinarySet bits) {
        for (int bit = 0; bit < bits.getBinarySetLength(); bit++) {
          bits.set(bit, x[next++] == 1);
        }
      } else {
        next = write(x, next, (Solution<?>) value);
      }
    }
    return next;
  }
}

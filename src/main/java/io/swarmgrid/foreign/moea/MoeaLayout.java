package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Variable;
import io.swarmgrid.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;

/** Where the variables of MOEA Framework's solutions lie in {@code x}. */
final class MoeaLayout {
  private MoeaLayout() {}

  /** Returns a solution's variables as ours, or throws an {@link InputException}. */
  static List<Variable> declare(Solution solution) {
    List<Variable> declared = new ArrayList<>();
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      var variable = solution.getVariable(i);
      String name = Objects.requireNonNullElse(variable.getName(), "x" + (i + 1));
      if (variable instanceof RealVariable real) {
        declared.add(Variable.real(name, real.getLowerBound(), real.getUpperBound()));
      } else if (variable instanceof BinaryIntegerVariable integer) {
        declared.add(Variable.integer(name, integer.getLowerBound(), integer.getUpperBound()));
      } else if (variable instanceof BinaryVariable bits) {
        declared.addAll(Variable.binary(name + "_").times(bits.getNumberOfBits()));
      } else if (variable instanceof Permutation permutation) {
        declared.add(Variable.permutation(name, permutation.size()));
      } else {
        throw new InputException(
            "its variable %s is a %s. Use reals, integers, bits or permutations."
                .formatted(name, variable.getClass().getSimpleName()));
      }
    }
    return declared;
  }

  /** Reads reals, bits and permutations, which is all that a view has. */
  static double[] read(Solution solution, double[] x) {
    var first = solution.getVariable(0);
    if (first instanceof BinaryVariable bits) {
      Arrays.setAll(x, i -> bits.get(i) ? 1 : 0);
    } else if (first instanceof Permutation permutation) {
      Arrays.setAll(x, permutation::get);
    } else {
      for (int i = 0; i < x.length; i++) {
        x[i] = ((RealVariable) solution.getVariable(i)).getValue();
      }
    }
    return x;
  }

  static void write(double[] x, Solution solution) {
    int next = 0;
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      var variable = solution.getVariable(i);
      if (variable instanceof RealVariable real) {
        real.setValue(x[next++]);
      } else if (variable instanceof BinaryIntegerVariable integer) {
        integer.setValue((int) x[next++]);
      } else if (variable instanceof BinaryVariable bits) {
        for (int bit = 0; bit < bits.getNumberOfBits(); bit++) {
          bits.set(bit, x[next++] == 1);
        }
      } else if (variable instanceof Permutation permutation) {
        permutation.fromArray(
            Arrays.stream(x, next, next + permutation.size())
                .mapToInt(value -> (int) value)
                .toArray());
        next += permutation.size();
      }
    }
  }
}

package io.swarmgrid.foreign.framework;

import io.swarmgrid.api.Variable;
import java.util.List;

/** How a framework holds a problem's variables. */
public enum Encoding {
  /** Any variables, as the genes that our own swarms search. */
  REALS,
  INTEGERS,
  BITS,
  PERMUTATION;

  /** Returns the one that holds some variables as they are, and otherwise reals. */
  public static Encoding of(List<Variable> variables) {
    if (variables.isEmpty()) {
      return REALS;
    } else if (variables.stream().allMatch(variable -> variable.type() == Variable.Type.BINARY)) {
      return BITS;
    } else if (variables.stream().allMatch(Encoding::isSmallInteger)) {
      return INTEGERS;
    }
    return variables.size() == 1 && variables.get(0).type() == Variable.Type.PERMUTATION
        ? PERMUTATION
        : REALS;
  }

  private static boolean isSmallInteger(Variable variable) {
    return variable.type() == Variable.Type.INTEGER
        && !variable.logarithmic()
        && variable.lower() >= -1e9
        && variable.upper() <= 1e9;
  }
}

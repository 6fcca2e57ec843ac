package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.MixedVariation;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's variables as the moves see them: a box of genes, some of which have no order. */
final class DecisionSpace {
  final Box box;

  /** The indices of variables that have an order and a range, and of those the reals. */
  final int[] ordered;

  final int[] reals;

  /** Null where all variables are plain reals. */
  private final @Nullable Mixed mixed;

  private final int[] unordered;
  private final double[] legal;
  private final double[] mate;

  private record Mixed(RealEncoding encoding, MixedVariation variation) {}

  /** Takes the run with its declared variables, and the box of their genes. */
  DecisionSpace(Run declared, Box box, SimulatedBinaryCrossover crossover, Mutation mutation) {
    this.box = box;
    legal = new double[declared.variables()];
    mate = new double[legal.length];
    Domain domain = Domain.of(declared);
    mixed =
        domain.isPlain()
            ? null
            : new Mixed(
                new RealEncoding(domain), new MixedVariation(declared, crossover, mutation));

    Set<Variable.Type> orderless =
        EnumSet.of(Variable.Type.BINARY, Variable.Type.WORDS, Variable.Type.PERMUTATION);
    unordered =
        IntStream.range(0, legal.length).filter(i -> orderless.contains(domain.type(i))).toArray();
    ordered =
        IntStream.range(0, legal.length)
            .filter(i -> !orderless.contains(domain.type(i)) && box.range(i) > 0)
            .toArray();
    reals = Arrays.stream(ordered).filter(i -> domain.type(i) == Variable.Type.REAL).toArray();
  }

  /** Returns whether a move has any variable to work on. */
  boolean allows(Move move) {
    return move.isTyped() ? mixed != null : ordered.length > 0;
  }

  /** Ends a move of the ordered variables: the others get the values of the point it started at. */
  void repair(double[] x, double[] start) {
    if (mixed == null) {
      return;
    }
    for (int i : unordered) {
      x[i] = start[i];
    }
    mixed.encoding.decode(x, legal);
    if (mixed.variation.isDuplicate(legal)) {
      mixed.variation.mutate(legal);
    } else {
      mixed.variation.markSeen(legal);
    }
    mixed.encoding.encode(legal, x);
  }

  /** Mutates a point by its variables' types, after crossing it with another if one is given. */
  void varyByType(double[] x, double @Nullable [] other) {
    Mixed operators = Objects.requireNonNull(mixed);
    operators.encoding.decode(x, legal);
    if (other != null) {
      operators.encoding.decode(other, mate);
      operators.variation.cross(legal, mate);
    }
    operators.variation.mutate(legal);
    operators.encoding.encode(legal, x);
  }

  /** Takes a {@link Box#step} in each real, and overwrites the step with what was taken. */
  void step(double[] x, double[] step, double size) {
    for (int k = 0; k < reals.length; k++) {
      step[k] = box.step(x, reals[k], step[k], size);
    }
  }

  /** Returns whether the reals are few enough for a budget to learn their covariance. */
  boolean isLearnable(long budget) {
    return reals.length > 0
        && reals.length <= PortableMath.clamp(Math.sqrt((double) budget) / 3, 40, 150);
  }
}

package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;

/** How a genetic algorithm makes children. */
public interface Breeding {
  /** Crosses two points in place. */
  void cross(double[] a, double[] b);

  /** Mutates a child in place, as the last step before it is evaluated. */
  void mutate(double[] child);

  /** Hears of a point that is evaluated without having been bred. */
  default void remember(double[] x) {}

  /** Returns the operators that suit a run's variables. */
  static Breeding of(Run run, SimulatedBinaryCrossover crossover, Mutator mutator) {
    if (TypedBreeding.isNeeded(run)) {
      return new TypedBreeding(run, crossover, mutator);
    }
    Box box = Box.of(run);
    RandomStream random = run.random();
    return new Breeding() {
      @Override
      public void cross(double[] a, double[] b) {
        crossover.apply(a, b, box, random);
      }

      @Override
      public void mutate(double[] child) {
        mutator.apply(child, box, random);
      }
    };
  }
}

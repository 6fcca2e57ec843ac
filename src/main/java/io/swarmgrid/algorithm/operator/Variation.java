package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;

/** Crossover and mutation, by which a genetic algorithm makes offspring. */
public interface Variation {
  /** Crosses two points in place. */
  void cross(double[] a, double[] b);

  /** Mutates a child in place, as the last step before it is evaluated. */
  void mutate(double[] child);

  /** Records a point that was sampled, so that offspring can avoid repeating it. */
  default void markSeen(double[] x) {}

  /** Returns the operators that suit a run's variables. */
  static Variation of(Run run, SimulatedBinaryCrossover crossover, Mutation mutation) {
    if (MixedVariation.isNeeded(run)) {
      return new MixedVariation(run, crossover, mutation);
    }
    Box box = Box.of(run);
    RandomStream random = run.random();
    return new Variation() {
      @Override
      public void cross(double[] a, double[] b) {
        crossover.apply(a, b, box, random);
      }

      @Override
      public void mutate(double[] child) {
        mutation.apply(child, box, random);
      }
    };
  }
}

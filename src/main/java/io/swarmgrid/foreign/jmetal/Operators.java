package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Settings;
import java.util.OptionalDouble;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.IntegerPolynomialMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.comparator.dominanceComparator.DominanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DefaultDominanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/** The settings of crossover and mutation, with the values of jMetal's own examples. */
record Operators(
    double crossoverProbability,
    double crossoverIndex,
    OptionalDouble mutationProbability,
    double mutationIndex) {
  static final Operators DEFAULTS = new Operators(0.9, 20, OptionalDouble.empty(), 20);

  static Operators of(Settings settings) {
    return withMutation(
        settings.real(
            "crossoverProbability",
            DEFAULTS.crossoverProbability,
            0,
            1,
            "of SBX, single-point crossover or PMX"),
        settings.real("crossoverDistributionIndex", DEFAULTS.crossoverIndex, 0, 1e6, "of SBX"),
        settings);
  }

  /** Declares the settings of an algorithm without such a crossover. */
  static Operators ofMutation(Settings settings) {
    return withMutation(DEFAULTS.crossoverProbability, DEFAULTS.crossoverIndex, settings);
  }

  private static Operators withMutation(double probability, double index, Settings settings) {
    return new Operators(
        probability,
        index,
        settings.optionalReal(
            "mutationProbability", 0, 1, "1/n unless given; 0.2 for a permutation"),
        settings.real(
            "mutationDistributionIndex", DEFAULTS.mutationIndex, 0, 1e6, "of polynomial mutation"));
  }

  @SuppressWarnings("unchecked") // A view's solutions are those of its encoding.
  <S extends Solution<?>> CrossoverOperator<S> crossover(JmetalView<S> view) {
    return (CrossoverOperator<S>)
        switch (view.frameworkRun.encoding()) {
          case REALS -> new SBXCrossover(crossoverProbability, crossoverIndex);
          case INTEGERS -> new IntegerSBXCrossover(crossoverProbability, crossoverIndex);
          case BITS -> new SinglePointCrossover<>(crossoverProbability);
          case PERMUTATION -> new PMXCrossover(crossoverProbability);
        };
  }

  @SuppressWarnings("unchecked")
  <S extends Solution<?>> MutationOperator<S> mutation(JmetalView<S> view) {
    double probability = mutationProbability.orElse(1.0 / view.run.variables());
    return (MutationOperator<S>)
        switch (view.frameworkRun.encoding()) {
          case REALS -> new PolynomialMutation(probability, mutationIndex);
          case INTEGERS -> new IntegerPolynomialMutation(probability, mutationIndex);
          case BITS -> new BitFlipMutation<>(probability);
          case PERMUTATION -> new PermutationSwapMutation<>(mutationProbability.orElse(0.2));
        };
  }

  /** jMetal's default comparator would ignore the constraints. */
  static <S extends Solution<?>> DominanceComparator<S> dominance(JmetalView<S> view) {
    return view.numberOfConstraints() == 0
        ? new DefaultDominanceComparator<>()
        : new DominanceWithConstraintsComparator<>();
  }

  static <S extends Solution<?>> CrowdingDistanceArchive<S> archive(JmetalView<S> view, int size) {
    return new CrowdingDistanceArchive<>(size, dominance(view));
  }

  static int size(Settings settings, String name) {
    return settings.integer(name, 100, 2, 100_000, "");
  }

  /** Returns how many generations of a size reach the end of a view's budget. */
  static int iterations(JmetalView<?> view, int size) {
    return (view.budget() + size - 1) / size;
  }
}

package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Settings;
import java.util.OptionalDouble;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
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
  private static final double USUAL_PROBABILITY = 0.9;
  private static final double USUAL_INDEX = 20;

  static final Operators USUAL =
      new Operators(USUAL_PROBABILITY, USUAL_INDEX, OptionalDouble.empty(), USUAL_INDEX);

  static Operators of(Settings settings) {
    return withMutation(
        settings.real(
            "crossoverProbability",
            USUAL_PROBABILITY,
            0,
            1,
            "of SBX, single-point crossover or PMX"),
        settings.real("crossoverDistributionIndex", USUAL_INDEX, 0, 1e6, "of SBX"),
        settings);
  }

  /** Declares the settings of an algorithm without such a crossover. */
  static Operators ofMutation(Settings settings) {
    return withMutation(USUAL_PROBABILITY, USUAL_INDEX, settings);
  }

  private static Operators withMutation(double probability, double index, Settings settings) {
    return new Operators(
        probability,
        index,
        settings.optionalReal(
            "mutationProbability", 0, 1, "1/n unless given; 0.2 for a permutation"),
        settings.real("mutationDistributionIndex", USUAL_INDEX, 0, 1e6, "of polynomial mutation"));
  }

  <S extends Solution<?>> CrossoverOperator<S> crossover(JmetalView<S> view) {
    return view.crossover(crossoverProbability, crossoverIndex);
  }

  <S extends Solution<?>> MutationOperator<S> mutation(JmetalView<S> view) {
    return view.mutation(mutationProbability, mutationIndex);
  }

  /** Its usual comparator would pass over the constraints. */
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

package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.foreign.framework.Constructors;
import io.swarmgrid.foreign.framework.Constructors.Argument;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.Scalars;
import io.swarmgrid.text.InputException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.selection.SelectionOperator;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.util.archive.BoundedArchive;
import org.uma.jmetal.util.comparator.RankingAndCrowdingDistanceComparator;
import org.uma.jmetal.util.comparator.dominanceComparator.DominanceComparator;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * Makes a class that was written for jMetal, by the types and names of its constructor's arguments.
 */
final class CustomAlgorithmFactory {
  private static final Map<String, String> DEFAULTS =
      Map.of("populationSize", "100", "swarmSize", "100", "archiveSize", "100");
  private static final List<String> BUDGETS = List.of("maxEvaluations", "maxIterations");
  private static final List<Class<?>> PARTS =
      List.of(
          SolutionListEvaluator.class,
          CrossoverOperator.class,
          MutationOperator.class,
          SelectionOperator.class,
          Comparator.class,
          DominanceComparator.class,
          BoundedArchive.class);

  /** What jMetal's types for each encoding start with. */
  private static final Map<Encoding, String> TYPE_PREFIXES =
      Map.of(
          Encoding.REALS, "Double",
          Encoding.INTEGERS, "Integer",
          Encoding.BITS, "Binary",
          Encoding.PERMUTATION, "Permutation");

  private final Constructors constructors;
  private final List<Argument> arguments;
  private final Operators operators;
  private final int size;
  private final int archive;

  private CustomAlgorithmFactory(Class<?> custom, OpenSettings settings) {
    constructors = new Constructors(custom, settings, CustomAlgorithmFactory::isSupplied, DEFAULTS);
    arguments = constructors.chosenArguments();
    operators =
        takes(CrossoverOperator.class)
            ? Operators.of(settings)
            : takes(MutationOperator.class) ? Operators.ofMutation(settings) : Operators.DEFAULTS;
    size =
        arguments.stream()
            .map(Argument::name)
            .filter(name -> name.matches("(population|swarm)Size"))
            .findFirst()
            .map(name -> Integer.parseInt(Scalars.declare(settings, name, int.class, "100")))
            .orElse(1);
    archive = takes(BoundedArchive.class) ? Operators.size(settings, "archiveSize") : 0;
  }

  static JmetalAlgorithm of(Class<?> custom, OpenSettings settings) {
    CustomAlgorithmFactory factory = new CustomAlgorithmFactory(custom, settings);
    int batch = factory.takes(SolutionListEvaluator.class) ? Integer.MAX_VALUE : 1;
    return new JmetalAlgorithm(factory.encodings(), batch, false, factory::construct);
  }

  private static boolean isSupplied(Argument argument) {
    return Problem.class.isAssignableFrom(argument.type())
        || PARTS.contains(argument.type())
        || (BUDGETS.contains(argument.name()) && Scalars.isWhole(argument.type()));
  }

  private boolean takes(Class<?> type) {
    return arguments.stream().anyMatch(argument -> argument.type() == type);
  }

  /** The type of its problem says which variables it is for, as DoubleProblem does. */
  private Set<Encoding> encodings() {
    for (Argument argument : arguments) {
      for (Encoding encoding : Encoding.values()) {
        String pattern = ".*\\." + TYPE_PREFIXES.get(encoding) + "(Problem|Solution)\\b.*";
        if (Problem.class.isAssignableFrom(argument.type())
            && argument.declaredType().matches(pattern)) {
          return EnumSet.of(encoding);
        }
      }
    }
    return EnumSet.allOf(Encoding.class);
  }

  private Algorithm<?> construct(JmetalView<?> view) {
    return (Algorithm<?>) constructors.construct(argument -> supply(argument, view));
  }

  private Object supply(Argument argument, JmetalView<?> view) {
    Class<?> type = argument.type();
    if (Scalars.isWhole(type)) {
      int count =
          argument.name().equals("maxIterations")
              ? Operators.iterations(view, Math.max(size, 1))
              : view.budget();
      return Scalars.value(Integer.toString(count), type);
    } else if (type == CrossoverOperator.class) {
      return operators.crossover(view);
    } else if (type == MutationOperator.class) {
      return operators.mutation(view);
    } else if (type == SelectionOperator.class) {
      return new BinaryTournamentSelection<>(new RankingAndCrowdingDistanceComparator<>());
    } else if (type == BoundedArchive.class) {
      return Operators.archive(view, archive);
    } else if (Comparator.class.isAssignableFrom(type)) {
      return Operators.dominance(view);
    } else if (!type.isInstance(view)) {
      throw new InputException(
          "its constructor takes a "
              + type.getSimpleName()
              + ". Let it take a Problem, DoubleProblem, IntegerProblem, BinaryProblem or"
              + " PermutationProblem.");
    }
    return view;
  }
}

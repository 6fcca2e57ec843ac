package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Settings;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.jmetal.JmetalEncodings.Reals;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.text.InputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.abyss.ABYSS;
import org.uma.jmetal.algorithm.multiobjective.abyss.ABYSSBuilder;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.algorithm.multiobjective.moead.ConstraintMOEAD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder.Variant;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADDRA;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADIEpsilon;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADSTM;
import org.uma.jmetal.algorithm.multiobjective.omopso.OMOPSO;
import org.uma.jmetal.algorithm.multiobjective.omopso.OMOPSOBuilder;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSO;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.mutation.impl.NonUniformMutation;
import org.uma.jmetal.operator.mutation.impl.UniformMutation;

/** jMetal's algorithms for reals alone, each made as its builder makes it. */
final class RealAlgorithms {
  static final Map<Class<?>, Function<Settings, JmetalAlgorithm>> ALL =
      Map.of(
          SMPSO.class, RealAlgorithms::smpso,
          OMOPSO.class, RealAlgorithms::omopso,
          GDE3.class, RealAlgorithms::gde3,
          ABYSS.class, RealAlgorithms::abyss,
          MOEAD.class, settings -> moead(settings, Variant.MOEAD),
          MOEADDRA.class, settings -> moead(settings, Variant.MOEADDRA),
          MOEADSTM.class, settings -> moead(settings, Variant.MOEADSTM),
          MOEADD.class, settings -> moead(settings, Variant.MOEADD),
          ConstraintMOEAD.class, settings -> moead(settings, Variant.ConstraintMOEAD),
          MOEADIEpsilon.class, settings -> moead(settings, Variant.MOEADIEPSILON));

  private RealAlgorithms() {}

  private static JmetalAlgorithm of(int batch, Function<Reals, Algorithm<?>> builder) {
    return new JmetalAlgorithm(
        EnumSet.of(Encoding.REALS), batch, true, view -> builder.apply((Reals) view));
  }

  private static JmetalAlgorithm smpso(Settings settings) {
    int size = Operators.size(settings, "swarmSize");
    int archive = Operators.size(settings, "archiveSize");
    double[] c1 = range(settings, "c1", 1.5, 2.5);
    double[] c2 = range(settings, "c2", 1.5, 2.5);
    double[] weight = range(settings, "weight", 0.1, 0.1);
    Operators operators = Operators.ofMutation(settings);
    return of(
        size,
        view ->
            new SMPSOBuilder(view, Operators.archive(view, archive))
                .setSwarmSize(size)
                .setC1Min(c1[0])
                .setC1Max(c1[1])
                .setC2Min(c2[0])
                .setC2Max(c2[1])
                .setWeightMin(weight[0])
                .setWeightMax(weight[1])
                .setMutation(operators.mutation(view))
                .setDominanceComparator(Operators.dominance(view))
                .setMaxIterations(Operators.iterations(view, size))
                .setSolutionListEvaluator(view)
                .build());
  }

  private static double[] range(Settings settings, String name, double min, double max) {
    return new double[] {
      settings.real(name + "Min", min, -100, 100, ""),
      settings.real(name + "Max", max, -100, 100, "")
    };
  }

  /** Its builder counts iterations, and so does the non-uniform mutation. */
  private static JmetalAlgorithm omopso(Settings settings) {
    int size = Operators.size(settings, "swarmSize");
    int archive = Operators.size(settings, "archiveSize");
    double eta = settings.real("eta", 0.0075, 1e-300, 1e300, "the boxes of the result");
    OptionalDouble mutation =
        settings.optionalReal("mutationProbability", 0, 1, "1/n unless given");
    double perturbation = settings.real("perturbation", 0.5, 0, 1e300, "");
    return of(
        size,
        view -> {
          int iterations = Operators.iterations(view, size);
          double probability = mutation.orElse(1.0 / view.numberOfVariables());
          if (probability > 0) {
            refuseFixed(view);
          }
          return new OMOPSOBuilder(view, view)
              .setSwarmSize(size)
              .setArchiveSize(archive)
              .setEta(eta)
              .setMaxIterations(iterations)
              .setUniformMutation(new UniformMutation(probability, perturbation))
              .setNonUniformMutation(new NonUniformMutation(probability, perturbation, iterations))
              .build();
        });
  }

  private static Function<Reals, DifferentialEvolutionCrossover> differential(
      Settings settings, double defaultRate) {
    double rate =
        settings.real("cr", defaultRate, 0, 1, "the crossover rate of differential evolution");
    double weight = settings.real("f", 0.5, 0, 2, "the weight of its difference");
    return view -> {
      refuseFixed(view);
      return new DifferentialEvolutionCrossover(
          rate, weight, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN);
    };
  }

  /** jMetal's repair of a value throws if the two bounds are equal. */
  private static void refuseFixed(Reals view) {
    for (int i = 0; i < view.numberOfVariables(); i++) {
      if (view.run.lower(i) == view.run.upper(i)) {
        throw new InputException(
            "its operators need a range, and variable %s is fixed. Take that out of the problem, or use jmetal:NSGAII."
                .formatted(i + 1));
      }
    }
  }

  private static JmetalAlgorithm gde3(Settings settings) {
    int size = settings.integer("populationSize", 100, 4, 100_000, "");
    Function<Reals, DifferentialEvolutionCrossover> crossover = differential(settings, 0.5);
    return of(size, view -> new PatchedComponents.Gde3(view, size, crossover.apply(view)));
  }

  private static JmetalAlgorithm abyss(Settings settings) {
    int archive = Operators.size(settings, "archiveSize");
    return of(
        1,
        view ->
            new ABYSSBuilder(view, Operators.archive(view, archive))
                .setArchiveSize(archive)
                .setMaxEvaluations(view.budget())
                .build());
  }

  private static JmetalAlgorithm moead(Settings settings, Variant variant) {
    int maxSize =
        settings.integer("populationSize", 100, 3, 10_000, "rounded down to a lattice of weights");
    int neighbours = settings.integer("neighborSize", 20, 3, 10_000, "");
    double locality = settings.real("neighborhoodSelectionProbability", 0.9, 0, 1, "");
    int replaced = settings.integer("maximumNumberOfReplacedSolutions", 2, 1, 10_000, "");
    String function = settings.choice("functionType", "TCHE", List.of("TCHE", "PBI", "AGG"), "");
    boolean simulatedBinary = variant == Variant.MOEADD;
    Function<Reals, DifferentialEvolutionCrossover> differential =
        simulatedBinary ? null : differential(settings, 1);
    Operators operators = simulatedBinary ? Operators.of(settings) : Operators.ofMutation(settings);
    return of(
        1,
        view -> {
          double[][] weights = Simplex.lattice(view.numberOfObjectives(), maxSize);
          MOEADBuilder builder =
              new MOEADBuilder(view, variant)
                  .setPopulationSize(weights.length)
                  .setResultPopulationSize(weights.length)
                  .setDataDirectory(WeightFiles.folderWith(weights))
                  .setNeighborSize(Math.min(neighbours, weights.length))
                  .setNeighborhoodSelectionProbability(locality)
                  .setMaximumNumberOfReplacedSolutions(replaced)
                  .setFunctionType(AbstractMOEAD.FunctionType.valueOf(function))
                  .setCrossover(
                      differential == null ? operators.crossover(view) : differential.apply(view))
                  .setMutation(operators.mutation(view))
                  .setMaxEvaluations(view.budget());
          return switch (variant) {
            case MOEADSTM -> new PatchedComponents.MoeadStm(view, builder);
            case MOEADD -> new PatchedComponents.MoeaDd(view, builder);
            default -> builder.build();
          };
        });
  }
}

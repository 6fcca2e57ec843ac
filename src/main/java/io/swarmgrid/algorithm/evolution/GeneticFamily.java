package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** The catalogue of genetic algorithms, which differ in their {@link Survival}. */
public final class GeneticFamily {

  // The papers' crossovers, by their distribution indices.
  private static final SimulatedBinaryCrossover SBX_20 = new SimulatedBinaryCrossover(1, 20);
  private static final SimulatedBinaryCrossover SBX_30 = new SimulatedBinaryCrossover(1, 30);
  private static final SimulatedBinaryCrossover NSGA2_SBX = new SimulatedBinaryCrossover(0.9, 20);

  /** See {@link IbeaSurvival#sumsCancel}. */
  private static final Correction IBEA_SUMS =
      new Correction(
          "ibea",
          1,
          Correction.Spoilt.RUNS,
          "ibea lost its fitness to rounding at small kappa, under constraints or in many"
              + " objectives",
          (parameters, objectives, constrained) ->
              IbeaSurvival.sumsCancel(
                  Double.parseDouble(Objects.requireNonNull(parameters.get("kappa"))),
                  objectives,
                  constrained));

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
              "genetic",
              List.of(
                  new Entry<Algorithm>(
                          "nsga2",
                          "A genetic algorithm that selects by front and crowding distance.",
                          "Deb, Pratap, Agarwal and Meyarivan, A Fast and Elitist Multiobjective"
                              + " Genetic Algorithm: NSGA-II, 2002",
                          "Binary tournaments, simulated binary crossover and polynomial mutation."
                              + " A last generation is cut short to fit the budget.",
                          GeneticFamily::nsga2)
                      .costing(200),
                  new Entry<Algorithm>(
                          "nsga3",
                          "A genetic algorithm that selects by front and reference direction.",
                          "Deb and Jain, An Evolutionary Many-Objective Optimization Algorithm"
                              + " Using Reference-Point-Based Nondominated Sorting Approach, 2014",
                          "The directions are the finest Das-Dennis lattice that fits the"
                              + " population, with an inner layer in many objectives. Where the"
                              + " extreme points span no plane, the worst values among the sorted"
                              + " fronts scale the objectives.",
                          GeneticFamily::nsga3)
                      .costing(400)
                      .tagged(Tag.MANY_OBJECTIVES),
                  new Entry<Algorithm>(
                          "ibea",
                          "A genetic algorithm that selects by a pairwise quality indicator.",
                          "Zitzler and Künzli, Indicator-Based Selection in Multiobjective Search,"
                              + " 2004",
                          "The adaptive form: objectives and indicator values are rescaled in each"
                              + " generation, with the hypervolume's reference at 2. The most"
                              + " infeasible member goes first.",
                          GeneticFamily::ibea)
                      .costing(450)
                      .tagged(Tag.MANY_OBJECTIVES),
                  new Entry<Algorithm>(
                          "spea2",
                          "A genetic algorithm that selects by its dominators' strength and by"
                              + " distance.",
                          "Zitzler, Laumanns and Thiele, SPEA2: Improving the Strength Pareto"
                              + " Evolutionary Algorithm, 2001",
                          "The archive is as large as the population. Density is by the nearest"
                              + " neighbour, as in jMetal and MOEA Framework; the paper's k is 14.",
                          GeneticFamily::spea2)
                      .costing(500),
                  new Entry<Algorithm>(
                          "sms-emoa",
                          "A genetic algorithm that drops the member that adds least hypervolume.",
                          "Beume, Naujoks and Emmerich, SMS-EMOA: Multiobjective Selection Based on"
                              + " Dominated Hypervolume, 2007",
                          SmsEmoaSurvival.NOTE,
                          GeneticFamily::smsEmoa)
                      .costing(4000)
                      .tagged(Tag.MANY_OBJECTIVES),
                  new Entry<Algorithm>(
                          "rvea",
                          "A genetic algorithm that keeps the best member near each reference"
                              + " vector.",
                          "Cheng, Jin, Olhofer and Sendhoff, A Reference Vector Guided Evolutionary"
                              + " Algorithm for Many-Objective Optimization, 2016",
                          "The vectors are the directions of nsga3. Constraints are as in the"
                              + " paper's constrained form, but once any member is feasible the"
                              + " ideal point is that of the feasible ones.",
                          GeneticFamily::rvea)
                      .costing(150)
                      .tagged(Tag.MANY_OBJECTIVES),
                  new Entry<Algorithm>(
                          "age-moea2",
                          "A genetic algorithm that fits the front's curvature, and spreads along"
                              + " it.",
                          "Panichella, An Improved Pareto Front Modeling Algorithm for Large-Scale"
                              + " Many-Objective Optimization, 2022",
                          "Objectives are scaled as in nsga3. The curvature is fitted to the point"
                              + " nearest the diagonal.",
                          GeneticFamily::ageMoea2)
                      .costing(600)
                      .tagged(Tag.MANY_OBJECTIVES),
                  new Entry<Algorithm>(
                          "ccmo",
                          "Two populations of SPEA2 that share their children; one ignores the"
                              + " constraints.",
                          "Tian, Zhang, Xiao, Zhang and Jin, A Coevolutionary Framework for"
                              + " Constrained Multiobjective Optimization Problems, 2021",
                          "The paper's form with genetic operators. Both populations have"
                              + " population-size members, and the result is the one that heeds the"
                              + " constraints.",
                          Ccmo::new)
                      .costing(1700)
                      .tagged(Tag.CONSTRAINED)),
              Map.of("nsga-ii", "nsga2", "nsga-iii", "nsga3", "age-moea-ii", "age-moea2"),
              List.of(IBEA_SUMS))
          .tagged(Tag.DISCRETE);

  private GeneticFamily() {}

  private static GeneticAlgorithm nsga2(Settings settings) {
    int size = Population.size(settings, Population.MAX_SIZE);
    return new GeneticAlgorithm(
        settings, size, NSGA2_SBX, run -> new Nsga2Survival(2 * size, run.objectives()));
  }

  private static GeneticAlgorithm nsga3(Settings settings) {
    int size = Population.size(settings, Population.MAX_SIZE);
    return new GeneticAlgorithm(
            settings, size, SBX_30, run -> new Nsga3Survival(size, run.objectives(), run.random()))
        .withDirections();
  }

  private static GeneticAlgorithm ibea(Settings settings) {
    int size = Population.size(settings, Population.MAX_PAIRWISE_SIZE);
    String meaning = "compares two members: hypervolume difference or additive epsilon";
    boolean byHypervolume =
        settings.choice("indicator", "hv", List.of("hv", "eps"), meaning).equals("hv");
    double kappa = settings.real("kappa", 0.05, 0.002, 10, "fitness scaling factor");
    boolean trim =
        settings.flag(
            "trim-penalties",
            false,
            "leave values that dwarf all others out of each generation's range");
    return new GeneticAlgorithm(
        settings,
        size,
        SBX_20,
        run -> new IbeaSurvival(2 * size, run.objectives(), byHypervolume, kappa, trim));
  }

  private static GeneticAlgorithm spea2(Settings settings) {
    int size = Population.size(settings, Population.MAX_PAIRWISE_SIZE);
    int k = settings.integer("k", 1, 1, 100, "which neighbour's distance gives the density");
    boolean normalize = Normalizer.isRequested(settings, "measure distances");
    return new GeneticAlgorithm(
        settings, size, SBX_20, run -> new Spea2Survival(2 * size, run.objectives(), k, normalize));
  }

  private static GeneticAlgorithm smsEmoa(Settings settings) {
    int size = Population.size(settings, SmsEmoaSurvival.MAX_SIZE);
    int offspring = Population.offspringSize(settings, 1, size);
    OptionalDouble margin = SmsEmoaSurvival.margin(settings);
    return new GeneticAlgorithm(
            settings,
            size,
            SBX_20,
            run -> new SmsEmoaSurvival(size + offspring, run.objectives(), margin))
        .withOffspring(offspring);
  }

  private static GeneticAlgorithm rvea(Settings settings) {
    int size = Population.size(settings, Population.MAX_PAIRWISE_SIZE);
    double alpha =
        settings.real(
            "alpha", 2, 0, 20, "the power of the budget's spent share that weighs the angle");
    double period =
        settings.real(
            "adaptation",
            0.1,
            0.01,
            1,
            "share of the budget after which the vectors are fitted to the ranges again");
    boolean normalize = Normalizer.isRequested(settings, "measure distances");
    return new GeneticAlgorithm(
            settings,
            size,
            SBX_30,
            run -> new RveaSurvival(run, size, alpha, period, false, normalize))
        .withDirections();
  }

  private static GeneticAlgorithm ageMoea2(Settings settings) {
    int size = Population.size(settings, Population.MAX_PAIRWISE_SIZE);
    return new GeneticAlgorithm(
        settings, size, SBX_30, run -> new AgeMoea2Survival(2 * size, run.objectives()));
  }
}

package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Breeding;
import io.swarmgrid.algorithm.operator.Mutator;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The loop of NSGA-II, NSGA-III and IBEA: mate by tournament, vary, and keep the better half. */
public final class Generational implements Algorithm {
  static final int MOST_MEMBERS = 10_000;

  /** IBEA keeps a number for every pair. */
  private static final int MOST_PAIRED_MEMBERS = 2000;

  /** See {@link IndicatorSelection#sumsCancel}. */
  private static final Correction IBEA_SUMS =
      new Correction(
          "ibea",
          1,
          Correction.Spoilt.RUNS,
          "ibea lost its fitness to rounding at small kappa, under constraints or in many"
              + " objectives",
          (parameters, objectives, constrained) ->
              IndicatorSelection.sumsCancel(
                  Double.parseDouble(Objects.requireNonNull(parameters.get("kappa"))),
                  objectives,
                  constrained));

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          List.of(
              new Entry<Algorithm>(
                      "nsga2",
                      "A genetic algorithm that selects by front and crowding distance.",
                      "Deb, Pratap, Agarwal and Meyarivan, A Fast and Elitist Multiobjective"
                          + " Genetic Algorithm: NSGA-II, 2002",
                      "Binary tournaments, simulated binary crossover and polynomial mutation. A"
                          + " last generation is cut short to fit the budget.",
                      Generational::nsga2)
                  .costing(200),
              new Entry<Algorithm>(
                      "nsga3",
                      "A genetic algorithm that selects by front and reference direction.",
                      "Deb and Jain, An Evolutionary Many-Objective Optimization Algorithm Using"
                          + " Reference-Point-Based Nondominated Sorting Approach, 2014",
                      "The directions are the finest Das-Dennis lattice that fits the population,"
                          + " with an inner layer in many objectives. Where the extreme points span"
                          + " no plane, the worst values among the sorted fronts scale the"
                          + " objectives.",
                      Generational::nsga3)
                  .costing(400),
              new Entry<Algorithm>(
                      "ibea",
                      "A genetic algorithm that selects by a pairwise quality indicator.",
                      "Zitzler and Künzli, Indicator-Based Selection in Multiobjective Search,"
                          + " 2004",
                      "The adaptive form: objectives and indicator values are rescaled in each"
                          + " generation, with the hypervolume's reference at 2. The most"
                          + " infeasible member goes first.",
                      Generational::ibea)
                  .costing(1200)),
          Map.of("nsga-ii", "nsga2", "nsga-iii", "nsga3"),
          List.of(IBEA_SUMS));

  private final int size;
  private final SimulatedBinaryCrossover crossover;
  private final Mutator mutator;
  private final Function<Run, Selection> selectionFor;
  private final boolean memberPerObjective;

  private Generational(
      int size,
      SimulatedBinaryCrossover crossover,
      Settings settings,
      boolean memberPerObjective,
      Function<Run, Selection> selectionFor) {
    this.size = size;
    this.crossover = crossover;
    this.memberPerObjective = memberPerObjective;
    this.selectionFor = selectionFor;
    mutator = Mutator.polynomial(settings);
  }

  /** Survival by front, then by crowding distance. */
  private static Generational nsga2(Settings settings) {
    int size = size(settings, MOST_MEMBERS);
    return new Generational(
        size,
        SimulatedBinaryCrossover.of(settings, 0.9, 20),
        settings,
        false,
        run -> new CrowdedSelection(2 * size, run.objectives()));
  }

  /** Survival by front, then by the emptiest reference direction. */
  private static Generational nsga3(Settings settings) {
    int size = size(settings, MOST_MEMBERS);
    return new Generational(
        size,
        SimulatedBinaryCrossover.of(settings, 1, 30),
        settings,
        true,
        run -> new NicheSelection(size, run.objectives(), run.random()));
  }

  /** Survival by how much would be lost without each member. */
  private static Generational ibea(Settings settings) {
    int size = size(settings, MOST_PAIRED_MEMBERS);
    boolean byVolume =
        settings
            .choice(
                "indicator",
                "hv",
                List.of("hv", "eps"),
                "compares two members: hypervolume difference or additive epsilon")
            .equals("hv");
    double kappa = settings.real("kappa", 0.05, 0.002, 10, "fitness scaling factor");
    boolean trim =
        settings.flag(
            "trim-penalties",
            false,
            "leave values that dwarf all others out of each generation's range");
    return new Generational(
        size,
        SimulatedBinaryCrossover.of(settings, 1, 20),
        settings,
        false,
        run -> new IndicatorSelection(2 * size, run.objectives(), byVolume, kappa, trim));
  }

  static int size(Settings settings, int most) {
    return settings.integer("population-size", 100, 4, most, "number of members");
  }

  static Optional<String> objectionToDirections(int size, Problem problem) {
    return size >= problem.objectives()
        ? Optional.empty()
        : Optional.of(
            "it needs a member for each objective. Raise population-size to "
                + problem.objectives()
                + " or more.");
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.objectionToHolding(2L * size, problem)
        .or(() -> memberPerObjective ? objectionToDirections(size, problem) : Optional.empty());
  }

  @Override
  public void optimize(Run run) {
    Breeding breeding = Breeding.of(run, crossover, mutator);
    Selection selection = selectionFor.apply(run);
    Population population = new Population(run, size, selection);
    run.publish(population);
    while (population.count < size && run.running()) {
      int batch = batch(size - population.count, run);
      for (int k = 0; k < batch; k++) {
        breeding.remember(copy(run.randomSolution().x(), population.ahead(k)));
      }
      population.evaluate(batch);
    }
    population.select();
    double[] twin = new double[run.variables()];

    while (run.running()) {
      for (int child = 0; child < size && run.running(); ) {
        int batch = batch(size - child, run);
        for (int k = 0; k < batch; k++, child++) {
          double[] x = population.ahead(k);
          if (child % 2 == 0) {
            breeding.cross(copy(population.parent(), x), copy(population.parent(), twin));
          } else {
            copy(twin, x);
          }
          breeding.mutate(x);
        }
        population.evaluate(batch);
      }
      population.select();
    }
    selection.doubt().ifPresent(run::warn);
  }

  /**
   * A child that was bred and never evaluated would have drawn what the last selection is to draw.
   */
  private static int batch(int wanted, Run run) {
    return (int) Math.min(wanted, run.assured());
  }

  private static double[] copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
    return to;
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }
}

package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.DifferentialCrossover;
import io.swarmgrid.algorithm.operator.MixedVariation;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * MOEA/D with differential evolution (Li and Zhang, 2009). Each member minimises the Tchebycheff
 * distance from the ideal point along one direction, and shares its children with its neighbours.
 */
public final class Moead implements Algorithm {
  private static final double MIN_WEIGHT = 1e-4;

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "decomposition",
          List.of(
              new Entry<Algorithm>(
                      "moead",
                      "Differential evolution on one Tchebycheff subproblem per direction.",
                      "Li and Zhang, Multiobjective Optimization Problems With Complicated Pareto"
                          + " Sets, MOEA/D and NSGA-II, 2009",
                      "One member for each direction of nsga3, so there may be fewer than"
                          + " population-size. The Tchebycheff distance divides by the direction,"
                          + " and objectives are in their own units unless normalize is set. The"
                          + " default CR is MOEA Framework's 0.1; the paper's is 1. The base vector"
                          + " is a random neighbour, unless CR is 1 or own-base is set, as it is in"
                          + " MOEA Framework.",
                      Moead::new)
                  .costing(60)
                  .tagged(Tag.MANY_OBJECTIVES, Tag.DISCRETE)));

  private final int size;
  private final int neighbours;
  private final double locality;
  private final int replacements;
  private final DifferentialCrossover crossover;
  private final Mutation mutation;
  private final boolean normalize;
  private final boolean ownBase;

  private Moead(Settings settings) {
    size = Population.size(settings, Population.MAX_SIZE);
    neighbours = settings.integer("neighbours", 20, 2, 1000, "size of a neighbourhood");
    locality =
        settings.real(
            "locality",
            0.9,
            0,
            1,
            "chance of mating in the neighbourhood and not the whole population");
    replacements =
        settings.integer(
            "replacements", 2, 1, Population.MAX_SIZE, "most members that one child replaces");
    crossover = DifferentialCrossover.of(settings);
    mutation = Mutation.polynomial(settings);
    normalize = Normalizer.isRequested(settings, "measure distances");
    ownBase =
        settings.flag(
                "own-base", false, "step from the member itself at any CR, not from a neighbour")
            || crossover.rate() == 1;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(size, problem)
        .or(() -> Population.directionsObjection(size, problem));
  }

  @Override
  public void optimize(Run run) {
    new State(run).evolve();
  }

  /** The state of one run. */
  private final class State {
    private final Run run;
    private final RandomStream random;
    private final Box box;
    private final @Nullable MixedVariation mixed;
    private final double[][] weights;
    private final int[][] neighbourhoods;
    private final int[] allIndices;
    private final List<Solution> members = new ArrayList<>();
    private final double[] ideal;

    /** For each objective, the values of the point that gave the ideal its least. */
    private final double[][] extremes;

    private final Normalizer normalizer;

    /** Each member's Tchebycheff value; NaN once the ideal point or the scaling has moved. */
    private final double[] fitness;

    /** A solution's objectives, as measured from the ideal. */
    private final double[] offsets;

    private final double[] childOffsets;
    private double leastViolation = Double.POSITIVE_INFINITY;

    State(Run run) {
      this.run = run;
      random = run.random();
      box = Box.of(run);
      mixed =
          MixedVariation.isNeeded(run)
              ? new MixedVariation(run, new SimulatedBinaryCrossover(1, 0), mutation)
              : null;
      double[][] directions = Simplex.lattice(run.objectives(), size);
      allIndices = IntStream.range(0, directions.length).toArray();
      neighbourhoods = new int[directions.length][];
      weights = new double[directions.length][];
      for (int i = 0; i < directions.length; i++) {
        double[] own = directions[i];
        neighbourhoods[i] =
            Arrays.copyOf(
                Points.byDistance(directions, own), Math.min(neighbours, directions.length));
        // Dividing by the direction, unlike multiplying, puts each optimum on its own direction.
        weights[i] = Arrays.stream(own).map(share -> 1 / Math.max(share, MIN_WEIGHT)).toArray();
      }
      ideal = new double[run.objectives()];
      extremes = new double[ideal.length][ideal.length];
      normalizer = new Normalizer(ideal.length);
      fitness = new double[directions.length];
      Arrays.fill(fitness, Double.NaN);
      offsets = new double[ideal.length];
      childOffsets = new double[ideal.length];
    }

    void evolve() {
      run.publish(members);
      List<Solution> first = Stream.generate(run::randomSolution).limit(weights.length).toList();
      run.evaluateAll(
          first,
          index -> {
            updateIdeal(first.get(index));
            members.add(first.get(index));
          });
      if (mixed != null) {
        members.forEach(member -> mixed.markSeen(member.x()));
      }
      if (run.running()) {
        // A known design came to its direction by chance, and may suit others better.
        run.startingDesigns().forEach(design -> updateNeighbours(design, allIndices));
      }
      Solution child = new Solution(run.variables(), run.objectives());
      for (int own = 0; run.running(); own = (own + 1) % weights.length) {
        if (normalize && own == 0) {
          fitNormalizer();
        }
        int[] pool = random.nextDouble() < locality ? neighbourhoods[own] : allIndices;
        vary(members.get(own).x(), pool, child.x());
        run.evaluate(child);
        updateIdeal(child);
        updateNeighbours(child, pool);
      }
      if (!normalize
          && members.size() == weights.length
          && DiversityLoss.isDueToUnits(members, extremes)) {
        run.warn(
            "its members bunched at one end of the front, because it compares the objectives in"
                + " their own units, and those are far apart. Set 'normalize: true'.");
      }
    }

    /** Takes each objective's range from the ideal point to the worst of the members. */
    private void fitNormalizer() {
      for (int m = 0; m < ideal.length; m++) {
        double least = ideal[m];
        double worst = ideal[m];
        for (int i = 0; i < members.size(); i++) {
          least = Math.min(least, members.get(i).f()[m]);
          worst = Math.max(worst, members.get(i).f()[m]);
        }
        normalizer.fit(m, least, worst);
      }
      Arrays.fill(fitness, Double.NaN);
    }

    private void updateIdeal(Solution solution) {
      if (solution.violation() < leastViolation) {
        leastViolation = solution.violation();
        Arrays.fill(ideal, Double.POSITIVE_INFINITY);
      }
      for (int m = 0; m < ideal.length && solution.violation() == leastViolation; m++) {
        if (solution.f()[m] < ideal[m]) {
          ideal[m] = solution.f()[m];
          Arrays.fill(fitness, Double.NaN);
          System.arraycopy(solution.f(), 0, extremes[m], 0, ideal.length);
        }
      }
    }

    private void vary(double[] parent, int[] pool, double[] child) {
      double[] from = members.get(draw(pool, 0)).x();
      double[] to = members.get(draw(pool, 1)).x();
      double[] base = ownBase ? parent : members.get(draw(pool, Math.min(2, pool.length - 1))).x();
      System.arraycopy(parent, 0, child, 0, child.length);
      if (mixed != null) {
        mixed.crossDifferentially(child, base, from, to, crossover);
        mixed.mutate(child);
      } else {
        crossover.apply(child, base, from, to, box, random);
        mutation.apply(child, box, random);
      }
    }

    private void updateNeighbours(Solution child, int[] pool) {
      translate(child, childOffsets);
      for (int drawn = 0, replaced = 0; drawn < pool.length && replaced < replacements; drawn++) {
        int index = draw(pool, drawn);
        Solution member = members.get(index);
        boolean better =
            child.violation() == member.violation()
                ? tchebycheff(childOffsets, weights[index]) < fitnessOf(index)
                : child.violation() < member.violation();
        if (better) {
          member.set(child);
          fitness[index] = Double.NaN;
          replaced++;
        }
      }
    }

    /** One step of a shuffle: returns a member of the pool that earlier steps have not. */
    private int draw(int[] pool, int done) {
      int at = done + random.nextInt(pool.length - done);
      int drawn = pool[at];
      pool[at] = pool[done];
      pool[done] = drawn;
      return drawn;
    }

    private double fitnessOf(int member) {
      if (Double.isNaN(fitness[member])) {
        translate(members.get(member), offsets);
        fitness[member] = tchebycheff(offsets, weights[member]);
      }
      return fitness[member];
    }

    private void translate(Solution solution, double[] into) {
      for (int m = 0; m < ideal.length; m++) {
        double offset = solution.f()[m] - ideal[m];
        into[m] = normalize ? normalizer.scale(m, offset) : offset;
      }
    }

    /** The first two objectives stand outside the loop, which most problems then never start. */
    private static double tchebycheff(double[] offsets, double[] weight) {
      double greatest = Math.max(Math.max(0, weight[0] * offsets[0]), weight[1] * offsets[1]);
      for (int m = 2; m < offsets.length; m++) {
        greatest = Math.max(greatest, weight[m] * offsets[m]);
      }
      return greatest;
    }
  }
}

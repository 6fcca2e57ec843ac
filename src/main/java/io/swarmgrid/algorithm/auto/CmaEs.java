package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a CMA-ES (Hansen and Ostermeier, 2001) towards the least of each objective in turn, and then
 * towards the middle of the front. Its mean passes over ripples in any rotation, and each new start
 * may find another basin.
 */
final class CmaEs implements LocalSearch {
  private static final double INITIAL_SIGMA = 0.2;
  private static final double MIN_SIGMA = 1e-9;

  /**
   * A search ends when the better half's fitness has spanned less than this three times in a row.
   */
  private static final double FLAT_FITNESS = 0.003;

  private static final int GENERATIONS_PER_VARIABLE = 30;

  private final DecisionSpace space;
  private final RandomStream random;
  private final GaussianSampler gaussian;
  private final Tchebycheff tchebycheff;
  private final int n;
  private final Solution mean;
  private final Solution[] population;
  private final double[][] steps;
  private final double[] fitness;
  private final double[] violations;
  private final int[] ranked;
  private final int[] scratch;
  private final double[] weights;

  /** The effective number of parents. */
  private final double muEff;

  private final Covariance covariance;
  private final double[] path;
  private final double[] sigmaPath;
  private final double[] meanStep;
  private final double[] spare;
  private Normalizer normalizer;
  private double sigma;
  private int starts;
  private int generation;
  private int flatGenerations;

  CmaEs(Run run, DecisionSpace space) {
    this.space = space;
    random = run.random();
    gaussian = new GaussianSampler(random);
    tchebycheff = new Tchebycheff(run.objectives());
    normalizer = new Normalizer(run.objectives());
    n = space.reals.length;
    int count = 6 + (int) (7 * PortableMath.log(n));
    mean = new Solution(run.variables(), run.objectives());
    population = Stream.generate(mean::copy).limit(count).toArray(Solution[]::new);
    steps = new double[count][n];
    fitness = new double[count];
    violations = new double[count];
    ranked = new int[count];
    scratch = new int[count];
    double[] raw =
        IntStream.rangeClosed(1, count / 2)
            .mapToDouble(rank -> PortableMath.log((count + 1) / 2.0 / rank))
            .toArray();
    double sum = Arrays.stream(raw).reduce(0, Double::sum);
    weights = Arrays.stream(raw).map(weight -> weight / sum).toArray();
    muEff = 1 / Points.dot(weights, weights);
    covariance = new Covariance(n);
    path = new double[n];
    sigmaPath = new double[n];
    meanStep = new double[n];
    spare = new double[n];
  }

  @Override
  public void start(Normalizer given, Archive leaders) {
    normalizer = given;
    int turn = starts++ % (mean.f().length + 1);
    if (turn < mean.f().length) {
      tchebycheff.setObjective(turn, 0.01);
    } else {
      tchebycheff.setRandomDirection(0.1, random);
    }
    mean.set(tchebycheff.best(leaders, normalizer));
    if (random.nextInt(2) == 0) {
      for (int i : space.reals) {
        mean.x()[i] = random.uniform(space.box.lower()[i], space.box.upper()[i]);
      }
    }
    covariance.reset();
    Arrays.fill(path, 0);
    Arrays.fill(sigmaPath, 0);
    sigma = INITIAL_SIGMA;
    generation = 0;
    flatGenerations = 0;
  }

  @Override
  public void ask(List<Solution> batch) {
    for (int k = 0; k < population.length; k++) {
      population[k].set(mean);
      covariance.draw(steps[k], gaussian);
      space.step(population[k].x(), steps[k], sigma);
      batch.add(population[k]);
    }
  }

  @Override
  public boolean tell(List<Solution> batch) {
    for (int k = 0; k < population.length; k++) {
      ranked[k] = k;
      fitness[k] = tchebycheff.value(population[k], normalizer);
      violations[k] = population[k].violation();
    }
    IndexSort.sort(ranked, 0, ranked.length, fitness, scratch);
    IndexSort.sort(ranked, 0, ranked.length, violations, scratch);
    Arrays.fill(meanStep, 0);
    for (int rank = 0; rank < weights.length; rank++) {
      for (int i = 0; i < n; i++) {
        meanStep[i] += weights[rank] * steps[ranked[rank]][i];
      }
    }
    space.step(mean.x(), meanStep, sigma);
    adaptCovariance(adaptSigma());
    int middle = ranked[weights.length];
    flatGenerations =
        violations[middle] == 0 && fitness[middle] - fitness[ranked[0]] < FLAT_FITNESS
            ? flatGenerations + 1
            : 0;
    return flatGenerations < 3 && sigma > MIN_SIGMA && ++generation < GENERATIONS_PER_VARIABLE * n;
  }

  /** Returns whether the step size is about right, and not still growing fast. */
  private boolean adaptSigma() {
    double rate = (muEff + 2) / (n + muEff + 5);
    double damping = 1 + rate + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1);
    System.arraycopy(meanStep, 0, spare, 0, n);
    covariance.whiten(spare);
    double squares = 0;
    for (int i = 0; i < n; i++) {
      // A step that a bound has cut can lie far outside the covariance.
      sigmaPath[i] =
          (1 - rate) * sigmaPath[i]
              + Math.sqrt(rate * (2 - rate) * muEff) * PortableMath.clamp(spare[i], -3, 3);
      squares += sigmaPath[i] * sigmaPath[i];
    }
    sigma =
        Math.min(1, sigma * PortableMath.exp(Math.min(1, rate / damping * (squares / n - 1) / 2)));
    return squares / n < 2 + 4.0 / (n + 1);
  }

  private void adaptCovariance(boolean hSigma) {
    double pathRate = (4 + muEff / n) / (n + 4 + 2 * muEff / n);
    double c1 = 2 / ((n + 1.3) * (n + 1.3) + muEff);
    double cMu = Math.min(0.9 - c1, 2 * (muEff - 2 + 1 / muEff) / ((n + 2) * (n + 2) + muEff));
    for (int i = 0; i < n; i++) {
      path[i] =
          (1 - pathRate) * path[i]
              + (hSigma ? Math.sqrt(pathRate * (2 - pathRate) * muEff) * meanStep[i] : 0);
    }
    rankOneUpdate(path, c1, Math.sqrt(1 - c1 - cMu));
    for (int rank = 0; rank < weights.length; rank++) {
      rankOneUpdate(steps[ranked[rank]], cMu * weights[rank], 1);
    }
  }

  private void rankOneUpdate(double[] step, double weight, double shrinking) {
    for (int i = 0; i < n; i++) {
      spare[i] = Math.sqrt(weight) * step[i];
    }
    covariance.update(covariance, shrinking, spare);
  }
}

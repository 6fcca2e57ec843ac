package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Directions;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.numeric.Simplex;
import java.util.Arrays;
import java.util.Optional;

/** RVEA's selection: each reference vector keeps its member of least angle-penalised distance. */
final class RveaSurvival implements Survival {
  /** No vector is squeezed further, so that none vanishes. */
  private static final double MIN_SCALE = 1e-9;

  private final Run run;
  private final double alpha;
  private final double period;
  private final boolean firstFrontOnly;
  private final NondominatedSorting fronts;
  private final TranslatedObjectives translated;
  private final double[][] lattice;
  private final double[] gaps;

  /** The cosine of a little less than half of each gap. Within that, no other vector is nearer. */
  private final double[] innerCosines;

  /** The vector of each survivor, by its place in the next pool. */
  private final int[] lastVectors;

  private final double[] point;

  private final int[] elites;
  private final int[] byFeasibility;
  private final boolean normalize;

  /** To each member's vector. The angle is slow to get, and seldom needed. */
  private final double[] cosines;

  private final double[] lengths;
  private Directions vectors;
  private int adaptations;
  private int kept;

  /**
   * Makes the selection.
   *
   * @param period the share of the budget between two fittings of the vectors; 1 for none
   * @param firstFrontOnly whether dominated members go at once
   */
  RveaSurvival(
      Run run, int size, double alpha, double period, boolean firstFrontOnly, boolean normalize) {
    this.run = run;
    this.alpha = alpha;
    this.period = normalize ? 1 : period;
    this.firstFrontOnly = firstFrontOnly;
    fronts = new NondominatedSorting(2 * size, run.objectives());
    translated = new TranslatedObjectives(2 * size, run.objectives(), normalize);
    lattice = Simplex.lattice(run.objectives(), size);
    gaps = new double[lattice.length];
    innerCosines = new double[lattice.length];
    lastVectors = new int[2 * size];
    point = new double[run.objectives()];

    elites = new int[lattice.length];
    byFeasibility = new int[2 * size];
    cosines = new double[2 * size];
    lengths = new double[2 * size];
    this.normalize = normalize;
    Arrays.fill(point, 1);
    vectors = scaledVectors(point);
  }

  private Directions scaledVectors(double[] ranges) {
    double[][] scaled = new double[lattice.length][ranges.length];
    for (int vector = 0; vector < lattice.length; vector++) {
      double[] shares = lattice[vector];
      Arrays.setAll(scaled[vector], m -> shares[m] * ranges[m]);
    }
    Directions made = new Directions(scaled);
    Arrays.setAll(gaps, vector -> Math.max(made.smallestAngle(vector), Double.MIN_NORMAL));
    Arrays.setAll(innerCosines, vector -> StrictMath.cos(0.499 * gaps[vector]) + 1e-15);
    return made;
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    int feasible = 0;
    for (int i = 0, last = count - 1; i < count; i++) {
      byFeasibility[pool[i].violation() == 0 ? feasible++ : last--] = i;
    }
    if (firstFrontOnly || (normalize && feasible > 0)) {
      fronts.sort(pool, count, 1);
      translated.translate(pool, count, fronts.sorted, fronts.lastEnd);
    } else {
      translated.translate(pool, count, byFeasibility, feasible > 0 ? feasible : count);
    }
    double spent = (double) run.evaluations() / run.budget();
    double weight = point.length * StrictMath.pow(spent, alpha);
    Arrays.fill(elites, -1);
    for (int at = 0; at < (firstFrontOnly ? fronts.lastEnd : count); at++) {
      associate(pool, firstFrontOnly ? fronts.sorted[at] : at, weight);
    }
    kept = 0;
    for (int vector = 0; vector < elites.length; vector++) {
      if (elites[vector] >= 0) {
        lastVectors[kept] = vector;
        elites[kept++] = elites[vector];
      }
    }
    if (spent < 1 && spent >= (adaptations + 1) * period) {
      adaptations = (int) (spent / period);
      adapt(pool);
    }
    return elites;
  }

  private void associate(Solution[] pool, int member, double weight) {
    double squares = 0;
    for (int m = 0; m < point.length; m++) {
      point[m] = translated.columns[m][member];
      squares += point[m] * point[m];
    }
    lengths[member] = Math.sqrt(squares);
    int vector = lastVectors[member];
    double along = vectors.projection(point, vector);
    if (along <= innerCosines[vector] * lengths[member]) {
      vector = vectors.nearest(point);
      along = vectors.projection(point, vector);
    }
    cosines[member] = squares == 0 ? 1 : along / lengths[member];
    int elite = elites[vector];
    if (elite < 0
        || (pool[member].violation() == pool[elite].violation()
            ? hasLowerPenalty(member, elite, weight / gaps[vector])
            : pool[member].violation() < pool[elite].violation())) {
      elites[vector] = member;
    }
  }

  private boolean hasLowerPenalty(int one, int other, double perRadian) {
    boolean shorter = lengths[one] < lengths[other];
    return shorter == (cosines[one] >= cosines[other])
        ? shorter
        : anglePenalisedDistance(one, perRadian) < anglePenalisedDistance(other, perRadian);
  }

  private double anglePenalisedDistance(int member, double perRadian) {
    return (1 + perRadian * StrictMath.acos(PortableMath.clamp(cosines[member], -1, 1)))
        * lengths[member];
  }

  /** Stretches the vectors by the ranges of the feasible survivors. */
  private void adapt(Solution[] pool) {
    int[] feasible = Arrays.stream(elites, 0, kept).filter(i -> pool[i].violation() == 0).toArray();
    double[] ranges =
        Arrays.stream(translated.columns)
            .mapToDouble(
                column -> Arrays.stream(feasible).mapToDouble(i -> column[i]).max().orElse(0))
            .toArray();
    double widest = Arrays.stream(ranges).max().orElseThrow();
    if (widest > 0) {
      vectors =
          scaledVectors(
              Arrays.stream(ranges).map(range -> Math.max(range / widest, MIN_SCALE)).toArray());
    }
  }

  @Override
  public int survivorCount(int wanted) {
    return kept;
  }

  @Override
  public Optional<String> warning() {
    return translated.warning();
  }
}

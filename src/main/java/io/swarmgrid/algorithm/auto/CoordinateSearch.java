package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Searches the whole range of one variable after another. It scans the line, more finely if that
 * shows several local minima, and then tries the vertices of parabolas through them. Where
 * variables act separately, one sweep leaves any local front behind.
 */
final class CoordinateSearch implements LocalSearch {
  private static final int SCAN = 16;
  private static final int MAX_SCANS = 3;
  private static final int REFINEMENTS = 3;

  /** Puts every infeasible point behind the feasible ones that matter. */
  private static final double PENALTY = 1000;

  private final DecisionSpace space;
  private final RandomStream random;
  private final Tchebycheff tchebycheff;
  private final Solution best;
  private final Solution[] trials;
  private final int[] order;

  /** The samples of the line, in ascending order: shares of the range, and their values. */
  private final double[] positions = new double[1 + SCAN * (MAX_SCANS + REFINEMENTS)];

  private final double[] values = new double[positions.length];
  private final double[] vertices = new double[positions.length];
  private final double[] depths = new double[positions.length];
  private final int[] deepest = new int[positions.length];
  private final int[] scratch = new int[positions.length];
  private Normalizer normalizer;
  private int samples;
  private int swept;
  private int scans;
  private int refinements;
  private double offset;

  CoordinateSearch(Run run, DecisionSpace space) {
    this.space = space;
    random = run.random();
    tchebycheff = new Tchebycheff(run.objectives());
    normalizer = new Normalizer(run.objectives());
    best = new Solution(run.variables(), run.objectives());
    trials = Stream.generate(best::copy).limit(SCAN).toArray(Solution[]::new);
    order = space.reals.clone();
  }

  @Override
  public void start(Normalizer given, Archive leaders) {
    normalizer = given;
    tchebycheff.setRandomDirection(1, random);
    best.set(tchebycheff.best(leaders, normalizer));
    swept = 0;
    startLine();
  }

  private void startLine() {
    int drawn = swept + random.nextInt(order.length - swept);
    int variable = order[drawn];
    order[drawn] = order[swept];
    order[swept] = variable;
    samples = 0;
    scans = 0;
    refinements = 0;
    offset = random.nextDouble() / MAX_SCANS - 0.5;
    addSample(best);
  }

  @Override
  public void ask(List<Solution> batch) {
    int minima = findMinima();
    if (scans == 0 || (scans < MAX_SCANS && refinements == 0 && minima > 1)) {
      for (int k = 0; k < SCAN; k++) {
        add(batch, (k + offset + (double) scans / MAX_SCANS) / (SCAN - 1));
      }
      scans++;
    } else {
      for (int k = 0; k < Math.min(minima, SCAN >> refinements); k++) {
        add(batch, vertices[deepest[k]]);
      }
      refinements++;
    }
  }

  private void add(List<Solution> batch, double position) {
    int i = order[swept];
    Solution trial = trials[batch.size()];
    trial.set(best);
    trial.x()[i] = space.box.clip(i, space.box.lower()[i] + position * space.box.range(i));
    batch.add(trial);
  }

  /** Fits a parabola at each sample that is below its neighbours, and orders those by depth. */
  private int findMinima() {
    int minima = 0;
    for (int k = 1; k < samples - 1; k++) {
      if (values[k] < values[k - 1] && values[k] <= values[k + 1]) {
        double left = positions[k - 1];
        double slope = (values[k] - values[k - 1]) / (positions[k] - left);
        double curvature =
            ((values[k + 1] - values[k]) / (positions[k + 1] - positions[k]) - slope)
                / (positions[k + 1] - left);
        double vertex = (left + positions[k] - slope / curvature) / 2;
        if (vertex > left && vertex < positions[k + 1] && vertex != positions[k]) {
          vertices[minima] = vertex;
          depths[minima] =
              values[k - 1] + (vertex - left) * (slope + curvature * (vertex - positions[k]));
          deepest[minima] = minima;
          minima++;
        }
      }
    }
    IndexSort.sort(deepest, 0, minima, depths, scratch);
    return minima;
  }

  @Override
  public boolean tell(List<Solution> batch) {
    for (int k = 0; k < batch.size(); k++) {
      if (addSample(batch.get(k)) < penalisedValue(best)) {
        best.set(batch.get(k));
      }
    }
    if (refinements == REFINEMENTS || batch.isEmpty()) {
      if (++swept == order.length) {
        return false;
      }
      startLine();
    }
    return true;
  }

  private double penalisedValue(Solution solution) {
    return tchebycheff.value(solution, normalizer)
        + (solution.violation() > 0
            ? PENALTY * (1 + PortableMath.log(1 + solution.violation()))
            : 0);
  }

  /** Puts a solution among the samples, and returns its value. */
  private double addSample(Solution solution) {
    int i = order[swept];
    double position = (solution.x()[i] - space.box.lower()[i]) / space.box.range(i);
    double value = penalisedValue(solution);
    int at = ~Arrays.binarySearch(positions, 0, samples, position + 0.0);
    if (at >= 0) {
      System.arraycopy(positions, at, positions, at + 1, samples - at);
      System.arraycopy(values, at, values, at + 1, samples - at);
      positions[at] = position + 0.0;
      values[at] = value;
      samples++;
    }
    return value;
  }
}

package io.swarmgrid.algorithm.auto;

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
 * shows several dips, and then tries the vertices of parabolas through the dips. Where variables
 * act separately, one sweep leaves any local front behind.
 */
final class LineScout implements Scout {
  private static final int SCAN = 16;
  private static final int MOST_SCANS = 3;
  private static final int REFINEMENTS = 3;

  /** Puts every infeasible point behind the feasible ones that matter. */
  private static final double PENALTY = 1000;

  private final Space space;
  private final RandomStream random;
  private final Aim aim;
  private final double[] shares;
  private final Solution best;
  private final Solution[] trials;
  private final int[] order;

  /** The samples of the line, in ascending order: shares of the range, and what they miss by. */
  private final double[] places = new double[1 + SCAN * (MOST_SCANS + REFINEMENTS)];

  private final double[] misses = new double[places.length];
  private final double[] vertices = new double[places.length];
  private final double[] depths = new double[places.length];
  private final int[] deepest = new int[places.length];
  private final int[] scratch = new int[places.length];
  private Frame frame;
  private int samples;
  private int swept;
  private int scans;
  private int refinements;
  private double offset;

  LineScout(Run run, Space space) {
    this.space = space;
    random = run.random();
    aim = new Aim(run.objectives());
    frame = new Frame(run.objectives());
    shares = new double[run.objectives()];
    best = new Solution(run.variables(), run.objectives());
    trials = Stream.generate(best::copy).limit(SCAN).toArray(Solution[]::new);
    order = space.reals.clone();
  }

  @Override
  public void start(Frame given, Archive leaders) {
    frame = given;
    Scout.aimAnywhere(aim, shares, 1, random);
    best.set(Scout.nearest(leaders, aim, frame));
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
    offset = random.nextDouble() / MOST_SCANS - 0.5;
    note(best);
  }

  @Override
  public void propose(List<Solution> batch) {
    int dips = findDips();
    if (scans == 0 || (scans < MOST_SCANS && refinements == 0 && dips > 1)) {
      for (int k = 0; k < SCAN; k++) {
        add(batch, (k + offset + (double) scans / MOST_SCANS) / (SCAN - 1));
      }
      scans++;
    } else {
      for (int k = 0; k < Math.min(dips, SCAN >> refinements); k++) {
        add(batch, vertices[deepest[k]]);
      }
      refinements++;
    }
  }

  private void add(List<Solution> batch, double place) {
    int i = order[swept];
    Solution trial = trials[batch.size()];
    trial.set(best);
    trial.x()[i] = space.box.clip(i, space.box.lower()[i] + place * space.box.range(i));
    batch.add(trial);
  }

  /** Fits a parabola at each sample that is below its neighbours, and orders those by depth. */
  private int findDips() {
    int dips = 0;
    for (int k = 1; k < samples - 1; k++) {
      if (misses[k] < misses[k - 1] && misses[k] <= misses[k + 1]) {
        double left = places[k - 1];
        double slope = (misses[k] - misses[k - 1]) / (places[k] - left);
        double bend =
            ((misses[k + 1] - misses[k]) / (places[k + 1] - places[k]) - slope)
                / (places[k + 1] - left);
        double vertex = (left + places[k] - slope / bend) / 2;
        if (vertex > left && vertex < places[k + 1] && vertex != places[k]) {
          vertices[dips] = vertex;
          depths[dips] = misses[k - 1] + (vertex - left) * (slope + bend * (vertex - places[k]));
          deepest[dips] = dips;
          dips++;
        }
      }
    }
    IndexSort.sort(deepest, 0, dips, depths, scratch);
    return dips;
  }

  @Override
  public boolean hear(List<Solution> batch) {
    for (int k = 0; k < batch.size(); k++) {
      if (note(batch.get(k)) < miss(best)) {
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

  private double miss(Solution solution) {
    return aim.miss(solution, frame)
        + (solution.violation() > 0
            ? PENALTY * (1 + PortableMath.log(1 + solution.violation()))
            : 0);
  }

  /** Puts a solution among the samples, and returns its miss. */
  private double note(Solution solution) {
    int i = order[swept];
    double place = (solution.x()[i] - space.box.lower()[i]) / space.box.range(i);
    double miss = miss(solution);
    int at = ~Arrays.binarySearch(places, 0, samples, place + 0.0);
    if (at >= 0) {
      System.arraycopy(places, at, places, at + 1, samples - at);
      System.arraycopy(misses, at, misses, at + 1, samples - at);
      places[at] = place + 0.0;
      misses[at] = miss;
      samples++;
    }
    return miss;
  }
}

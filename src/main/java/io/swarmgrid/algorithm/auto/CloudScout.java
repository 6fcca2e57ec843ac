package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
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
final class CloudScout implements Scout {
  private static final double FIRST_SIZE = 0.2;
  private static final double LEAST_SIZE = 1e-9;

  /** A search ends when the better half of the cloud has thrice lain within this. */
  private static final double FLAT = 0.003;

  private static final int STEPS_PER_VARIABLE = 30;

  private final Space space;
  private final RandomStream random;
  private final GaussianSampler gaussian;
  private final Aim aim;
  private final double[] shares;
  private final int n;
  private final Solution mean;
  private final Solution[] cloud;
  private final double[][] steps;
  private final double[] misses;
  private final double[] violations;
  private final int[] ranked;
  private final int[] scratch;
  private final double[] weights;

  /** The effective number of parents. */
  private final double mass;

  private final Covariance covariance;
  private final double[] path;
  private final double[] whitePath;
  private final double[] shift;
  private final double[] spare;
  private Frame frame;
  private double size;
  private int starts;
  private int age;
  private int flat;

  CloudScout(Run run, Space space) {
    this.space = space;
    random = run.random();
    gaussian = new GaussianSampler(random);
    aim = new Aim(run.objectives());
    frame = new Frame(run.objectives());
    shares = new double[run.objectives()];
    n = space.reals.length;
    int count = 6 + (int) (7 * PortableMath.log(n));
    mean = new Solution(run.variables(), run.objectives());
    cloud = Stream.generate(mean::copy).limit(count).toArray(Solution[]::new);
    steps = new double[count][n];
    misses = new double[count];
    violations = new double[count];
    ranked = new int[count];
    scratch = new int[count];
    double[] raw =
        IntStream.rangeClosed(1, count / 2)
            .mapToDouble(rank -> PortableMath.log((count + 1) / 2.0 / rank))
            .toArray();
    double sum = Arrays.stream(raw).reduce(0, Double::sum);
    weights = Arrays.stream(raw).map(weight -> weight / sum).toArray();
    mass = 1 / Points.squaredDistance(weights, new double[weights.length]);
    covariance = new Covariance(n);
    path = new double[n];
    whitePath = new double[n];
    shift = new double[n];
    spare = new double[n];
  }

  @Override
  public void start(Frame given, Archive leaders) {
    frame = given;
    int turn = starts++ % (shares.length + 1);
    if (turn < shares.length) {
      aim.at(turn, 0.01);
    } else {
      Scout.aimAnywhere(aim, shares, 0.1, random);
    }
    mean.set(Scout.nearest(leaders, aim, frame));
    if (random.nextInt(2) == 0) {
      for (int i : space.reals) {
        mean.x()[i] = random.uniform(space.box.lower()[i], space.box.upper()[i]);
      }
    }
    covariance.reset();
    Arrays.fill(path, 0);
    Arrays.fill(whitePath, 0);
    size = FIRST_SIZE;
    age = 0;
    flat = 0;
  }

  @Override
  public void propose(List<Solution> batch) {
    for (int k = 0; k < cloud.length; k++) {
      cloud[k].set(mean);
      covariance.draw(steps[k], gaussian);
      space.step(cloud[k].x(), steps[k], size);
      batch.add(cloud[k]);
    }
  }

  @Override
  public boolean hear(List<Solution> batch) {
    for (int k = 0; k < cloud.length; k++) {
      ranked[k] = k;
      misses[k] = aim.miss(cloud[k], frame);
      violations[k] = cloud[k].violation();
    }
    IndexSort.sort(ranked, 0, ranked.length, misses, scratch);
    IndexSort.sort(ranked, 0, ranked.length, violations, scratch);
    Arrays.fill(shift, 0);
    for (int rank = 0; rank < weights.length; rank++) {
      for (int i = 0; i < n; i++) {
        shift[i] += weights[rank] * steps[ranked[rank]][i];
      }
    }
    space.step(mean.x(), shift, size);
    learnShape(learnSize());
    int middle = ranked[weights.length];
    flat = violations[middle] == 0 && misses[middle] - misses[ranked[0]] < FLAT ? flat + 1 : 0;
    return flat < 3 && size > LEAST_SIZE && ++age < STEPS_PER_VARIABLE * n;
  }

  /** Returns whether the size is about right, and not still growing fast. */
  private boolean learnSize() {
    double rate = (mass + 2) / (n + mass + 5);
    double damping = 1 + rate + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1);
    System.arraycopy(shift, 0, spare, 0, n);
    covariance.whiten(spare);
    double squares = 0;
    for (int i = 0; i < n; i++) {
      // A step that a bound has cut can lie far outside the covariance.
      whitePath[i] =
          (1 - rate) * whitePath[i]
              + Math.sqrt(rate * (2 - rate) * mass) * PortableMath.clamp(spare[i], -3, 3);
      squares += whitePath[i] * whitePath[i];
    }
    size =
        Math.min(1, size * PortableMath.exp(Math.min(1, rate / damping * (squares / n - 1) / 2)));
    return squares / n < 2 + 4.0 / (n + 1);
  }

  private void learnShape(boolean settled) {
    double pathRate = (4 + mass / n) / (n + 4 + 2 * mass / n);
    double fromPath = 2 / ((n + 1.3) * (n + 1.3) + mass);
    double fromCloud =
        Math.min(0.9 - fromPath, 2 * (mass - 2 + 1 / mass) / ((n + 2) * (n + 2) + mass));
    for (int i = 0; i < n; i++) {
      path[i] =
          (1 - pathRate) * path[i]
              + (settled ? Math.sqrt(pathRate * (2 - pathRate) * mass) * shift[i] : 0);
    }
    absorb(path, fromPath, Math.sqrt(1 - fromPath - fromCloud));
    for (int rank = 0; rank < weights.length; rank++) {
      absorb(steps[ranked[rank]], fromCloud * weights[rank], 1);
    }
  }

  private void absorb(double[] step, double weight, double shrinking) {
    for (int i = 0; i < n; i++) {
      spare[i] = Math.sqrt(weight) * step[i];
    }
    covariance.update(covariance, shrinking, spare);
  }
}

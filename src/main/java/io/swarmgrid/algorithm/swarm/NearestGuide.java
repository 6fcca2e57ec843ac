package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Solution;

/** Leads a particle to the member that is nearest to it, in objectives or in sigma values. */
final class NearestGuide implements Guide {
  private final boolean bySigma;
  private final boolean normalize;
  private Normalizer normalizer = new Normalizer(0);
  private double[] keys = new double[0];
  private double[] key = new double[0];

  private NearestGuide(boolean bySigma, boolean normalize) {
    this.bySigma = bySigma;
    this.normalize = normalize;
  }

  static NearestGuide closest(boolean normalize) {
    return new NearestGuide(false, normalize);
  }

  /**
   * Sigma is the vector of pairwise differences of the shares u = f^2 / sum(f^2). Shares sum to
   * one, so the squared distance between two sigmas is M times that between the shares, which stand
   * in.
   */
  static NearestGuide sigma(boolean normalize) {
    return new NearestGuide(true, normalize);
  }

  @Override
  public void start(Flock flock) {
    key = new double[flock.run.objectives()];
    normalizer = new Normalizer(key.length);
  }

  @Override
  public void beforeStep(Flock flock) {
    if (normalize) {
      flock.leaders.fit(normalizer);
    }
    int needed = flock.leaders.size() * key.length;
    if (keys.length < needed) {
      keys = new double[2 * needed];
    }
    for (int i = 0; i < flock.leaders.size(); i++) {
      describe(flock.leaders.get(i).f(), keys, i * key.length);
    }
  }

  @Override
  public Solution leader(Particle particle, Flock flock) {
    describe(particle.now.f(), key, 0);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, members = flock.leaders.size(); i < members; i++) {
      int at = i * key.length;
      double first = keys[at] - key[0];
      double second = keys[at + 1] - key[1];
      double distance = first * first + second * second;
      for (int m = 2; m < key.length; m++) {
        distance += (keys[at + m] - key[m]) * (keys[at + m] - key[m]);
      }
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return flock.leaders.get(nearest);
  }

  private void describe(double[] f, double[] into, int at) {
    double squares = 0;
    for (int m = 0; m < f.length; m++) {
      into[at + m] = normalizer.normalize(m, f[m]);
      squares += into[at + m] * into[at + m];
    }
    for (int m = at; bySigma && m < at + f.length; m++) {
      into[m] = squares > 0 ? into[m] * into[m] / squares : 1.0 / f.length;
    }
  }
}

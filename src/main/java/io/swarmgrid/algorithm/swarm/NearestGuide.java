package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** Leads a particle to the member that is nearest to it, in objectives or in sigma values. */
final class NearestGuide implements Guide {
  private final boolean bySigma;
  private double[] keys = new double[0];
  private double[] key = new double[0];

  private NearestGuide(boolean bySigma) {
    this.bySigma = bySigma;
  }

  static NearestGuide closest() {
    return new NearestGuide(false);
  }

  /**
   * Sigma is the vector of pairwise differences of the shares u = f^2 / sum(f^2). Shares sum to
   * one, so the squared distance between two sigmas is M times that between the shares, which stand
   * in.
   */
  static NearestGuide sigma() {
    return new NearestGuide(true);
  }

  @Override
  public void start(Flock flock) {
    key = new double[flock.run.objectives()];
  }

  @Override
  public void beforeStep(Flock flock) {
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
    for (double value : f) {
      squares += value * value;
    }
    for (int m = 0; m < f.length; m++) {
      into[at + m] = !bySigma ? f[m] : squares > 0 ? f[m] * f[m] / squares : 1.0 / f.length;
    }
  }
}

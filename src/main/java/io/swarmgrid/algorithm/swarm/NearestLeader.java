package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Solution;

/** Leads a particle to the member that is nearest to it, in objectives or in sigma values. */
final class NearestLeader implements LeaderSelection {
  private final boolean bySigma;

  private double[] keys = new double[0];
  private double[] key = new double[0];

  private NearestLeader(boolean bySigma) {
    this.bySigma = bySigma;
  }

  static NearestLeader closest() {
    return new NearestLeader(false);
  }

  /**
   * Sigma is the vector of pairwise differences of the shares u = f^2 / sum(f^2). Shares sum to
   * one, so the squared distance between two sigmas is M times that between the shares, which stand
   * in.
   */
  static NearestLeader sigma() {
    return new NearestLeader(true);
  }

  @Override
  public void start(SwarmState state) {
    key = new double[state.run.objectives()];
  }

  @Override
  public void beforeStep(SwarmState state) {

    int needed = state.leaders.size() * key.length;
    if (keys.length < needed) {
      keys = new double[2 * needed];
    }
    for (int i = 0; i < state.leaders.size(); i++) {
      computeKey(state.leaders.get(i).f(), state.normalizer, keys, i * key.length);
    }
  }

  @Override
  public Solution select(Particle particle, SwarmState state) {
    computeKey(particle.current.f(), state.normalizer, key, 0);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, members = state.leaders.size(); i < members; i++) {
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
    return state.leaders.get(nearest);
  }

  private void computeKey(double[] f, Normalizer normalizer, double[] into, int at) {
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

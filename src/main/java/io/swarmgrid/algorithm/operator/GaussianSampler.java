package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;

/**
 * Normal deviates in bulk: both of each pair from Box and Muller's transform, with the fast
 * portable functions.
 */
public final class GaussianSampler {
  private final RandomStream random;
  private double spare = Double.NaN;

  public GaussianSampler(RandomStream random) {
    this.random = random;
  }

  public double next() {
    double kept = spare;
    if (!Double.isNaN(kept)) {
      spare = Double.NaN;
      return kept;
    }
    double radius = Math.sqrt(-2 * PortableMath.log(1 - random.nextDouble()));
    double angle = 2 * random.nextDouble();
    spare = radius * PortableMath.sinPi(angle);
    return radius * PortableMath.cosPi(angle);
  }
}

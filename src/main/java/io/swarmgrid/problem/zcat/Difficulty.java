package io.swarmgrid.problem.zcat;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.numeric.PortableMath;

/**
 * ZCAT's functions Z, by their level from 1: how far some offsets from the optimum put an objective
 * from the front.
 */
enum Difficulty {
  SQUARES,
  GREATEST,
  MULTIMODAL,
  MULTIMODAL_GREATEST,
  DECEPTIVE,
  DECEPTIVE_GREATEST;

  /** Takes every {@code stride}-th offset of a range. */
  double of(double[] w, int from, int to, int stride) {
    int count = (to - from + stride - 1) / stride;
    double squares = 0;
    double greatest = 0;
    double lengths = 0;
    double cosines = 0;
    double roots = 0;
    for (int i = from; i < to; i += stride) {
      double length = Math.abs(w[i]);
      squares += length * length;
      greatest = length > greatest ? length : greatest;
      lengths += length;
      cosines += this == SQUARES || this == GREATEST ? 0 : cosPi(9 * length);
      roots += this == DECEPTIVE ? PortableMath.pow(length, 0.002) : 0;
    }
    return switch (this) {
      case SQUARES -> 10 * squares / count;
      case GREATEST -> 10 * greatest;
      case MULTIMODAL -> rastrigin(squares / count, cosines / count);
      case MULTIMODAL_GREATEST -> ackley(greatest, cosines / count);
      case DECEPTIVE -> 10 * roots / count - 0.7 * rastrigin(squares / count, cosines / count);
      case DECEPTIVE_GREATEST ->
          10 * PortableMath.pow(lengths / count, 0.002) - 0.7 * ackley(greatest, cosines / count);
    };
  }

  private static double rastrigin(double square, double cosine) {
    return 10 * (square + (1 - cosine)) / 3;
  }

  private static double ackley(double greatest, double cosine) {
    return 5
        / (Math.E - 1)
        * (PortableMath.exp(Math.sqrt(greatest))
            - 1
            + Math.E * (1 - PortableMath.exp((cosine - 1) / 2)));
  }
}

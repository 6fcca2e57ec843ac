package io.swarmgrid.problem.lsmop;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.numeric.PortableMath;

/**
 * The single-objective functions that LSMOP puts on groups of variables. Each is 0 at its optimum.
 */
enum Landscape {
  SPHERE,
  SCHWEFEL,
  ROSENBROCK,
  RASTRIGIN,
  GRIEWANK,
  ACKLEY;

  /** Returns the value of a range of variables. */
  double of(double[] y, int from, int to, double[] inverseRoots) {
    return switch (this) {
      case SPHERE -> squares(y, from, to);
      case SCHWEFEL -> {
        double greatest = 0;
        for (int i = from; i < to; i++) {
          greatest = Math.max(greatest, Math.abs(y[i]));
        }
        yield greatest;
      }
      case ROSENBROCK -> {
        double sum = 0;
        for (int i = from; i < to - 1; i++) {
          double valley = y[i] * y[i] - y[i + 1];
          sum += 100 * valley * valley + (y[i] - 1) * (y[i] - 1);
        }
        yield sum;
      }
      case RASTRIGIN -> squares(y, from, to) + 10 * (to - from - cosines(y, from, to));
      case GRIEWANK -> {
        double product = 1;
        for (int i = from; i < to; i++) {
          product *= cosPi(y[i] * inverseRoots[i - from]);
        }
        yield squares(y, from, to) / 4000 + (1 - product);
      }
      case ACKLEY ->
          20 * (1 - PortableMath.exp(-0.2 * Math.sqrt(squares(y, from, to) / (to - from))))
              + Math.E * (1 - PortableMath.exp(cosines(y, from, to) / (to - from) - 1));
    };
  }

  private static double squares(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += y[i] * y[i];
    }
    return sum;
  }

  private static double cosines(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += cosPi(2 * y[i]);
    }
    return sum;
  }
}

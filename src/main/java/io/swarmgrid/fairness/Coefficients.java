package io.swarmgrid.fairness;

import io.swarmgrid.numeric.PortableMath;
import java.util.function.DoubleUnaryOperator;

/** The uniform ranges from which a swarm draws c1, c2 and its momentum beta. */
public record Coefficients(double cMin, double cMax, double betaMin, double betaMax) {
  /** SMPSO's, which has no momentum. */
  public static final Coefficients SMPSO = new Coefficients(1.5, 2.5, 0, 0);

  /** SMPSO's with the full range of momentum. */
  public static final Coefficients NAIVE = new Coefficients(1.5, 2.5, 0, 1);

  /** FCPSO's: the greatest c is the root of equation 40. */
  public static final Coefficients FAIR = new Coefficients(1, 1.7336009888787576, 0, 1);

  /** The greatest c that is accepted. */
  public static final double C_LIMIT = 100;

  private static final int PANELS = 64;
  private static final double[] GAUSS_NODES = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** Returns the chance of constriction less one half, taking c1 + c2 as uniform like the paper. */
  public double mu() {
    return unfairness(tail -> tail);
  }

  /** Returns the same for c1 + c2 as it is really drawn: triangular. */
  public double muDrawn() {
    return unfairness(tail -> tail < 0.5 ? 2 * tail * tail : 1 - 2 * (1 - tail) * (1 - tail));
  }

  /**
   * Averages over beta the chance that phi exceeds 4 / (1 + beta). The integrand is smooth between
   * the betas at which that threshold meets phi's least, middle and greatest value. Quadrature
   * serves all ranges alike, where the closed forms cancel badly on narrow ones.
   *
   * @param chanceOfTail the chance that phi lies in a given upper share of its range
   */
  private double unfairness(DoubleUnaryOperator chanceOfTail) {
    if (betaMin == betaMax) {
      return chanceOfTail.applyAsDouble(tail(betaMin)) - 0.5;
    }
    double integral = 0;
    double from = betaMin;
    for (double kink : new double[] {2 / cMax - 1, 4 / (cMin + cMax) - 1, 2 / cMin - 1, betaMax}) {
      double to = PortableMath.clamp(kink, from, betaMax);
      double width = (to - from) / PANELS;
      for (int panel = 0; panel < PANELS; panel++) {
        for (int node = 0; node < GAUSS_NODES.length; node++) {
          double beta = from + width * (panel + 0.5 + 0.5 * GAUSS_NODES[node]);
          integral += width * GAUSS_WEIGHTS[node] * chanceOfTail.applyAsDouble(tail(beta));
        }
      }
      from = to;
    }
    // Rounding away the quadrature's own error makes a fair swarm's unfairness exactly 0.
    return Math.rint((integral / (betaMax - betaMin) - 0.5) * 1e13) / 1e13 + 0.0;
  }

  private double tail(double beta) {
    if (cMin == cMax) {
      return Constriction.active(2 * cMin, beta) ? 1 : 0;
    }
    return PortableMath.clamp((cMax - 2 / (1 + beta)) / (cMax - cMin), 0, 1);
  }
}

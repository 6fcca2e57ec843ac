package io.swarmgrid.fairness;

/** The factor that keeps a particle's motion from exploding. */
public final class Constriction {
  private Constriction() {}

  /** Returns whether a step with {@code phi = c1 + c2} and momentum beta is constricted. */
  public static boolean active(double phi, double beta) {
    return phi * (1 + beta) > 4;
  }

  /** Returns equation 23, which is negative when active; at beta = 0 it is SMPSO's equation 7. */
  public static double factor(double phi, double beta) {
    return active(phi, beta) ? 2 / (2 - phi - Math.sqrt(phi * (phi - 4 * (1 - beta)))) : 1;
  }
}

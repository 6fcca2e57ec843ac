package io.swarmgrid.problem;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.OpenSettings;

/**
 * What cos(x pi / 2) gives for a position x on its upper bound, 1.
 *
 * <p>Other tools round pi first, and get 6e-17. The objectives that should vanish there then still
 * depend on the later positions, so that points on the bound rarely dominate each other, however
 * far they are from the front.
 */
public enum Cosine {
  EXACT(0),
  ORDINARY(StrictMath.cos(Math.PI / 2));

  /** The name of the parameter. */
  public static final String PARAMETER = "exact-cosine";

  private final double atRightAngle;

  Cosine(double atRightAngle) {
    this.atRightAngle = atRightAngle;
  }

  /** Declares the parameter. */
  public static Cosine of(Settings settings) {
    return of(settings, true);
  }

  /**
   * Declares the parameter for any member of a suite, so that a job can give it to all of them. A
   * member that does not use it keeps its runs.
   */
  public static Cosine of(Settings settings, boolean used) {
    boolean exact =
        settings.flag(
            PARAMETER,
            true,
            used
                ? "whether cos(pi / 2) is 0; with false it is 6.123e-17, as in other tools, which"
                    + " can change results: see docs/bounds.md"
                : "has no effect, since no position reaches cos(pi / 2)");
    if (!used && settings instanceof OpenSettings open) {
      open.ignore(PARAMETER);
    }
    return exact ? EXACT : ORDINARY;
  }

  /** Returns cos(x pi / 2). */
  public double ofQuarterTurns(double x) {
    return x == 1 ? atRightAngle : cosPi(0.5 * x);
  }
}

package io.swarmgrid.fairness;

import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A family of coefficient ranges with one member for each unfairness that it reaches. */
public enum Scheme {
  /** Equation 39: c from 1 to x, with the full range of momentum. */
  PHI(1, 2, "above -0.5 and at most 0.1137"),
  /** Equation 32: SMPSO's c, with momentum from 0 to x. */
  BETA(0, 1, "above 0 and at most 0.4246"),
  /** FCPSO's range of c moved to start at x, which reaches every unfairness. */
  SLIDE(2 - Coefficients.FAIR.cMax(), 2, "from -0.5 to 0.5");

  private final double least;
  private final double most;
  private final String reach;

  Scheme(double least, double most, String reach) {
    this.least = least;
    this.most = most;
    this.reach = reach;
  }

  /** Returns the names that jobs and commands use. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Scheme::label).toList();
  }

  /** Returns the scheme of one of the {@link #labels}. */
  public static Scheme of(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** Returns the scheme that the paper's Figure 7 uses on this side of fairness. */
  public static Scheme defaultFor(double mu) {
    return mu <= 0 ? PHI : BETA;
  }

  /** Returns the name that jobs and commands use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns why this scheme cannot give an unfairness, if it cannot. */
  public Optional<String> objection(double mu) {
    boolean reached = mu <= at(most).mu() && (this == SLIDE ? mu >= -0.5 : mu > at(least).mu());
    return reached
        ? Optional.empty()
        : Optional.of(
            "the scheme %s reaches a mu %s, not %s. The scheme slide reaches all from -0.5 to 0.5."
                .formatted(label(), reach, Numbers.exact(mu)));
  }

  /** Returns the ranges with an unfairness that this scheme reaches. */
  public Coefficients ranges(double mu) {
    if (mu == 0 && this != BETA) {
      return Coefficients.FAIR;
    }
    return at(mu == 0.5 ? most : Bisection.first(least, most, x -> at(x).mu() >= mu));
  }

  private Coefficients at(double x) {
    return switch (this) {
      case PHI -> new Coefficients(1, x, 0, 1);
      case BETA -> new Coefficients(1.5, 2.5, 0, x);
      case SLIDE -> new Coefficients(x, x + (Coefficients.FAIR.cMax() - 1), 0, 1);
    };
  }
}

package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.fairness.Coefficients;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ranges of a multi-guide swarm's inertia and its own, social and archive accelerations. */
record MgpsoCoefficients(Range w, Range c1, Range c2, Range c3) {
  private static final int LAMBDAS_TRIED = 1000;
  private static final int SAMPLES_TRIED = 1000;
  private static final int SAMPLES_NEEDED = 10;

  /** The coefficients of one run. */
  record Drawn(double w, double c1, double c2, double c3) {
    /** Two stable lambdas of a grid span an interval, so that {@link #lambda} soon finds one. */
    boolean canBeStable() {
      return IntStream.range(0, LAMBDAS_TRIED)
              .filter(i -> stable(w, c1, c2, c3, (i + 0.5) / LAMBDAS_TRIED))
              .limit(2)
              .count()
          == 2;
    }

    /** Draws a particle's lambda. */
    double lambda(RandomStream random) {
      while (true) {
        double lambda = random.nextDouble();
        if (stable(w, c1, c2, c3, lambda)) {
          return lambda;
        }
      }
    }
  }

  /**
   * Declares the ranges, with Boshoff's Table I as defaults, and refuses those that are hardly ever
   * stable.
   */
  static MgpsoCoefficients of(Settings settings) {
    double limit = Coefficients.C_LIMIT;
    MgpsoCoefficients ranges =
        new MgpsoCoefficients(
            Range.of(settings, "inertia", 0.4, 0.5, 1, "inertia weight"),
            Range.of(settings, "c1", 1.5, 2.1, limit, "pull of the personal best"),
            Range.of(settings, "c2", 0.8, 1.4, limit, "pull of the neighbourhood best"),
            Range.of(settings, "c3", 1.5, 2.1, limit, "pull of the archive"));
    RandomStream probe = new RandomStream(1);
    if (Stream.generate(() -> ranges.drawAny(probe))
            .limit(SAMPLES_TRIED)
            .filter(Drawn::canBeStable)
            .limit(SAMPLES_NEEDED)
            .count()
        < SAMPLES_NEEDED) {
      throw settings.refuse(
          Stream.of("inertia-max", "c1-max", "c2-max", "c3-max")
              .filter(settings::given)
              .findFirst()
              .orElse("c1-max"),
          "under 1% of the weights in these ranges meet the stability condition with any lambda."
              + " Lower the inertia or the accelerations.");
    }
    return ranges;
  }

  /** Boshoff's condition 1. */
  static boolean stable(double w, double c1, double c2, double c3, double lambda) {
    double social = lambda * c2;
    double archive = (1 - lambda) * c3;
    double sum = c1 + social + archive;
    double squares = c1 * c1 + social * social + archive * archive;
    return sum < 4 * (1 - w * w) / (1 - w + squares * (1 + w) / (3 * sum * sum));
  }

  /** Draws coefficients again and again until some lambda makes them stable. */
  Drawn draw(RandomStream random) {
    Drawn drawn = drawAny(random);
    while (!drawn.canBeStable()) {
      drawn = drawAny(random);
    }
    return drawn;
  }

  private Drawn drawAny(RandomStream random) {
    return new Drawn(w.draw(random), c1.draw(random), c2.draw(random), c3.draw(random));
  }
}

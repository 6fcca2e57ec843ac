package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Settings;
import io.swarmgrid.fairness.Coefficients;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ranges of a multi-guide swarm's inertia and its own, social and archive accelerations. */
record GuideWeights(Range w, Range c1, Range c2, Range c3) {
  private static final int LAMBDAS_TRIED = 1000;

  /** Declares the ranges, with Boshoff's Table I as defaults, and refuses unstable ones. */
  static GuideWeights of(Settings settings) {
    double limit = Coefficients.C_LIMIT;
    GuideWeights weights =
        new GuideWeights(
            Range.of(settings, "inertia", 0.4, 0.5, 1, "inertia weight"),
            Range.of(settings, "c1", 1.5, 2.1, limit, "pull of the personal best"),
            Range.of(settings, "c2", 0.8, 1.4, limit, "pull of the neighbourhood best"),
            Range.of(settings, "c3", 1.5, 2.1, limit, "pull of the archive"));
    // Two hits mean an interval of stable lambdas, so that drawing until stable soon ends.
    long hits =
        IntStream.range(0, LAMBDAS_TRIED)
            .filter(i -> weights.stableThroughout((i + 0.5) / LAMBDAS_TRIED))
            .limit(2)
            .count();
    if (hits < 2) {
      throw settings.refuse(
          Stream.of("inertia-max", "c1-max", "c2-max", "c3-max")
              .filter(settings::given)
              .findFirst()
              .orElse("c1-max"),
          "no lambda meets the stability condition throughout these ranges. Lower inertia-max or"
              + " the accelerations.");
    }
    return weights;
  }

  /** Boshoff's condition 1. */
  static boolean stable(double w, double c1, double c2, double c3, double lambda) {
    double social = lambda * c2;
    double archive = (1 - lambda) * c3;
    double sum = c1 + social + archive;
    double squares = c1 * c1 + social * social + archive * archive;
    return sum < 4 * (1 - w * w) / (1 - w + squares * (1 + w) / (3 * sum * sum));
  }

  /** The stable region is convex along each weight, so the corners of the ranges decide. */
  private boolean stableThroughout(double lambda) {
    return IntStream.range(0, 16)
        .allMatch(
            corner ->
                stable(
                    end(w, corner & 1),
                    end(c1, corner & 2),
                    end(c2, corner & 4),
                    end(c3, corner & 8),
                    lambda));
  }

  private static double end(Range range, int upper) {
    return upper == 0 ? range.min() : range.max();
  }
}

package io.swarmgrid.run.evaluation;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.function.Consumer;

/**
 * Notices that a design has got different answers. It remembers a fixed number, and pays for none.
 */
final class NoiseDetector extends ForwardingEvaluator {
  private static final int MAX_NUMBERS = 1 << 15;

  /** Smaller differences, for a value's size, come from summing in another order. */
  private static final double ROUNDING = 1e-9;

  private final Domain domain;
  private final Consumer<String> warnings;
  private final int width;

  /** Each design takes the slot that its hash names from whichever had it. */
  private final long[] hashes;

  private final double[] answers;
  private boolean warned;

  NoiseDetector(Evaluator inner, Domain domain, int width, Consumer<String> warnings) {
    super(inner);
    this.domain = domain;
    this.width = width;
    this.warnings = warnings;
    hashes = new long[Math.max(1, MAX_NUMBERS / (width + 1))];
    answers = new double[hashes.length * width];
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    inner.evaluate(batch, tolerated);
    for (int k = 0; k < batch.size() && !warned; k++) {
      if (batch.get(k).isComplete() && batch.get(k).error() == null) {
        compare(batch.get(k).x(), batch.get(k).values());
      }
    }
  }

  private void compare(double[] x, double[] values) {
    long hash = Points.hash(x);
    int slot = Math.floorMod(hash, hashes.length);
    for (int i = 0; i < width && hashes[slot] == hash && !warned; i++) {
      double earlier = answers[slot * width + i];
      warned =
          Math.abs(values[i] - earlier)
              > ROUNDING * Math.max(Math.abs(values[i]), Math.abs(earlier));
      if (warned) {
        warnings.accept(
            "the same design got different answers, so the problem is noisy, and the fronts and their scores favour lucky answers. Set 'repeats' to search by each design's mean.\nAt x = %s, value %s was %s and then %s."
                .formatted(
                    domain.show(x),
                    i + 1,
                    Numbers.rounded(earlier, 10),
                    Numbers.rounded(values[i], 10)));
      }
    }
    hashes[slot] = hash;
    System.arraycopy(values, 0, answers, slot * width, width);
  }
}

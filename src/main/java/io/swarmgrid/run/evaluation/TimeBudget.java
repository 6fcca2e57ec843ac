package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import java.util.List;

/** The time that a run may wait for evaluations. With several workers, it passes as on a clock. */
final class TimeBudget {
  private volatile long nanosLeft;
  private volatile long begun;
  private volatile boolean waiting;

  TimeBudget(double seconds) {
    nanosLeft = (long) (1e9 * seconds);
  }

  /** Any thread may ask. */
  boolean isLeft() {
    return nanosLeft > (waiting ? System.nanoTime() - begun : 0);
  }

  /** Returns an evaluator whose time counts. */
  Evaluator spentBy(Evaluator evaluator) {
    return new ForwardingEvaluator(evaluator) {
      @Override
      public void evaluate(List<Evaluation> batch, long tolerated) {
        long before = nanosLeft;
        begun = System.nanoTime();
        waiting = true;
        inner.evaluate(batch, tolerated);
        waiting = false;
        nanosLeft = before - (System.nanoTime() - begun);
      }
    };
  }
}

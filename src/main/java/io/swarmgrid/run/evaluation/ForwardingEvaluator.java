package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluator;

/** A step of the chain, which passes on to the next whatever it does not change. */
abstract class ForwardingEvaluator implements Evaluator {
  final Evaluator inner;

  ForwardingEvaluator(Evaluator inner) {
    this.inner = inner;
  }

  @Override
  public int capacity() {
    return inner.capacity();
  }

  @Override
  public void finish() {
    inner.finish();
  }

  @Override
  public void abort() {
    inner.abort();
  }

  @Override
  public void close() {
    inner.close();
  }
}

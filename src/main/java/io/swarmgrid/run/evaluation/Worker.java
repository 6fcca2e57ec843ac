package io.swarmgrid.run.evaluation;

import io.swarmgrid.api.Problem;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.Outputs;
import io.swarmgrid.problem.external.ExternalProblem;
import java.util.List;

/** One instance of a problem, which one thread calls. */
final class Worker {
  private final Problem problem;
  private final Outputs outputs;
  private final int objectives;

  Worker(Problem problem) {
    this.problem = problem;
    outputs = new Outputs(problem);
    objectives = problem.objectives();
  }

  /** Returns how many points it would take at once. */
  int appetite() {
    return problem instanceof ExternalProblem external ? external.appetite() : 1;
  }

  /** Returns the outcomes of the first of some points: of one at least. */
  List<Outcome> evaluateSome(List<double[]> points) {
    if (problem instanceof ExternalProblem external) {
      return external.evaluateSome(points);
    }
    double[] values = new double[outputs.size()];
    try {
      outputs.evaluate(points.get(0), values);
    } catch (RuntimeException e) {

      return List.of(
          Outcome.failed(values.length, "the problem threw " + Outcome.describe(e) + "."));
    }
    return List.of(Outcome.of(values, objectives));
  }

  /** Throws if something shows at the end that puts the answers in doubt. */
  void finish() {
    if (problem instanceof ExternalProblem external) {
      external.finish();
    }
  }

  /** Stops an evaluator from another thread. A Java problem can only be interrupted. */
  void abort() {
    if (problem instanceof ExternalProblem external) {
      external.close();
    }
  }

  void close() {
    problem.close();
  }
}

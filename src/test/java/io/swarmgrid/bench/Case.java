package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Scoring;

/** A built-in problem at one size. */
record Case(String problem, int objectives, int shift) {
  static final int BUDGET = 25_000;

  static Case of(String problem, int objectives) {
    return new Case(problem, objectives, 0);
  }

  Problem create() {
    return shift == 0
        ? Fixtures.problem(problem, "objectives", objectives)
        : Fixtures.problem(problem, "objectives", objectives, "shift", shift);
  }

  /** Returns a front's hypervolume by a job's default conventions. */
  double hypervolume(double[][] front) {
    IndicatorContext context =
        Scoring.DEFAULT.indicatorContext(new ReferenceFront.Generated(problem, objectives));
    return Indicators.CATALOG.get("hv").measure(front, context).value();
  }

  /** Returns the hypervolumes of one of our algorithms over the seeds from 1. */
  double[] ours(String algorithm, int seeds) {
    String item =
        "{name: %s, objectives: %s%s}"
            .formatted(problem, objectives, shift == 0 ? "" : ", shift: " + shift);
    return Fixtures.results(
            "{seeds: %s, algorithms: [%s], problems: [%s]}".formatted(seeds, algorithm, item))
        .stream()
        .mapToDouble(run -> hypervolume(run.feasibleFront()))
        .toArray();
  }

  @Override
  public String toString() {
    return ProblemSpec.title(problem, objectives) + (shift == 0 ? "" : " shifted");
  }
}

package io.swarmgrid.run;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Variable;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run as its algorithm sees it. */
final class RunContext implements Run {
  private final Domain domain;
  private final @Nullable RealEncoding encoding;
  private final RandomStream random;
  private final long budget;
  private final TraceObserver observer;
  private final int objectives;
  private final double[][] start;
  private final FailurePolicy failurePolicy;
  private final BudgetedEvaluator evaluator;

  /**
   * Takes the shape from the problem, and values from the evaluator. A run outside a job has no
   * options.
   */
  RunContext(
      Problem problem,
      RandomStream random,
      long budget,
      TraceObserver observer,
      @Nullable EvaluationOptions options,
      Evaluator source) {
    domain = Domain.of(problem);
    encoding = domain.isPlain() ? null : new RealEncoding(domain);
    this.random = random;
    this.budget = budget;
    this.observer = observer;
    objectives = problem.objectives();
    EvaluationOptions given = options == null ? EvaluationOptions.PLAIN : options;
    start = given.start();
    failurePolicy =
        new FailurePolicy(domain, objectives, given.failureShare(), budget, options != null);
    evaluator = new BudgetedEvaluator(problem, domain, budget, observer, failurePolicy, source);
    observer.watch(
        "failed-evaluations",
        () -> failurePolicy.failures() == 0 ? Double.NaN : (double) failurePolicy.failures());
  }

  /** Lets an algorithm run to its end. */
  RunResult complete(Algorithm algorithm) {
    long begun = System.nanoTime();
    try {
      evaluator.evaluateKnown(start);
      if (running()) {
        algorithm.optimize(this);
      }
    } catch (BudgetedEvaluator.RunOver e) {
      // An algorithm may leave it to the budget to end its loop.
    }
    evaluator.finish();
    RunResult result = observer.finish(evaluations(), System.nanoTime() - begun);
    failurePolicy.eraseImputed(result.front());
    return result;
  }

  /** Makes the next evaluation the end; for another thread to call. */
  void cancel() {
    evaluator.cancel();
  }

  @Override
  public boolean running() {
    return evaluator.running();
  }

  @Override
  public void evaluate(Solution solution) {
    evaluator.evaluate(solution);
  }

  @Override
  public int evaluateAll(List<Solution> batch, IntConsumer each) {
    return evaluator.evaluateAll(batch, each);
  }

  @Override
  public long assured() {
    return evaluator.assured();
  }

  @Override
  public List<Solution> startingDesigns() {
    return evaluator.known().copies();
  }

  @Override
  public Solution randomSolution() {
    Solution design = evaluator.known().next();
    if (design != null) {
      return design;
    } else if (encoding == null) {
      return Run.super.randomSolution();
    }
    Solution solution = new Solution(variables(), objectives());
    encoding.draw(solution.x(), random);
    return solution;
  }

  @Override
  public List<Variable> declaredVariables() {
    return domain.declared();
  }

  @Override
  public int variables() {
    return domain.size();
  }

  @Override
  public int objectives() {
    return objectives;
  }

  @Override
  public int constraints() {
    return evaluator.constraints();
  }

  @Override
  public double lastConstraint(int constraint) {
    return evaluator.lastConstraint(constraint);
  }

  @Override
  public double lower(int variable) {
    return domain.lower()[variable];
  }

  @Override
  public double upper(int variable) {
    return domain.upper()[variable];
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public long budget() {
    return budget;
  }

  @Override
  public long evaluations() {
    return evaluator.evaluations();
  }

  @Override
  public void publish(Iterable<Solution> result) {
    observer.watch(result);
  }

  @Override
  public void series(String name, DoubleSupplier value) {
    if (Indicators.CATALOG.find(name).isPresent()) {
      throw new RunFailure(
          "the series " + Spelling.quote(name) + " has the name of an indicator; give it another");
    }
    observer.watch(name, value);
  }

  @Override
  public void warn(String text) {
    observer.warn(text);
  }

  @Override
  public Archive newArchive(int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException(
          "an archive's capacity must be positive, but is " + capacity);
    }
    return new CrowdingArchive(capacity, variables(), objectives());
  }
}

package io.swarmgrid.run;

import io.swarmgrid.algorithm.AbstractRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One run as its algorithm sees it. */
final class RunContext extends AbstractRun {

  private final @Nullable RealEncoding encoding;
  private final TraceObserver observer;
  private final double[][] start;
  private final History history;
  private final Restrictions restrictions;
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
      Evaluator source,
      History history,
      StopWhen stopWhen,
      LongPredicate hasTimeFor) {
    super(Domain.of(problem), problem.objectives(), problem.constraints(), random, budget);
    encoding = domain.isPlain() ? null : new RealEncoding(domain);
    this.observer = observer;
    EvaluationOptions given = options == null ? EvaluationOptions.PLAIN : options;
    start = given.start();
    this.history = history;
    failurePolicy =
        new FailurePolicy(
            domain, objectives(), given.failureShare(), budget, history.spent(), options != null);
    restrictions = Restrictions.of(problem, domain);
    EarlyStop earlyStop =
        stopWhen.isNever() && !given.remembers() && history.isEmpty()
            ? null
            : new EarlyStop(stopWhen, history.spent(), hasTimeFor, restrictions);
    evaluator =
        new BudgetedEvaluator(
            problem,
            domain,
            restrictions,
            budget,
            given.remembers(),
            earlyStop,
            observer,
            failurePolicy,
            source);
    observer.watch(
        "failed-evaluations",
        () -> failurePolicy.failures() == 0 ? Double.NaN : (double) failurePolicy.failures());
  }

  /** Lets an algorithm run to its end. */
  RunResult complete(Algorithm algorithm) {
    long begun = System.nanoTime();
    try {
      evaluator.begin(history, start);
      observer.expectResultAfter(evaluations());
      if (running()) {
        algorithm.optimize(this);
      }
    } catch (BudgetedEvaluator.RunOver e) {
      // An algorithm may leave it to the budget to end its loop.
    }
    evaluator.finish();
    RunResult result =
        observer.finish(evaluations(), evaluator.ending(), System.nanoTime() - begun);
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
  public boolean isWarmStarted() {
    return !history.isEmpty();
  }

  @Override
  public Solution randomSolution() {
    Solution design = evaluator.known().next();
    if (design != null) {
      return design;
    } else if (encoding == null) {
      return super.randomSolution();
    }
    Solution solution = new Solution(variables(), objectives());
    encoding.draw(solution.x(), random());
    return solution;
  }

  @Override
  public double lastConstraint(int constraint) {
    return evaluator.lastConstraint(constraint);
  }

  @Override
  public long evaluations() {
    return evaluator.evaluations();
  }

  @Override
  public void publish(Iterable<Solution> result) {
    observer.watch(
        restrictions.isEmpty()
            ? result
            : () -> StreamSupport.stream(result.spliterator(), false).map(this::design).iterator());
  }

  /** An algorithm may keep the point that it asked for, and not the design that was evaluated. */
  private Solution design(Solution published) {
    Solution design = published.copy();
    System.arraycopy(restrictions.apply(design.x()), 0, design.x(), 0, variables());
    return design;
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
}

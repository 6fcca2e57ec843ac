package io.swarmgrid.run;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;

/** Spends a run's budget: counts, checks and converts every evaluation, wherever it is made. */
final class BudgetedEvaluator {
  /** Unwinds an algorithm that evaluates past the end of its run. */
  static final class RunOver extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunOver() {
      super("the run is over", null, false, false);
    }
  }

  private final Domain domain;
  private final long budget;
  private final TraceObserver observer;
  private final FailurePolicy failurePolicy;
  private final ObjectiveConverter converter;
  private final Evaluator evaluator;
  private final double[] lower;
  private final double[] upper;
  private final int objectives;

  /** Used for every point that is evaluated alone. */
  private final Evaluation single;

  private final List<Evaluation> alone;

  /** What the problem put out for the last solution. */
  private final double[] out;

  private KnownDesigns known = new KnownDesigns(List.of(), Map.of());
  private boolean inBatch;
  private long evaluations;

  /** The count at which something must happen before the next evaluation. */
  private long nextPause;

  private boolean over;
  private volatile boolean cancelled;

  BudgetedEvaluator(
      Problem problem,
      Domain domain,
      long budget,
      TraceObserver observer,
      FailurePolicy failurePolicy,
      Evaluator evaluator) {
    this.domain = domain;
    this.budget = budget;
    this.observer = observer;
    this.failurePolicy = failurePolicy;
    this.evaluator = evaluator;
    converter = new ObjectiveConverter(problem, failurePolicy);
    lower = domain.lower();
    upper = domain.upper();
    objectives = problem.objectives();
    single = new Evaluation(objectives + problem.constraints());
    alone = List.of(single);
    out = single.values();
    nextPause = Math.min(budget, observer.nextLook(0));
  }

  long evaluations() {
    return evaluations;
  }

  int constraints() {
    return out.length - objectives;
  }

  double lastConstraint(int constraint) {
    return out[objectives + Objects.checkIndex(constraint, constraints())];
  }

  KnownDesigns known() {
    return known;
  }

  long assured() {
    return running() ? Math.min(budget, observer.nextCheck(evaluations)) - evaluations : 0;
  }

  /** Evaluates the designs that the run starts from, and makes them part of its result. */
  void evaluateKnown(double[][] start) {
    List<Solution> designs = new ArrayList<>();
    for (double[] x : start) {
      Solution design = new Solution(x.length, objectives);
      System.arraycopy(x, 0, design.x(), 0, x.length);
      designs.add(design);
    }
    Map<DoubleBuffer, double[]> values = new HashMap<>();
    int done =
        evaluateAll(
            designs,
            index -> {
              observer.include(designs.get(index));
              values.put(DoubleBuffer.wrap(designs.get(index).x()), out.clone());
            });
    known = new KnownDesigns(designs.subList(0, done), values);
  }

  /** Makes the next evaluation the end; for another thread to call. */
  void cancel() {
    cancelled = true;
  }

  boolean running() {
    if (evaluations == nextPause && !over) {
      over = evaluations == budget || observer.look(evaluations);
      nextPause = Math.min(budget, observer.nextLook(evaluations));
    }
    return !over && !cancelled;
  }

  void evaluate(Solution solution) {
    if (!running()) {
      throw new RunOver();
    }
    evaluateOne(solution);
  }

  private void evaluateOne(Solution solution) {
    requireNoBatch();
    if (legalize(solution)) {
      remember(known.outputsOf(solution));
    } else {
      single.open(evaluations + 1, solution.x());
      evaluator.evaluate(alone, 0);
      evaluations++;
      converter.convert(single, solution);
    }
  }

  int evaluateAll(List<Solution> batch, IntConsumer each) {
    int done = 0;
    while (done < batch.size() && running()) {
      int capacity = Math.min(evaluator.capacity(), batch.size() - done);
      if (capacity == 1) {
        evaluateOne(batch.get(done));
        each.accept(done++);
      } else {
        done = evaluateTogether(batch, done, done + (int) Math.min(capacity, assured()), each);
      }
    }
    return done;
  }

  /** Has a stretch of a batch evaluated at once, reads it in order, and returns how far it came. */
  private int evaluateTogether(List<Solution> batch, int from, int to, IntConsumer each) {
    requireNoBatch();
    boolean[] free = new boolean[to - from];
    Deque<Evaluation> unread = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      free[i - from] = legalize(batch.get(i));
      if (!free[i - from]) {
        unread.add(
            new Evaluation(out.length).open(evaluations + unread.size() + 1, batch.get(i).x()));
      }
    }
    inBatch = true;
    try {
      for (int i = from; i < to; i++) {
        if (!running()) {
          return i;
        } else if (free[i - from]) {
          remember(known.outputsOf(batch.get(i)));
        } else {
          while (!unread.element().isComplete()) {
            evaluator.evaluate(
                unread.stream().filter(point -> !point.isComplete()).toList(),
                failurePolicy.tolerated(evaluations));
          }
          remember(unread.element().values());
          evaluations++;
          converter.convert(unread.remove(), batch.get(i));
        }
        each.accept(i);
      }
      return to;
    } finally {
      inBatch = false;
    }
  }

  private void requireNoBatch() {
    if (inBatch) {
      throw new RunFailure(
          "the algorithm evaluated a solution while it heard of a batch; it must wait for"
              + " Run.evaluateAll to return");
    }
  }

  /**
   * Checks a solution and makes it legal. Returns true if it is a known design, and now has its
   * values.
   */
  private boolean legalize(Solution solution) {
    checkBounds(solution.x(), solution.f());
    if (!domain.isPlain()) {
      domain.snap(solution.x());
    }
    return known.claim(solution);
  }

  private void remember(double[] values) {
    System.arraycopy(values, 0, out, 0, out.length);
  }

  private void checkBounds(double[] x, double[] f) {
    if (x.length != lower.length || f.length != objectives) {
      throw new RunFailure(
          "the algorithm evaluated a solution of the wrong size; make it with Run.randomSolution or"
              + " copy one");
    }
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] >= lower[i] && x[i] <= upper[i])) {
        throw new RunFailure(
            "the algorithm set variable %s to %s, outside its bounds %s to %s"
                .formatted(
                    i + 1, Numbers.exact(x[i]), Numbers.exact(lower[i]), Numbers.exact(upper[i])));
      }
    }
  }

  /** Says, or throws, what the evaluations as a whole give cause for. */
  void finish() {
    evaluator.finish();
    failurePolicy.report(evaluations, observer);
    converter.shortfall().ifPresent(observer::warn);
  }
}

package io.swarmgrid.run;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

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

  /** The objectives and constraints of the last solution, as the problem gave them. */
  private final double[] out;

  private KnownDesigns known = new KnownDesigns(List.of());
  private boolean inBatch;
  private long evaluations;

  /** The count at which the observer is next due, or the budget ends. */
  private long nextObservation;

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
    nextObservation = Math.min(budget, observer.nextObservation(0));
  }

  long evaluations() {
    return evaluations;
  }

  double lastConstraint(int constraint) {
    return out[objectives + Objects.checkIndex(constraint, out.length - objectives)];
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
    List<KnownDesigns.Design> evaluated = new ArrayList<>();
    evaluateAll(
        designs,
        index -> {
          observer.include(designs.get(index));
          evaluated.add(new KnownDesigns.Design(designs.get(index), out.clone()));
        });
    known = new KnownDesigns(evaluated);
  }

  /** Makes the next evaluation the end; for another thread to call. */
  void cancel() {
    cancelled = true;
  }

  boolean running() {
    if (evaluations == nextObservation && !over) {
      over = evaluations == budget || observer.observe(evaluations);
      nextObservation = Math.min(budget, observer.nextObservation(evaluations));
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
    legalize(solution);
    KnownDesigns.Design design = known.claim(solution);
    if (design != null) {
      setLastOutputs(design.outputs());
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
    KnownDesigns.@Nullable Design[] claimed = new KnownDesigns.Design[to - from];
    Deque<Evaluation> unread = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      legalize(batch.get(i));
      claimed[i - from] = known.claim(batch.get(i));
      if (claimed[i - from] == null) {
        unread.add(
            new Evaluation(out.length).open(evaluations + unread.size() + 1, batch.get(i).x()));
      }
    }
    inBatch = true;
    try {
      for (int i = from; i < to; i++) {
        if (!running()) {
          return i;
        } else if (claimed[i - from] != null) {
          setLastOutputs(claimed[i - from].outputs());
        } else {
          while (!unread.element().isComplete()) {
            evaluator.evaluate(
                unread.stream().filter(point -> !point.isComplete()).toList(),
                failurePolicy.tolerated(evaluations));
          }
          setLastOutputs(unread.element().values());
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

  /** Checks a solution, and rounds its discrete variables. */
  private void legalize(Solution solution) {
    checkBounds(solution.x(), solution.f());
    if (!domain.isPlain()) {
      domain.snap(solution.x());
    }
  }

  private void setLastOutputs(double[] values) {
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

  /** Warns of failed evaluations and unmet constraints, or throws if the run is of no use. */
  void finish() {
    evaluator.finish();
    failurePolicy.report(evaluations, observer);
    converter.infeasibility().ifPresent(observer::warn);
  }
}

package io.swarmgrid.run;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.DesignKey;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private final Restrictions restrictions;
  private final long budget;
  private final boolean remembers;

  /** Null if nothing but the budget and a target can end the run. */
  private final @Nullable EarlyStop earlyStop;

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

  private final KnownDesigns known = new KnownDesigns();
  private boolean inBatch;
  private long evaluations;

  /** The count at which the observer is next due, or the budget ends. */
  private long nextObservation;

  private boolean over;
  private @Nullable Ending ending;
  private volatile boolean cancelled;

  BudgetedEvaluator(
      Problem problem,
      Domain domain,
      Restrictions restrictions,
      long budget,
      boolean remembers,
      @Nullable EarlyStop earlyStop,
      TraceObserver observer,
      FailurePolicy failurePolicy,
      Evaluator evaluator) {
    this.domain = domain;
    this.restrictions = restrictions;
    this.budget = budget;
    this.remembers = remembers;
    this.earlyStop = earlyStop;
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

  @Nullable Ending ending() {
    return ending;
  }

  /** An early stop for any reason but a stall cannot be foreseen. */
  long assured() {
    long check =
        Math.min(observer.nextCheck(evaluations), earlyStop == null ? budget : earlyStop.assured());
    return running() ? Math.min(budget, check) - evaluations : 0;
  }

  /**
   * Takes over a history, evaluates the designs of {@code start}, and makes all part of the result.
   */
  void begin(History history, double[][] start) {
    List<Solution> all = new ArrayList<>();
    for (EvaluatedDesign design : history.designs()) {
      observer.catchUp(history.numbers()[all.size()] - 1);
      Solution solution = solutionAt(design.x());
      single.open(0, design.x()).complete(design.outcome());
      converter.convert(single, solution);
      known.add(new KnownDesigns.Design(solution, design.outcome().values(), true));
      observer.include(solution);
      all.add(solution);
      if (earlyStop != null) {
        earlyStop.paid(history.spent(), solution);
      }
    }
    if (!history.isEmpty() || history.spent() > 0) {
      evaluations = history.spent();
      observer.catchUp(evaluations);
      observer.prune();
      over = evaluations >= budget;
      nextObservation = Math.min(budget, observer.nextObservation(evaluations));
      checkEarlyStop(false);
    }
    List<Solution> designs =
        Arrays.stream(start).filter(x -> known.claim(x) == null).map(this::solutionAt).toList();
    List<KnownDesigns.Design> evaluated = new ArrayList<>();
    evaluateAll(
        designs,
        index -> {
          observer.include(designs.get(index));
          all.add(designs.get(index));
          evaluated.add(new KnownDesigns.Design(designs.get(index), out.clone(), false));
        });
    evaluated.forEach(known::add);
    known.startFrom(
        history.isEmpty() ? KnownDesigns.byDominators(all) : KnownDesigns.byFronts(all));
  }

  private Solution solutionAt(double[] x) {
    Solution solution = new Solution(x.length, objectives);
    System.arraycopy(x, 0, solution.x(), 0, x.length);
    return solution;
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
    return !over && ending == null && !cancelled;
  }

  void evaluate(Solution solution) {
    if (!running()) {
      throw new RunOver();
    }
    evaluateOne(solution);
  }

  private void evaluateOne(Solution solution) {
    requireNoBatch();
    double[] x = legalize(solution);
    KnownDesigns.Design design = known.claim(x);
    if (design != null) {
      recall(design, solution);
    } else {
      single.open(evaluations + 1, x);
      evaluator.evaluate(alone, 0);
      read(single, solution);
    }
    checkEarlyStop(false);
  }

  private void recall(KnownDesigns.Design design, Solution solution) {
    System.arraycopy(design.solution().f(), 0, solution.f(), 0, objectives);
    solution.setViolation(design.solution().violation());
    setLastValues(design.values());
    if (earlyStop != null) {
      earlyStop.known();
    }
  }

  /** Counts an evaluation that has been made, and gives a solution its values. */
  private void read(Evaluation evaluation, Solution solution) {
    evaluations++;
    converter.convert(evaluation, solution);
    if (remembers) {
      Solution copy = solution.copy();
      System.arraycopy(evaluation.x(), 0, copy.x(), 0, lower.length);
      known.add(new KnownDesigns.Design(copy, evaluation.values().clone(), true));
    }
    if (earlyStop != null) {
      earlyStop.paid(evaluations, solution);
    }
  }

  private void checkEarlyStop(boolean nextIsMade) {
    if (earlyStop != null && evaluations < budget) {
      ending = earlyStop.check(evaluations, known.lasting(), nextIsMade);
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
    double[][] designs = new double[to - from][];
    Set<DesignKey> asked = new HashSet<>();
    Deque<Evaluation> unread = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      double[] x = legalize(batch.get(i));
      designs[i - from] = x;
      claimed[i - from] = known.claim(x);
      if (claimed[i - from] == null && (!remembers || asked.add(new DesignKey(x)))) {
        unread.add(new Evaluation(out.length).open(evaluations + unread.size() + 1, x));
      }
    }
    inBatch = true;
    try {
      for (int i = from; i < to; i++) {
        // One that is twice in the batch has become known since.
        KnownDesigns.Design design = remembers ? known.claim(designs[i - from]) : claimed[i - from];
        if (!running()) {
          return i;
        } else if (design != null) {
          recall(design, batch.get(i));
        } else {
          while (!unread.element().isComplete()) {
            evaluator.evaluate(
                unread.stream().filter(point -> !point.isComplete()).toList(),
                failurePolicy.tolerated(evaluations));
          }
          setLastValues(unread.element().values());
          read(unread.remove(), batch.get(i));
        }
        checkEarlyStop(!unread.isEmpty() && unread.element().isComplete());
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

  /** Checks a solution, makes it legal, and returns the design to evaluate for it. */
  private double[] legalize(Solution solution) {
    checkBounds(solution.x(), solution.f());
    if (!domain.isPlain()) {
      domain.snap(solution.x());
    }
    return restrictions.isEmpty() ? solution.x() : restrictions.apply(solution.x());
  }

  private void setLastValues(double[] values) {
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

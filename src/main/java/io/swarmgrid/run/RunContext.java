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
import io.swarmgrid.job.Handling;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.Outputs;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Genes;
import io.swarmgrid.run.evaluation.Dispatcher;
import io.swarmgrid.run.evaluation.Evaluation;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Stands between an algorithm and its problem: counts, checks and signs every evaluation. */
final class RunContext implements Run {
  /** Unwinds an algorithm that evaluates past the end of its run. */
  private static final class RunOver extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunOver() {
      super("the run is over", null, false, false);
    }
  }

  private final Outputs outputs;
  private final Domain domain;
  private final @Nullable Genes genes;
  private final RandomStream random;
  private final long budget;
  private final Observer observer;
  private final double[] lower;
  private final double[] upper;
  private final int objectives;
  private final double[] out;
  private final double[][] start;
  private final @Nullable Dispatcher dispatcher;
  private final Mishaps mishaps;
  private final Grader grader;
  private @Nullable KnownDesigns known;
  private boolean inBatch;
  private long evaluations;

  /** The count at which something must happen before the next evaluation. */
  private long nextPause;

  private boolean over;
  private volatile boolean cancelled;

  /** Without a dispatcher it calls the problem itself; without a handling it is outside any job. */
  RunContext(
      Problem problem,
      RandomStream random,
      long budget,
      Observer observer,
      @Nullable Handling handling,
      @Nullable Dispatcher dispatcher) {
    outputs = new Outputs(problem);
    domain = Domain.of(problem);
    genes = domain.isPlain() ? null : new Genes(domain);
    this.random = random;
    this.budget = budget;
    this.observer = observer;
    lower = domain.lower();
    upper = domain.upper();
    objectives = problem.objectives();
    out = new double[outputs.size()];
    this.dispatcher = dispatcher;
    start = (handling == null ? Handling.PLAIN : handling).start();
    mishaps =
        new Mishaps(
            domain,
            objectives,
            handling == null ? 0 : handling.failureShare(),
            budget,
            handling != null);
    grader = new Grader(problem, mishaps);
    observer.watch(
        "failed-evaluations",
        () -> mishaps.failures() == 0 ? Double.NaN : (double) mishaps.failures());
    nextPause = Math.min(budget, observer.nextLook(0));
  }

  /** Lets an algorithm run to its end. */
  RunResult complete(Algorithm algorithm) {
    long begun = System.nanoTime();
    try {
      evaluateKnownDesigns();
      if (running()) {
        algorithm.optimize(this);
      }
    } catch (RunOver e) {
      // An algorithm may leave it to the budget to end its loop.
    }
    if (dispatcher != null) {
      dispatcher.finish();
    }
    mishaps.report(evaluations, observer);
    grader.shortfall().ifPresent(observer::warn);
    RunResult result = observer.finish(evaluations, System.nanoTime() - begun);
    mishaps.erase(result.front());
    return result;
  }

  private void evaluateKnownDesigns() {
    if (start.length == 0) {
      return;
    }
    List<Solution> designs = new ArrayList<>();
    for (double[] x : start) {
      Solution design = new Solution(x.length, objectives);
      System.arraycopy(x, 0, design.x(), 0, x.length);
      designs.add(design);
    }
    int done = evaluateAll(designs, index -> observer.include(designs.get(index)));
    known = new KnownDesigns(designs.subList(0, done));
  }

  /** Makes the next evaluation the end; for another thread to call. */
  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean running() {
    if (evaluations == nextPause && !over) {
      over = evaluations == budget || observer.look(evaluations);
      nextPause = Math.min(budget, observer.nextLook(evaluations));
    }
    return !over && !cancelled;
  }

  @Override
  public void evaluate(Solution solution) {
    if (!running()) {
      throw new RunOver();
    }
    evaluateOne(solution);
  }

  private void evaluateOne(Solution solution) {
    if (dispatcher != null && !dispatcher.isBypassed(evaluations)) {
      dispatch(dispatcher, List.of(solution), 0, 1, index -> {});
    } else if (!legalize(solution)) {
      outputs.evaluate(solution.x(), out);
      grader.grade(solution, out, ++evaluations, null);
    }
  }

  @Override
  public int evaluateAll(List<Solution> batch, IntConsumer each) {
    int done = 0;
    while (done < batch.size() && running()) {
      if (dispatcher == null || dispatcher.isBypassed(evaluations)) {
        evaluateOne(batch.get(done));
        each.accept(done++);
      } else {
        done =
            dispatch(dispatcher, batch, done, (int) Math.min(batch.size(), done + assured()), each);
      }
    }
    return done;
  }

  /**
   * Has a stretch of a batch evaluated at once, grades it in order, and returns how far it came.
   */
  private int dispatch(
      Dispatcher through, List<Solution> batch, int from, int to, IntConsumer each) {
    if (inBatch) {
      throw new RunFailure(
          "the algorithm evaluated a solution while it heard of a batch; it must wait for"
              + " Run.evaluateAll to return");
    }
    boolean[] free = new boolean[to - from];
    List<double[]> points = new ArrayList<>();
    for (int i = from; i < to; i++) {
      free[i - from] = legalize(batch.get(i));
      if (!free[i - from]) {
        points.add(batch.get(i).x().clone());
      }
    }
    long first = evaluations + 1;
    @Nullable Evaluation[] results = new Evaluation[points.size()];
    inBatch = true;
    try {
      for (int i = from; i < to; i++) {
        if (!running()) {
          return i;
        } else if (!free[i - from]) {
          int place = (int) (evaluations + 1 - first);
          while (results[place] == null) {
            through.fill(first, points, results, mishaps.tolerated(evaluations));
          }
          Outcome outcome = results[place].outcome();
          grader.grade(batch.get(i), outcome.values(), ++evaluations, outcome.error());
        }
        each.accept(i);
      }
      return to;
    } finally {
      inBatch = false;
    }
  }

  /**
   * Checks a solution and makes it legal. Returns true if it is a known design, and now has its
   * values.
   */
  private boolean legalize(Solution solution) {
    checkBounds(solution.x(), solution.f());
    if (genes != null) {
      domain.snap(solution.x());
    }
    return known != null && known.claim(solution);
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

  @Override
  public long assured() {
    return running() ? Math.min(budget, observer.nextCheck(evaluations)) - evaluations : 0;
  }

  @Override
  public List<Solution> startingDesigns() {
    return known == null ? List.of() : known.copies();
  }

  @Override
  public Solution randomSolution() {
    Solution design = known == null ? null : known.next();
    if (design != null) {
      return design;
    } else if (genes == null) {
      return Run.super.randomSolution();
    }
    Solution solution = new Solution(variables(), objectives());
    genes.draw(solution.x(), random);
    return solution;
  }

  @Override
  public List<Variable> declaredVariables() {
    return domain.declared();
  }

  @Override
  public int variables() {
    return lower.length;
  }

  @Override
  public int objectives() {
    return objectives;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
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
    return evaluations;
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

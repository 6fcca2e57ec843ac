package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run for a framework's algorithm, which knows nothing of budgets or known designs. */
public final class FrameworkRun {
  /** How many replies may be made up after the budget's end. No generation is larger. */
  private static final int MAX_PADDING = 100_000;

  /**
   * The algorithm is asked for a result after so many evaluations, then twice as many, and so on.
   */
  private static final int FIRST_CHECK = 256;

  /** A point of an algorithm's result, as the algorithm has it. */
  public record Point(double[] x, double[] f) {}

  private final Encoding encoding;
  private final Run run;
  private final OptimiserAdapter adapter;
  private final Thread owner = Thread.currentThread();
  private final Deque<Solution> designs;
  private Supplier<List<Point>> result = List::of;
  private OptimiserAdapter.@Nullable Reply last;
  private int padding;
  private long nextCheck = FIRST_CHECK;
  private boolean readingResult;
  private boolean cutOff;

  public FrameworkRun(Run given, Encoding encoding) {
    this.encoding = encoding;
    run = encoding == Encoding.REALS ? RelaxedRun.of(given) : given;
    adapter = new OptimiserAdapter(run);
    designs = new ArrayDeque<>(run.startingDesigns());
    adapter.publish(this::resultSoFar);
  }

  public Encoding encoding() {
    return encoding;
  }

  /** Returns the run, with the variables that the framework sees. */
  public Run run() {
    return run;
  }

  /**
   * Returns the evaluations to plan for. Known designs are paid for already, but the algorithm
   * counts them again.
   */
  public int budget() {
    return (int) adapter.remaining() + designs.size();
  }

  /** Returns a solution to fill and have evaluated. */
  public Solution newSolution() {
    return new Solution(run.variables(), run.objectives());
  }

  /** Names how to read the algorithm's result. */
  public void publish(Supplier<List<Point>> source) {
    result = source;
  }

  /**
   * Evaluates points, or ends the run by an exception. A reply may be for another point, which then
   * takes the place of the one asked about: one that was moved to meet a linear constraint, a known
   * design at the start, or a copy of the last one at the end, so that the generation in which the
   * budget ends is still selected from.
   *
   * @param inGeneration whether these go on with a generation that has begun
   * @return no replies while the result is being read, since some algorithms evaluate that again
   */
  public List<OptimiserAdapter.Reply> evaluate(List<Solution> points, boolean inGeneration) {
    if (Thread.currentThread() != owner) {
      throw new InputException(
          "the algorithm evaluates from other threads, so its runs cannot be repeated. Use a"
              + " sequential evaluator, and the problem's 'workers'.");
    } else if (readingResult) {
      return List.of();
    }
    if (run.evaluations() >= nextCheck) {
      nextCheck *= 2;
      if (!resultSoFar().isEmpty()) {
        nextCheck = Long.MAX_VALUE;
        adapter.stopArchiving();
      }
    }
    double[][] asked = new double[points.size()][];
    Arrays.setAll(asked, i -> points.get(i).x().clone());
    List<OptimiserAdapter.Reply> replies =
        adapter.evaluate(designs.isEmpty() ? points : withDesigns(points));
    for (int i = 0; i < replies.size(); i++) {
      OptimiserAdapter.Reply reply = replies.get(i);
      if (!Points.covers(asked[i], reply.x()) || !Points.covers(reply.x(), asked[i])) {
        replies.set(i, new OptimiserAdapter.Reply(reply.x().clone(), reply.f(), reply.g()));
      }
    }
    last = replies.isEmpty() ? last : replies.get(replies.size() - 1);
    int missing = points.size() - replies.size();
    if (missing == 0) {
      return replies;
    }
    padding += missing;
    if (last == null
        || adapter.remaining() > 0
        || padding > MAX_PADDING
        || (replies.isEmpty() && !inGeneration)) {
      cutOff = true;
      run.evaluate(newSolution());
    }
    return Stream.concat(
            replies.stream(), Collections.nCopies(missing, Objects.requireNonNull(last)).stream())
        .toList();
  }

  private List<Solution> withDesigns(List<Solution> points) {
    List<Solution> replaced = new ArrayList<>(points);
    for (int i = 0; i < replaced.size() && !designs.isEmpty(); i++) {
      replaced.set(i, designs.remove());
    }
    return replaced;
  }

  private List<Point> readResult() {
    readingResult = true;
    try {
      return result.get();
    } finally {
      readingResult = false;
    }
  }

  /** In the middle of a step, a result may not exist yet, or hold points that await evaluation. */
  private List<Solution> resultSoFar() {
    List<Point> points;
    try {
      points = readResult();
    } catch (RuntimeException e) {
      points = List.of();
    }
    List<Solution> solutions = points.stream().flatMap(point -> lookUp(point).stream()).toList();
    if (cutOff && solutions.isEmpty()) {
      run.warn(
          "the algorithm had no result when its run ended, so the answer is an archive of 100 of"
              + " its points. Its result must be readable between steps, or it must stop at the"
              + " budget.");
    }
    return solutions;
  }

  /** An algorithm may scale or penalise the objectives that it keeps. */
  private Optional<Solution> lookUp(Point point) {
    return adapter.lookUp(point.x, point.f).or(() -> adapter.lookUp(point.x, null));
  }

  /** Takes the result of an algorithm that has ended by itself, or between two steps. */
  public void finish() {
    List<Solution> solutions = new ArrayList<>();
    for (Point point : readResult()) {
      solutions.add(
          lookUp(point)
              .orElseThrow(
                  () ->
                      new InputException(
                          "the algorithm's result holds a point that was never evaluated: x = "
                              + Numbers.vector(point.x))));
    }
    adapter.publish(() -> solutions);
    adapter.warnIfUnspent();
  }
}

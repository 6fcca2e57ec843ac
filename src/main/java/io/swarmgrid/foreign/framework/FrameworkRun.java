package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run as a framework's algorithm goes through it, knowing nothing of budgets or known designs.
 */
public final class FrameworkRun {
  /** No generation is larger. */
  private static final int MOST_FILLED = 100_000;

  /**
   * After so many evaluations, and twice as many each time, it is asked whether it has a result
   * yet.
   */
  private static final int FIRST_INQUIRY = 256;

  /** A point of an algorithm's result, as the algorithm has it. */
  public record Claim(double[] x, double[] f) {}

  private final Run run;
  private final OptimiserAdapter adapter;
  private final Thread owner = Thread.currentThread();
  private final Deque<Solution> designs;
  private Supplier<List<Claim>> result = List::of;
  private OptimiserAdapter.@Nullable Reply last;
  private int filled;
  private long nextInquiry = FIRST_INQUIRY;
  private boolean looking;
  private boolean cutOff;

  public FrameworkRun(Run given, Encoding coding) {
    run = coding == Encoding.REALS ? RelaxedRun.of(given) : given;
    adapter = new OptimiserAdapter(run);
    designs = new ArrayDeque<>(run.startingDesigns());
    adapter.answerBy(this::answerSoFar);
  }

  /** Returns the run, with the variables that the framework sees. */
  public Run run() {
    return run;
  }

  /**
   * Returns the evaluations to plan for. Known designs are paid for, and take a turn all the same.
   */
  public int budget() {
    return (int) adapter.left() + designs.size();
  }

  /** Returns a solution to fill and have evaluated. */
  public Solution blank() {
    return new Solution(run.variables(), run.objectives());
  }

  /** Names how to read the algorithm's result. */
  public void answerBy(Supplier<List<Claim>> source) {
    result = source;
  }

  /**
   * Evaluates points, or ends the run by an exception. A reply may be for another point, which then
   * takes the place of the one asked about: a known design at the start, or a copy of the last one
   * at the end, so that the generation in which the budget ends is still selected from.
   *
   * @param inGeneration whether these go on with a generation that has begun
   * @return no replies while the result is being read, since some algorithms evaluate that again
   */
  public List<OptimiserAdapter.Reply> evaluate(List<Solution> points, boolean inGeneration) {
    if (Thread.currentThread() != owner) {
      throw new InputException(
          "the algorithm evaluates from other threads, so its runs cannot be repeated. Use a"
              + " sequential evaluator, and the problem's 'workers'.");
    } else if (looking) {
      return List.of();
    }
    if (run.evaluations() >= nextInquiry) {
      nextInquiry *= 2;
      if (!answerSoFar().isEmpty()) {
        nextInquiry = Long.MAX_VALUE;
        adapter.stopArchiving();
      }
    }
    List<OptimiserAdapter.Reply> replies =
        adapter.evaluate(designs.isEmpty() ? points : withDesigns(points));
    last = replies.isEmpty() ? last : replies.get(replies.size() - 1);
    int missing = points.size() - replies.size();
    if (missing == 0) {
      return replies;
    }
    filled += missing;
    if (last == null
        || adapter.left() > 0
        || filled > MOST_FILLED
        || (replies.isEmpty() && !inGeneration)) {
      cutOff = true;
      run.evaluate(blank());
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

  private List<Claim> claims() {
    looking = true;
    try {
      return result.get();
    } finally {
      looking = false;
    }
  }

  /** In the middle of a step, a result may not exist yet, or hold points that await evaluation. */
  private List<Solution> answerSoFar() {
    List<Claim> claims;
    try {
      claims = claims();
    } catch (RuntimeException e) {
      claims = List.of();
    }
    List<Solution> answer = claims.stream().flatMap(claim -> recall(claim).stream()).toList();
    if (cutOff && answer.isEmpty()) {
      run.warn(
          "the algorithm had no result when its run ended, so the answer is an archive of 100 of"
              + " its points. Its result must be readable between steps, or it must stop at the"
              + " budget.");
    }
    return answer;
  }

  /** An algorithm may scale or penalise the objectives that it keeps. */
  private Optional<Solution> recall(Claim claim) {
    return adapter.recall(claim.x, claim.f).or(() -> adapter.recall(claim.x, null));
  }

  /** Takes the result of an algorithm that has ended by itself, or between two steps. */
  public void finish() {
    List<Solution> answer = new ArrayList<>();
    for (Claim claim : claims()) {
      answer.add(
          recall(claim)
              .orElseThrow(
                  () ->
                      new InputException(
                          "the algorithm's result holds a point that was never evaluated: x = "
                              + Numbers.vector(claim.x))));
    }
    adapter.answerBy(() -> answer);
    adapter.close();
  }
}

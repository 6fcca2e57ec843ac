package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Has each design evaluated several times, and answers with the mean. Below this step each repeat
 * is an evaluation with a number of its own, which any worker may make and the journal stores.
 */
final class RepeatingEvaluator extends ForwardingEvaluator {
  private final int repeats;
  private final int objectives;
  private final Consumer<String> warnings;

  /** The repeats of the designs that are not complete, by the designs' numbers. */
  private final Map<Long, List<Evaluation>> open = new HashMap<>();

  private boolean anyAnswered;
  private boolean anyDiffered;

  RepeatingEvaluator(Evaluator inner, int repeats, int objectives, Consumer<String> warnings) {
    super(inner);
    this.repeats = repeats;
    this.objectives = objectives;
    this.warnings = warnings;
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    while (!batch.get(0).isComplete()) {
      List<Evaluation> designs = batch.stream().filter(design -> !design.isComplete()).toList();
      inner.evaluate(
          designs.stream()
              .flatMap(design -> repeatsOf(design).stream())
              .filter(repeat -> !repeat.isComplete())
              .limit(inner.capacity())
              .toList(),
          tolerated);
      designs.forEach(this::completeIfDone);
    }
  }

  private List<Evaluation> repeatsOf(Evaluation design) {
    return open.computeIfAbsent(
        design.number(),
        number ->
            IntStream.range(0, repeats)
                .mapToObj(
                    k ->
                        new Evaluation(design.values().length)
                            .open((number - 1) * repeats + k + 1, design.x())
                            .asRepeat(k))
                .toList());
  }

  /** The repeats after one that failed are not needed. */
  private void completeIfDone(Evaluation design) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Evaluation repeat : repeatsOf(design)) {
      if (!repeat.isComplete()) {
        return;
      } else if (repeat.error() != null) {
        outcomes = List.of(repeat.outcome());
        break;
      }
      outcomes.add(repeat.outcome());
    }
    Outcome mean = Outcome.mean(outcomes);
    anyAnswered |= mean.error() == null;
    anyDiffered |=
        outcomes.stream().anyMatch(outcome -> !Arrays.equals(outcome.values(), mean.values()));
    design.complete(
        mean.error() != null || Outcome.areUsable(mean.values(), objectives)
            ? mean
            : new Outcome(
                mean.values(),
                "its repeats meet the constraints on average, but not all of them have every"
                    + " value."));
    open.remove(design.number());
  }

  @Override
  public void finish() {
    inner.finish();
    if (anyAnswered && !anyDiffered) {
      warnings.accept(
          "the repeats of each design all had the same answer, and so were paid for in vain. Remove"
              + " 'repeats' or, if the evaluator is seeded anew for each line, seed it once.");
    }
  }
}

package io.swarmgrid.run;

import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.DesignKey;
import io.swarmgrid.run.evaluation.JournalEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The designs that a run knows with their values before it begins.
 *
 * @param designs each once, in the order in which they became known
 * @param numbers for each, the evaluation of the earlier runs that found it; 0 if it is outside the
 *     budget
 * @param spent how much of the budget the earlier runs have used
 */
record History(List<EvaluatedDesign> designs, long[] numbers, long spent) {
  static final History NONE = new History(List.of(), new long[0], 0);

  /**
   * Takes what a continued run's journal has inherited, and refuses it if that is not what the
   * run's identity names.
   */
  static History of(RunSpec run, List<JournalEntry> inherited) {
    Continuation earlier = run.continuation();
    List<EvaluatedDesign> all = new ArrayList<>(run.problem().options().evaluated().designs());
    if (earlier == null) {
      return all.isEmpty() ? NONE : new History(all, new long[all.size()], 0);
    } else if (!JournalEntry.digest(inherited).equals(earlier.digest())) {
      throw new RunFailure(
          "its journal has lost some of the evaluations that it goes on from. Delete evaluated/%s in the results folder, and run again."
              .formatted(run.id()));
    }
    Map<DesignKey, Long> numbers = new HashMap<>();
    all.forEach(design -> numbers.put(new DesignKey(design.x()), 0L));
    for (JournalEntry entry : inherited) {
      if (!entry.failed()) {
        all.add(new EvaluatedDesign(entry.x(), entry.outcome()));
        numbers.putIfAbsent(
            new DesignKey(entry.x()), (entry.number() - 1) / run.problem().options().repeats() + 1);
      }
    }
    List<EvaluatedDesign> designs =
        EvaluatedDesign.merged(all).stream()
            .filter(
                design -> Outcome.areUsable(design.outcome().values(), run.problem().objectives()))
            .toList();
    return new History(
        designs,
        designs.stream()
            .mapToLong(design -> numbers.getOrDefault(new DesignKey(design.x()), 0L))
            .toArray(),
        earlier.evaluations());
  }

  boolean isEmpty() {
    return designs.isEmpty();
  }
}

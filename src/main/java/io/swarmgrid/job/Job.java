package io.swarmgrid.job;

import io.swarmgrid.job.plan.ReportPlan;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A job file that has been read and checked.
 *
 * @param text the file's text, which is stored with the results
 * @param origin where the file was, since the paths in it are relative to that
 * @param jars local paths of the plug-in jars
 * @param warnings what is doubtful in the job or its files, but no reason to refuse it
 */
public record Job(
    String name,
    String description,
    List<Experiment> experiments,
    ReportPlan report,
    List<String> jars,
    String text,
    String origin,
    List<String> warnings)
    implements Serializable {

  /** The most cells that a job's experiments may have together. */
  public static final long MAX_CELLS = 100_000_000;

  /** Returns this job with other experiments, and no plans for tables. */
  public Job with(List<Experiment> others) {
    return new Job(name, description, others, report.general(), jars, text, origin, warnings);
  }

  /** Returns this job with its continued runs, by the ids that they would have otherwise. */
  public Job continuing(Map<String, Continuation> byPlainId) {
    return new Job(
        name,
        description,
        experiments.stream().map(each -> each.continuing(byPlainId)).toList(),
        report,
        jars,
        text,
        origin,
        warnings);
  }

  /** Returns the number of cells of the {@link Experiment#trackedProblems}. */
  public long trackedCells() {
    return experiments.stream()
        .mapToLong(each -> each.size() / each.problems().size() * each.trackedProblems().size())
        .sum();
  }

  /** Returns the number of cells, in which a run that experiments share counts for each. */
  public long cells() {
    return experiments.stream().mapToLong(Experiment::size).sum();
  }

  /** Counts the different runs without expanding the grid. */
  public long distinctRuns() {
    Map<String, BitSet> algorithms = new HashMap<>();
    Map<String, BitSet> problems = new HashMap<>();
    for (int e = 0; e < experiments.size(); e++) {
      Experiment experiment = experiments.get(e);
      for (AlgorithmSpec algorithm : experiment.algorithms()) {
        algorithms.computeIfAbsent(algorithm.identity(), key -> new BitSet()).set(e);
      }
      for (ProblemSpec problem : experiment.problems()) {
        String task = Identity.task(experiment.run(experiment.algorithms().get(0), problem, 0));
        problems.computeIfAbsent(task, key -> new BitSet()).set(e);
      }
    }
    // Things that belong to the same experiments have the same seeds, and are counted together.
    Map<BitSet, Long> problemGroups = grouped(problems);
    Map<BitSet, Long> seedCounts = new HashMap<>();
    long runs = 0;
    for (Map.Entry<BitSet, Long> algorithm : grouped(algorithms).entrySet()) {
      for (Map.Entry<BitSet, Long> problem : problemGroups.entrySet()) {
        BitSet shared = (BitSet) algorithm.getKey().clone();
        shared.and(problem.getKey());
        runs +=
            algorithm.getValue()
                * problem.getValue()
                * seedCounts.computeIfAbsent(shared, this::distinctSeeds);
      }
    }
    return runs;
  }

  private static Map<BitSet, Long> grouped(Map<String, BitSet> memberships) {
    return memberships.values().stream()
        .collect(Collectors.groupingBy(members -> members, Collectors.counting()));
  }

  private long distinctSeeds(BitSet members) {
    List<Seeds> all = members.stream().mapToObj(e -> experiments.get(e).seeds()).toList();
    Stream<Seeds> ranges = all.stream().filter(seeds -> seeds.listed().length == 0);
    int last = ranges.mapToInt(Seeds::count).max().orElse(0);
    LongStream listed = all.stream().flatMapToLong(seeds -> Arrays.stream(seeds.listed()));
    return last + listed.filter(seed -> seed < 1 || seed > last).distinct().count();
  }

  /** Returns the problems of each experiment in turn. */
  public Stream<ProblemSpec> problems() {
    return experiments.stream().flatMap(experiment -> experiment.problems().stream());
  }

  /** Returns the most workers that any run has. */
  public int maxWorkers() {
    return problems().mapToInt(problem -> problem.options().workers()).max().orElse(1);
  }

  /** Returns whether some problem is scored against the union of its runs. */
  public boolean usesUnions() {
    return problems().anyMatch(problem -> problem.reference() instanceof ReferenceFront.Union);
  }
}

package io.swarmgrid.job;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A job's cells, and those of the imported runs, numbered so that none need be held in memory. */
public final class Grid implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * One place in the tables.
   *
   * @param algorithmOrder the label's position in its experiment
   * @param run null if the run was imported
   * @param traceAt the evaluation counts at which it is scored along the way
   */
  public record Cell(
      Experiment experiment,
      String algorithm,
      int algorithmOrder,
      ProblemSpec problem,
      long seed,
      String runId,
      @Nullable RunSpec run,
      List<Long> traceAt)
      implements Serializable {
    /**
     * Returns the indicators of its trace. An imported trace is scored even if the job has none.
     */
    public List<String> traceIndicators() {
      List<String> traced = experiment.trace().indicators();
      return traced.isEmpty() ? experiment.scoring().indicators() : traced;
    }
  }

  private final Job job;
  private final long[] starts;
  private final List<Cell> imported = new ArrayList<>();

  /** Numbers the cells. An imported label that an experiment also gives an algorithm is refused. */
  public Grid(Job job, List<ImportedRun> imports) {
    this.job = job;
    starts = new long[job.experiments().size() + 1];
    for (int e = 0; e < job.experiments().size(); e++) {
      starts[e + 1] = starts[e] + job.experiments().get(e).size();
    }
    if (!imports.isEmpty()) {
      job.experiments().stream()
          .filter(each -> each.stop() == null)
          .forEach(each -> join(each, imports));
    }
  }

  /** Adds a cell for each imported run whose problem an experiment has. */
  private void join(Experiment experiment, List<ImportedRun> imports) {
    List<String> own = experiment.labels();
    List<String> labels = imports.stream().map(ImportedRun::label).distinct().sorted().toList();
    Map<String, List<ImportedRun>> byProblem =
        imports.stream()
            .collect(Collectors.groupingBy(run -> Objects.toString(run.problemIdentity(), "")));
    for (ProblemSpec problem : experiment.problems()) {
      for (ImportedRun run :
          currentImports(problem, byProblem.getOrDefault(problem.identity(), List.of()))) {
        String label = run.label();
        if (own.contains(label)) {
          throw new InputException(
              "the label %s belongs both to imported fronts and to an algorithm of the experiment %s. Give one of them another label."
                  .formatted(Spelling.quote(label), Spelling.quote(experiment.name())));
        }
        int order = own.size() + labels.indexOf(label);
        imported.add(
            new Cell(
                experiment, label, order, problem, run.seed(), run.runId(), null, run.traceAt()));
      }
    }
  }

  /**
   * A label may have been imported under several names of one problem. This keeps the runs under
   * its current name, or else those under the name that was imported last.
   */
  private static List<ImportedRun> currentImports(ProblemSpec problem, List<ImportedRun> runs) {
    Map<String, String> names = new HashMap<>();
    for (ImportedRun run : runs) {
      if (!problem.label().equals(names.get(run.label()))) {
        names.put(run.label(), run.problem());
      }
    }
    return runs.stream().filter(run -> run.problem().equals(names.get(run.label()))).toList();
  }

  /** Returns the most algorithms, imported ones too, that meet the baseline on one problem. */
  public int maxRivals(Experiment experiment) {
    Map<String, Set<String>> labels = new HashMap<>();
    for (Cell cell : imported) {
      if (cell.experiment.name().equals(experiment.name())) {
        labels.computeIfAbsent(cell.problem.identity(), key -> new HashSet<>()).add(cell.algorithm);
      }
    }
    int mostImported = labels.values().stream().mapToInt(Set::size).max().orElse(0);
    return experiment.algorithms().size() - 1 + mostImported;
  }

  public Job job() {
    return job;
  }

  /** Returns the number of cells. */
  public long size() {
    return starts[starts.length - 1] + imported.size();
  }

  /** Returns a cell by its number. */
  public Cell cell(long number) {
    long own = starts[starts.length - 1];
    if (number >= own) {
      return imported.get((int) (number - own));
    }
    int found = Arrays.binarySearch(starts, number);
    int e = found >= 0 ? found : -found - 2;
    Experiment experiment = job.experiments().get(e);
    long within = number - starts[e];
    long seed = experiment.seeds().get((int) (within % experiment.seeds().count()));
    long pair = within / experiment.seeds().count();
    int order = (int) (pair % experiment.algorithms().size());
    AlgorithmSpec algorithm = experiment.algorithms().get(order);
    ProblemSpec problem = experiment.problems().get((int) (pair / experiment.algorithms().size()));
    RunSpec run = experiment.run(algorithm, problem, seed);
    List<Long> traceAt = experiment.trace().at();
    return new Cell(experiment, algorithm.label(), order, problem, seed, run.id(), run, traceAt);
  }

  /** Returns the one run that several cells share: with all their traces and the longest limit. */
  public RunSpec sharedRun(long[] cells) {
    return Arrays.stream(cells)
        .mapToObj(number -> Objects.requireNonNull(cell(number).run()))
        .reduce(RunSpec::mergedWith)
        .orElseThrow();
  }
}

package io.swarmgrid.job;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job's cells, and those of the imported runs, numbered so that none need be held in memory. */
public final class Grid implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * One place in the tables.
   *
   * @param algorithmOrder the label's position in its experiment
   * @param run null if the run was imported
   */
  public record Cell(
      Experiment experiment,
      String algorithm,
      int algorithmOrder,
      Instance problem,
      long seed,
      String runId,
      @Nullable RunSpec run)
      implements Serializable {}

  private final Job job;
  private final long[] starts;
  private final List<Cell> imported = new ArrayList<>();

  /** Numbers the cells. An imported label that an experiment also gives an algorithm is refused. */
  public Grid(Job job, List<ImportedRun> imports) {
    this.job = job;
    starts = new long[job.experiments().size() + 1];
    List<String> labels = imports.stream().map(ImportedRun::label).distinct().sorted().toList();
    for (int e = 0; e < job.experiments().size(); e++) {
      Experiment experiment = job.experiments().get(e);
      starts[e + 1] = starts[e] + experiment.size();
      for (ImportedRun run : imports) {
        for (Instance problem : experiment.problems()) {
          if (problem.label().equals(run.problem())
              && problem.objectives() == run.objectives()
              && experiment.stop() == null) {
            refuseClash(experiment, run.label());
            int order = experiment.algorithms().size() + labels.indexOf(run.label());
            imported.add(
                new Cell(experiment, run.label(), order, problem, run.seed(), run.runId(), null));
          }
        }
      }
    }
  }

  private static void refuseClash(Experiment experiment, String label) {
    if (experiment.algorithms().stream().anyMatch(algorithm -> algorithm.label().equals(label))) {
      throw new InputException(
          "the label %s belongs both to imported fronts and to an algorithm of the experiment %s. Give one of them another label."
              .formatted(Spelling.quote(label), Spelling.quote(experiment.name())));
    }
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
    Contender algorithm = experiment.algorithms().get(order);
    Instance problem = experiment.problems().get((int) (pair / experiment.algorithms().size()));
    RunSpec run = experiment.run(algorithm, problem, seed);
    return new Cell(experiment, algorithm.label(), order, problem, seed, run.id(), run);
  }

  /** Returns the one run that several cells share: with all their traces and the longest limit. */
  public RunSpec sharedRun(long[] cells) {
    return Arrays.stream(cells)
        .mapToObj(number -> Objects.requireNonNull(cell(number).run()))
        .reduce(RunSpec::serving)
        .orElseThrow();
  }
}

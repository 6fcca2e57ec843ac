package io.swarmgrid.cli;

import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.CostModel;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlParser;
import java.nio.file.Path;
import java.util.List;

/**
 * Tells the launcher whether a job is too short for the optimising compiler, which a JVM must be
 * started without. That compiler makes runs faster, but first spends seconds on Spark's code. Where
 * the job's cost is in doubt, the answer is no.
 */
public final class ShortJob {
  /**
   * Of one core, by {@link CostModel}. On two cores the compiler breaks even at three times this.
   */
  private static final double MAX_SECONDS = 4;

  private static final int MAX_CELLS = 2000;

  private ShortJob() {}

  /** Takes a job file, and exits with 0 if the job is short. */
  public static void main(String[] args) {
    System.exit(isIn(args[0]) ? 0 : 1);
  }

  static boolean isIn(String file) {
    Job job;
    try {
      job = JobReader.read(TextFile.read(file, YamlParser.SIZE_LIMIT), new NoFiles());
    } catch (InputException e) {
      return false; // If the job is wrong, the command itself will say how.
    }
    return job.cells() <= MAX_CELLS
        && job.experiments().stream().allMatch(ShortJob::isPredictable)
        && seconds(job) <= MAX_SECONDS;
  }

  private static boolean isPredictable(Experiment experiment) {
    return !experiment.scoring().exact()
        && experiment.problems().stream().allMatch(problem -> problem.component().builtIn())
        && experiment.algorithms().stream()
            .allMatch(
                algorithm ->
                    algorithm.component().builtIn()
                        && algorithm.cost().holdsWith(algorithm.component().changed()));
  }

  /** The seeds of an algorithm on a problem are numbered in a row, and cost alike. */
  private static double seconds(Job job) {
    Grid grid = new Grid(job, List.of());
    Scorer scorer = new Scorer(grid, References.DECLARED);
    double seconds = 0;
    for (long number = 0; number < grid.size() && seconds <= MAX_SECONDS; ) {
      long[] cell = {number};
      int seeds = grid.cell(number).experiment().seeds().count();
      seconds +=
          seeds
              * (CostModel.ofRun(grid.sharedRun(cell))
                  + CostModel.ofScores(scorer.missing(cell, List.of())));
      number += seeds;
    }
    return seconds;
  }

  /** Keeps a plug-in's code from being run, and large files from being read, for this question. */
  private static final class NoFiles implements FileResolver {
    @Override
    public String origin() {
      return "";
    }

    @Override
    public Path local(String name) {
      throw new InputException("the job names the file " + name);
    }

    @Override
    public List<String> packages(List<String> coordinates) {
      throw new InputException("the job names packages");
    }

    @Override
    public String folder() {
      return "";
    }
  }
}

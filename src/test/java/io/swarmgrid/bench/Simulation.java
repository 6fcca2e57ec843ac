package io.swarmgrid.bench;

import io.swarmgrid.Duck;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.run.CostModel;
import io.swarmgrid.runner.Schedule;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Plays the FCPSO job's batch plan out on more cores than are at hand. */
final class Simulation {
  private Simulation() {}

  static void print(Path job, Path results) {
    Map<String, Double> measured = new HashMap<>();
    Duck.query(results, "SELECT run_id, millis FROM {runs}")
        .forEach(
            row ->
                measured.put(row.substring(0, 32), Double.parseDouble(row.substring(33)) / 1000));
    Grid grid = new Grid(JobReader.read(job), List.of());
    Map<String, Double> expected = new TreeMap<>();
    LongStream.range(0, grid.size())
        .mapToObj(grid::cell)
        .forEach(cell -> expected.put(cell.runId(), CostModel.ofRun(cell.run())));
    Printout.table(
        "SIMULATED from the measured run times, with 20 ms a task: the share of core time spent"
            + " running",
        "job",
        "2 cores",
        "100 cores",
        "1,000 cores");
    for (int copies : new int[] {1, 100}) {
      double[] planned =
          IntStream.range(0, copies)
              .boxed()
              .flatMap(copy -> expected.values().stream())
              .mapToDouble(cost -> cost)
              .toArray();
      double[] actual =
          IntStream.range(0, copies)
              .boxed()
              .flatMap(copy -> expected.keySet().stream())
              .mapToDouble(measured::get)
              .toArray();
      Stream<Object> fills =
          Stream.of(2, 100, 1000)
              .map(cores -> Schedule.simulate(planned, actual, cores, 0.02))
              .map(
                  fill ->
                      String.format(
                          Locale.ROOT,
                          "%.0f%% (%s s)",
                          100 * fill.busy(),
                          CellFormatter.format(fill.seconds(), 2)));
      Printout.row(Stream.concat(Stream.of("FCPSO at " + 20 * copies + " seeds"), fills).toArray());
    }
  }
}

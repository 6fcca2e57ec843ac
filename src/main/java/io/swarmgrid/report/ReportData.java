package io.swarmgrid.report;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.table.Departures;
import io.swarmgrid.store.Study;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** All that a report shows, collected by the queries in {@code sql/report}. */
public record ReportData(
    Study study,
    List<Fields> cells,
    List<Fields> standings,
    List<Fields> experiments,
    List<Fields> instances,
    List<Fields> algorithms,
    List<Fields> failures,
    List<Fields> curves,
    List<Fields> fronts,
    List<Fields> convergence,
    List<Fields> anytime,
    List<Fields> attainment,
    List<Fields> margins,
    List<Explorer> explorers,
    Departures departures,
    List<String> caveats) {

  /**
   * Collects the data. Some is passed in, since the terminal's summary has it already. The longest
   * queries run beside the others, because Spark plans each on one thread.
   */
  static ReportData collect(Views views, Comparison comparison) throws IOException {
    List<Fields> cells = comparison.cells();
    Study study = views.study();
    ExecutorService beside = Executors.newCachedThreadPool();
    try {
      Future<List<Fields>> fronts = beside.submit(() -> views.collect("report/fronts"));
      Future<List<Fields>> standings =
          beside.submit(
              () -> {
                views.cache("ranks");
                return views.collect("report/standings");
              });
      List<Fields> instances = comparison.instances();
      boolean planar = instances.stream().anyMatch(instance -> instance.count("objectives") == 2);
      Future<List<Fields>> attainment =
          beside.submit(() -> planar ? views.collect("report/attainment") : List.of());
      Future<List<Fields>> origins = beside.submit(() -> views.collect("report/origins"));
      Future<List<Explorer>> explorers =
          beside.submit(() -> Explorer.of(views, instances, origins.get()));
      boolean swept = cells.stream().anyMatch(cell -> cell.get("scheme") != null);

      boolean traced = instances.stream().anyMatch(instance -> instance.flag("traced"));
      if (traced) {
        views.cache("traces");
      }
      Future<List<Fields>> anytime =
          beside.submit(() -> traced ? views.collect("report/anytime") : List.of());
      List<Fields> convergence = traced ? views.collect("report/convergence") : List.of();

      List<Fields> algorithms = views.collect("report/algorithms");
      List<Fields> failures =
          comparison.hasFailures() ? views.collect("report/failures") : List.of();
      List<Fields> curves = swept ? views.collect("report/curves") : List.of();
      return new ReportData(
          study,
          cells,
          standings.get(),
          comparison.experiments(),
          instances,
          algorithms,
          failures,
          curves,
          fronts.get(),
          convergence,
          anytime.get(),
          attainment.get(),
          views.has(Table.MARGINS) ? views.collect("report/margins") : List.of(),
          explorers.get(),
          new Departures(origins.get()),
          comparison.caveats());
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a query of the report failed", e);
    } finally {
      beside.shutdownNow();
    }
  }
}

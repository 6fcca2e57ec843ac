package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.table.ProblemAlterations;
import io.swarmgrid.store.StudyMetadata;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** All that a report shows, collected by the queries in {@code sql/report}. */
public record ReportData(
    StudyMetadata study,
    List<NamedRow> cells,
    List<NamedRow> standings,
    List<NamedRow> experiments,
    List<NamedRow> instances,
    List<NamedRow> algorithms,
    List<NamedRow> failures,
    List<NamedRow> curves,
    List<NamedRow> fronts,
    List<NamedRow> convergence,
    List<NamedRow> anytime,
    List<NamedRow> attainment,
    List<NamedRow> margins,
    List<Explorer> explorers,
    ProblemAlterations alterations,
    List<String> caveats) {

  /**
   * Collects the data. Some is passed in, since the terminal's summary has it already. The longest
   * queries run beside the others, because Spark plans each on one thread.
   */
  static ReportData collect(Views views, Comparison comparison) throws IOException {
    List<NamedRow> cells = comparison.cells();
    StudyMetadata study = views.study();
    ExecutorService beside = Executors.newCachedThreadPool();
    try {
      Future<List<NamedRow>> fronts = beside.submit(() -> views.collect("report/fronts"));
      Future<List<NamedRow>> standings =
          beside.submit(
              () -> {
                views.cache("ranks");
                return views.collect("report/standings");
              });
      List<NamedRow> instances = comparison.instances();
      boolean planar = instances.stream().anyMatch(instance -> instance.count("objectives") == 2);
      Future<List<NamedRow>> attainment =
          beside.submit(() -> planar ? views.collect("report/attainment") : List.of());
      Future<List<NamedRow>> origins = beside.submit(() -> views.collect("report/origins"));
      Future<List<Explorer>> explorers =
          beside.submit(() -> Explorer.of(views, instances, origins.get()));
      boolean swept = cells.stream().anyMatch(cell -> cell.get("scheme") != null);

      boolean traced = instances.stream().anyMatch(instance -> instance.flag("traced"));
      if (traced) {
        views.cache("traces");
      }
      Future<List<NamedRow>> anytime =
          beside.submit(() -> traced ? views.collect("report/anytime") : List.of());
      List<NamedRow> convergence = traced ? views.collect("report/convergence") : List.of();

      List<NamedRow> algorithms = views.collect("report/algorithms");
      List<NamedRow> failures =
          comparison.hasFailures() ? views.collect("report/failures") : List.of();
      List<NamedRow> curves = swept ? views.collect("report/curves") : List.of();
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
          new ProblemAlterations(origins.get()),
          comparison.caveats());
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a query of the report failed", e);
    } finally {
      beside.shutdownNow();
    }
  }
}

package io.swarmgrid.report;

import io.swarmgrid.analysis.RowList;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.table.FrontSizes;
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
    RowList cells,
    RowList standings,
    RowList experiments,
    RowList instances,
    RowList algorithms,
    RowList failures,
    RowList curves,
    RowList fronts,
    RowList convergence,
    RowList anytime,
    RowList attainment,
    RowList margins,
    List<Explorer> explorers,
    ProblemAlterations alterations,
    FrontSizes frontSizes,
    List<String> caveats) {

  /**
   * Collects the data. Some is passed in, since the terminal's summary has it already. The longest
   * queries run beside the others, because Spark plans each on one thread.
   */
  static ReportData collect(Views views, Comparison comparison) throws IOException {
    RowList cells = comparison.cells();
    StudyMetadata study = views.study();
    ExecutorService beside = Executors.newCachedThreadPool();
    try {
      Future<RowList> fronts = beside.submit(() -> views.collect("report/fronts"));
      Future<RowList> standings =
          beside.submit(
              () -> {
                views.cache("ranks");
                return views.collect("report/standings");
              });
      RowList instances = comparison.instances();
      boolean planar = instances.any(instance -> instance.count("objectives") == 2);
      Future<RowList> attainment =
          beside.submit(() -> planar ? views.collect("report/attainment") : RowList.EMPTY);
      Future<RowList> origins = beside.submit(() -> views.collect("report/origins"));
      Future<List<Explorer>> explorers =
          beside.submit(() -> Explorer.of(views, instances, origins.get()));
      boolean swept = cells.any(cell -> cell.has("scheme"));

      boolean traced = instances.any(instance -> instance.flag("traced"));
      if (traced) {
        views.cache("traces");
      }
      Future<RowList> anytime =
          beside.submit(() -> traced ? views.collect("report/anytime") : RowList.EMPTY);
      RowList convergence = traced ? views.collect("report/convergence") : RowList.EMPTY;

      RowList algorithms = views.collect("report/algorithms");
      RowList failures =
          comparison.hasFailures() ? views.collect("report/failures") : RowList.EMPTY;
      RowList curves = swept ? views.collect("report/curves") : RowList.EMPTY;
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
          views.has(Table.MARGINS) ? views.collect("report/margins") : RowList.EMPTY,
          explorers.get(),
          new ProblemAlterations(origins.get()),
          comparison.frontSizes(),
          comparison.caveats());
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a query of the report failed", e);
    } finally {
      beside.shutdownNow();
    }
  }
}

package io.swarmgrid.report;

import io.swarmgrid.analysis.RowList;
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
final class ReportData {
  final StudyMetadata study;
  final Comparison comparison;
  final RowList cells;
  final RowList instances;
  final RowList standings;
  final RowList algorithms;
  final RowList failures;
  final RowList fronts;
  final RowList convergence;
  final RowList anytime;
  final RowList attainment;
  final RowList margins;
  final FairnessReport fairness;
  final List<Explorer> explorers;
  final ProblemAlterations alterations;

  /** The longest queries run beside the others, because Spark plans each on one thread. */
  ReportData(Views views, Comparison comparison) throws IOException {
    this.comparison = comparison;
    cells = comparison.cells();
    instances = comparison.instances();
    study = views.study();
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      Future<RowList> laterFronts = pool.submit(() -> views.collect("report/fronts"));
      Future<RowList> laterStandings =
          pool.submit(
              () -> {
                views.cache("ranks");
                return views.collect("report/standings");
              });
      boolean planar = instances.any(instance -> instance.count("objectives") == 2);
      Future<RowList> laterAttainment = pool.submit(() -> rowsIf(planar, views, "attainment"));
      Future<RowList> origins = pool.submit(() -> views.collect("report/origins"));
      Future<List<Explorer>> laterExplorers =
          pool.submit(() -> Explorer.of(views, comparison.instances(), origins.get()));
      boolean traced = instances.any(instance -> instance.flag("traced"));
      if (traced) {
        views.cache("traces");
      }
      Future<RowList> laterAnytime = pool.submit(() -> rowsIf(traced, views, "anytime"));

      convergence = rowsIf(traced, views, "convergence");
      algorithms = views.collect("report/algorithms");
      failures = rowsIf(comparison.hasFailures(), views, "failures");
      fairness = FairnessReport.of(views, cells, algorithms);
      margins = rowsIf(views.has(Table.MARGINS), views, "margins");

      standings = laterStandings.get();
      fronts = laterFronts.get();
      anytime = laterAnytime.get();
      attainment = laterAttainment.get();
      explorers = laterExplorers.get();
      alterations = new ProblemAlterations(origins.get());
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a query of the report failed", e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static RowList rowsIf(boolean needed, Views views, String query) throws IOException {
    return needed ? views.collect("report/" + query) : RowList.EMPTY;
  }
}

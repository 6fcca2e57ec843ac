package io.swarmgrid.report;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.store.Study;
import java.io.IOException;
import java.util.List;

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
    List<Fields> convergence) {

  /** Collects the data. The cells are passed in, since the terminal's summary has them already. */
  static ReportData collect(Study study, Views views, List<Fields> cells) throws IOException {
    List<Fields> instances = views.collect("report/instances");
    boolean swept = cells.stream().anyMatch(cell -> cell.get("scheme") != null);
    boolean failed = cells.stream().anyMatch(cell -> cell.count("failed") > 0);
    boolean traced = instances.stream().anyMatch(instance -> instance.flag("traced"));
    views.cache("ranks");
    return new ReportData(
        study,
        cells,
        views.collect("report/standings"),
        views.collect("report/experiments"),
        instances,
        views.collect("report/algorithms"),
        failed ? views.collect("report/failures") : List.of(),
        swept ? views.collect("report/curves") : List.of(),
        views.collect("report/fronts"),
        traced ? views.collect("report/convergence") : List.of());
  }
}

package io.swarmgrid.job.plan;

import java.io.Serializable;
import java.util.List;

/**
 * What a job asks of its report. None of it bears on a run or a score.
 *
 * @param bestFronts whether the best run's front is drawn, not the median's
 */
public record ReportPlan(
    List<TablePlan> tables, boolean bestFronts, List<Published> published, List<Margin> margins)
    implements Serializable {
  /** What a job gets unless it says otherwise. */
  public static final ReportPlan DEFAULT = new ReportPlan(List.of(), false, List.of(), List.of());

  /** Returns this plan without what names the job's own cells. */
  public ReportPlan general() {
    return new ReportPlan(List.of(), bestFronts, List.of(), margins);
  }
}

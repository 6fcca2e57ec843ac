package io.swarmgrid.design;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Tests designs against limits, and remembers enough of them to say why none passed. */
final class LimitFilter {
  private final DesignColumns columns;
  private final List<Limit.Resolved> conditions;

  /** For each limit, the values of the designs that failed it and no other. */
  private final List<DoubleSummaryStatistics> nearMisses;

  LimitFilter(DesignColumns columns, List<Limit> limits) {
    this.columns = columns;
    conditions = limits.stream().map(limit -> limit.resolve(columns)).toList();
    nearMisses = limits.stream().map(limit -> new DoubleSummaryStatistics()).toList();
  }

  boolean passes(Design design) {
    int[] failed =
        IntStream.range(0, conditions.size())
            .filter(
                i ->
                    !conditions
                        .get(i)
                        .holds()
                        .test(columns.value(design, conditions.get(i).column())))
            .toArray();
    if (failed.length == 1
        && !Double.isNaN(columns.value(design, conditions.get(failed[0]).column()))) {
      nearMisses.get(failed[0]).accept(columns.value(design, conditions.get(failed[0]).column()));
    }
    return failed.length == 0;
  }

  String whyNone() {
    StringBuilder text = new StringBuilder("no design meets the limits.");
    for (int i = 0; i < conditions.size(); i++) {
      DoubleSummaryStatistics near = nearMisses.get(i);
      int column = conditions.get(i).column();
      if (near.getCount() > 0) {
        text.append(" Without ")
            .append(Spelling.quote(conditions.get(i).limit().text()))
            .append(" some would");
        text.append(
            columns.wordsOf(column).isEmpty()
                ? ", with %s from %s to %s."
                    .formatted(
                        columns.header().get(column),
                        Numbers.rounded(near.getMin(), 6),
                        Numbers.rounded(near.getMax(), 6))
                : ".");
      }
    }
    return text.append(" Loosen a limit, or run with more evaluations.").toString();
  }
}

package io.swarmgrid.design;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Tests designs against limits, and remembers enough of them to say why none passed. */
final class LimitFilter {
  private final DesignColumns columns;
  private final List<Limit.Bound> bounds;

  /** For each limit, the values of the designs that failed it and no other. */
  private final List<DoubleSummaryStatistics> misses;

  LimitFilter(DesignColumns columns, List<Limit> limits) {
    this.columns = columns;
    bounds = limits.stream().map(limit -> limit.on(columns)).toList();
    misses = limits.stream().map(limit -> new DoubleSummaryStatistics()).toList();
  }

  boolean passes(Design design) {
    int[] failed =
        IntStream.range(0, bounds.size())
            .filter(i -> !bounds.get(i).holds().test(design.value(bounds.get(i).column())))
            .toArray();
    if (failed.length == 1 && !Double.isNaN(design.value(bounds.get(failed[0]).column()))) {
      misses.get(failed[0]).accept(design.value(bounds.get(failed[0]).column()));
    }
    return failed.length == 0;
  }

  String whyNone() {
    StringBuilder text = new StringBuilder("no design meets the limits.");
    for (int i = 0; i < bounds.size(); i++) {
      DoubleSummaryStatistics near = misses.get(i);
      int column = bounds.get(i).column();
      if (near.getCount() > 0) {
        text.append(" Without ")
            .append(Spelling.quote(bounds.get(i).limit().text()))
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

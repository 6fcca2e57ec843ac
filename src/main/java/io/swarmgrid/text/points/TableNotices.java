package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What the user is told of some tables. Those that were read alike share one line. */
public final class TableNotices {
  /** Starts a notice that tells what was done, and gives no cause for doubt. */
  public static final String NOTE = "note: ";

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  /** The rows that were read by one choice of columns. */
  static final class Tally {
    private final Set<String> files = new LinkedHashSet<>();
    private final Map<String, Long> leftOut = new LinkedHashMap<>();
    private final Map<String, String> firstPlaces = new LinkedHashMap<>();
    private long rows;
    private boolean doubtful;

    /** Takes a reason that completes "2 rows ...". */
    void leaveOut(String file, int line, String reason) {
      leftOut.merge(reason, 1L, Long::sum);
      firstPlaces.putIfAbsent(reason, "line " + line + (files.size() > 1 ? " of " + file : ""));
    }

    private String line(String columns) {
      long out = leftOut.values().stream().mapToLong(Long::longValue).sum();
      StringJoiner reasons = new StringJoiner(", ", out + " left out: ", "");
      leftOut.forEach(
          (reason, count) -> {
            String place = (count > 1 ? "first at " : "") + firstPlaces.get(reason);
            reasons.add(count + " " + reason + " (" + place + ")");
          });
      return (doubtful || out > 0 ? "" : NOTE)
          + files.iterator().next()
          + (files.size() > 1 ? " and " + Numbers.count(files.size() - 1, "more file") : "")
          + ": %s%s, %s."
              .formatted(columns, Numbers.count(rows, "row"), out == 0 ? "none left out" : reasons);
    }
  }

  /** Counts rows, under the sentences that say how their columns are read. */
  Tally tally(String file, String columns, boolean doubtful, int rows) {
    Tally tally = tallies.computeIfAbsent(columns, key -> new Tally());
    tally.files.add(file);
    tally.doubtful |= doubtful;
    tally.rows += rows;
    return tally;
  }

  public void warn(String message) {
    warnings.add(message);
  }

  /** Returns a line for each way of reading, and then the warnings. */
  public List<String> list() {
    List<String> all = new ArrayList<>();
    for (Map.Entry<String, Tally> tally : tallies.entrySet()) {
      if (!tally.getKey().isEmpty() || !tally.getValue().leftOut.isEmpty()) {
        all.add(tally.getValue().line(tally.getKey()));
      }
    }
    all.addAll(warnings);
    return all;
  }
}

package io.swarmgrid.text.points;

import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the rows that are left out, by their reason, so that none goes without a word. */
final class LeftOut {
  private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

  /** Takes a reason that completes "1 row is left out: ...". */
  void add(int line, String reason) {
    lines.computeIfAbsent(reason, key -> new ArrayList<>()).add(line);
  }

  void tell(TextFile file, List<String> warnings) {
    lines.forEach(
        (reason, numbers) ->
            warnings.add(
                file.warning(
                    numbers.get(0),
                    (numbers.size() == 1
                            ? "this row is"
                            : "this row and " + (numbers.size() - 1) + " more are")
                        + " left out: "
                        + reason
                        + ".")));
  }
}

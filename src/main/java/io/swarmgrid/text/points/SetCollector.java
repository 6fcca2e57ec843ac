package io.swarmgrid.text.points;

import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers points into sets, as blank lines, entries or key columns divide them. */
final class SetCollector {
  private static final Pattern EVALUATIONS =
      Pattern.compile("(?i)//\\h*(?:NFE|Evaluations)\\h*[=:]\\h*(\\d{1,18})(?:\\.0*)?\\h*");

  private final List<PointFile.PointSet> sets = new ArrayList<>();
  private final Map<Map<String, String>, List<PointFile.Line>> byKeys = new HashMap<>();
  private final boolean everyEntryCounts;
  private List<PointFile.Line> lines = new ArrayList<>();
  private OptionalLong evaluations = OptionalLong.empty();

  /** The line at which the open set starts; 0 if none is open. */
  private int start;

  private boolean counts;

  /** An entry without points is a run that found nothing feasible, where such entries count. */
  SetCollector(boolean everyEntryCounts) {
    this.everyEntryCounts = everyEntryCounts;
  }

  /** Hears of a line that starts with {@code //}, which gives a property of the entry below it. */
  void property(int number, String line) {
    Matcher count = EVALUATIONS.matcher(line);
    if (!lines.isEmpty()
        || (count.matches()
            && evaluations.isPresent()
            && evaluations.getAsLong() != Long.parseLong(count.group(1)))) {
      end();
    }
    start = start == 0 ? number : start;
    counts |= everyEntryCounts || count.matches();
    if (count.matches()) {
      evaluations = OptionalLong.of(Long.parseLong(count.group(1)));
    }
  }

  /** Returns where the points of a row go, whose set exists from now on even if it stays empty. */
  List<PointFile.Line> row(int number, Map<String, String> keys) {
    if (keys.isEmpty()) {
      start = start == 0 ? number : start;
      counts = true;
      return lines;
    }
    if (!byKeys.containsKey(keys)) {
      byKeys.put(keys, new ArrayList<>());
      sets.add(new PointFile.PointSet(keys, number, OptionalLong.empty(), byKeys.get(keys)));
    }
    return Objects.requireNonNull(byKeys.get(keys));
  }

  /** Returns whether the open set has points. */
  boolean isInSet() {
    return !lines.isEmpty();
  }

  /** Ends the open set, if there is one. */
  void end() {
    if (counts) {
      sets.add(new PointFile.PointSet(Map.of(), start, evaluations, lines));
    }
    lines = new ArrayList<>();
    evaluations = OptionalLong.empty();
    start = 0;
    counts = false;
  }

  /**
   * Returns the sets. Those of a file of entries end with {@code #}, unless its writer was stopped.
   */
  List<PointFile.PointSet> finish(TextFile file, Reading reading, List<String> warnings) {
    if (counts && !sets.isEmpty() && (everyEntryCounts || evaluations.isPresent())) {
      warnings.add(
          file.warning(
              start,
              "this last entry does not end with '#', so it may be cut short. If it is, remove"
                  + " it."));
    }
    end();
    if (reading.sets() != Reading.Sets.ONE || sets.size() < 2) {
      return sets;
    }
    List<PointFile.Line> all = sets.stream().flatMap(set -> set.lines().stream()).toList();
    return List.of(
        new PointFile.PointSet(Map.of(), sets.get(0).start(), OptionalLong.empty(), all));
  }
}

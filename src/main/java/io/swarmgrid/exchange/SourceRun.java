package io.swarmgrid.exchange;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.RowSet;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One run in a file of fronts.
 *
 * @param label what the file's place or its columns call the algorithm; may be empty, as may the
 *     problem
 * @param entries its front at each moment that the file holds, the last being its result
 */
record SourceRun(
    FrontSource source, String label, String problem, OptionalLong seed, List<RowSet> entries) {
  private static final int MAX_TRACED = 1000;

  /** Returns the runs of a file. */
  static List<SourceRun> of(FrontSource source, TableOptions.Sets how) {
    TextTable file = source.table();
    if (file.sets().isEmpty() && source.seed().isEmpty()) {
      throw file.error(1, "there are no points in this file. Leave it out.");
    } else if (file.sets().isEmpty()) {
      // To leave out a run that found nothing would flatter its algorithm.
      return List.of(of(source, List.of(RowSet.EMPTY)));
    }
    boolean timed =
        how == TableOptions.Sets.AS_MARKED
            && file.sets().stream().allMatch(set -> set.evaluations().isPresent());
    List<List<RowSet>> runs = timed ? series(file) : file.sets().stream().map(List::of).toList();
    return runs.stream().map(entries -> of(source, thinned(file, entries))).toList();
  }

  private static SourceRun of(FrontSource source, List<RowSet> entries) {
    Map<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    keys.putAll(entries.get(0).keys());
    String label = Objects.requireNonNullElse(keys.remove("algorithm"), source.label());
    String problem = Objects.requireNonNullElse(keys.remove("problem"), source.problem());
    String rest = String.join("/", keys.values());
    OptionalLong seed =
        rest.matches("\\d{1,18}") ? OptionalLong.of(Long.parseLong(rest)) : source.seed();
    return new SourceRun(source, label, problem, seed, entries);
  }

  /** A run goes on while its evaluations rise. The results of several runs may rise by chance. */
  private static List<List<RowSet>> series(TextTable file) {
    List<List<RowSet>> series = new ArrayList<>();
    long before = Long.MAX_VALUE;
    for (RowSet entry : file.sets()) {
      if (count(entry) <= before) {
        series.add(new ArrayList<>());
      }
      series.get(series.size() - 1).add(entry);
      before = count(entry);
    }
    Optional<List<RowSet>> traced =
        series.stream().filter(entries -> entries.size() > 1).findFirst();
    if (traced.isPresent()) {
      int line = traced.get().get(1).start();
      if (!series.stream().allMatch(SourceRun::spansARun)) {
        throw file.error(
            line,
            "by their evaluations, these entries may be snapshots of a run, or the results of"
                + " several. Add --sets each if each is a run, or else keep one run's snapshots in"
                + " the file.");
      }
      file.warn(
          line,
          "entries of rising evaluations are read as one run: the last is its result, and the"
              + " rest its trace. If each is a run, add --sets each.");
    }
    return series;
  }

  /** Returns whether the first entry has at most nine tenths of the last one's evaluations. */
  private static boolean spansARun(List<RowSet> entries) {
    return entries.size() > 1
        && 10 * count(entries.get(0)) <= 9 * count(entries.get(entries.size() - 1));
  }

  private static List<RowSet> thinned(TextTable file, List<RowSet> entries) {
    int last = entries.size() - 1;
    if (last <= MAX_TRACED) {
      return entries;
    }
    file.warn(
        entries.get(0).start(),
        "a trace keeps %s, evenly spaced, of the %s that start here."
            .formatted(Numbers.count(MAX_TRACED, "snapshot"), last));
    return IntStream.rangeClosed(0, MAX_TRACED)
        .mapToObj(i -> entries.get((int) ((long) i * last / MAX_TRACED)))
        .toList();
  }

  private static long count(RowSet entry) {
    return entry.evaluations().orElseThrow();
  }

  RowSet result() {
    return entries.get(entries.size() - 1);
  }

  List<RowSet> trace() {
    return entries.subList(0, entries.size() - 1);
  }
}

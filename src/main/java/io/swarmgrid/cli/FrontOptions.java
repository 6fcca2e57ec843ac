package io.swarmgrid.cli;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.TableOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file of fronts. */
final class FrontOptions {
  @Option(
      names = "--objectives-in",
      split = ",",
      paramLabel = "COLUMN",
      description = "The objectives' columns, by heading or by number from 1.")
  List<String> objectivesIn = new ArrayList<>();

  @Option(
      names = "--set-in",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns that tell runs apart, likewise.")
  List<String> setIn = new ArrayList<>();

  @Option(
      names = "--sets",
      paramLabel = "HOW",
      description = "one: all rows are one front. each: every block or entry is a run of its own.")
  @Nullable String sets;

  @Option(
      names = "--header",
      paramLabel = "YES|NO",
      description = "Whether a first row of numbers is a heading.")
  @Nullable String header;

  @Option(
      names = "--minimized",
      negatable = true,
      description =
          "Maximised objectives are negated in the files, as in jMetal's; or are not, whatever a"
              + " header says.")
  @Nullable Boolean minimized;

  TableOptions reading() {
    TableOptions.Sets how = TableOptions.Sets.AS_MARKED;
    if (sets != null) {
      how =
          TableOptions.Sets.valueOf(
              Spelling.choose("value of --sets", sets, List.of("one", "each"))
                  .toUpperCase(Locale.ROOT));
    }
    if (how == TableOptions.Sets.ONE && !setIn.isEmpty()) {
      throw new InputException("give --set-in or --sets one, not both.");
    }
    return new TableOptions(
        true,
        stripped(objectivesIn),
        stripped(setIn),
        header == null ? null : Numbers.flag("--header", header),
        how);
  }

  private static List<String> stripped(List<String> picks) {
    return picks.stream().map(String::strip).toList();
  }
}

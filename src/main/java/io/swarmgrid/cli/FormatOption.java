package io.swarmgrid.cli;

import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The option of every command that prints rows. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  String name = "table";

  Format get() {
    return Format.valueOf(
        Spelling.choose("format", name, List.of("table", "csv", "json")).toUpperCase(Locale.ROOT));
  }
}

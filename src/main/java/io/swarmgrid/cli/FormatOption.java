package io.swarmgrid.cli;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.Arrays;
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
    List<String> names = Arrays.stream(Format.values()).map(Format::toString).toList();
    return Format.valueOf(
        Spelling.match(name, names)
            .orElseThrow(() -> new InputException(Spelling.unknown("format", name, names)))
            .toUpperCase(Locale.ROOT));
  }
}

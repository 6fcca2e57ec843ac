package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.InputException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints entries of the catalogues, for a terminal or as Markdown. */
final class CatalogPrinter {
  private static final List<String> PARAMETER_HEADER =
      List.of("parameter", "default", "values", "meaning");

  private final PrintWriter out;
  private final boolean markdown;

  CatalogPrinter(PrintWriter out, boolean markdown) {
    this.out = out;
    this.markdown = markdown;
  }

  void heading(String kind) {
    String heading = kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
    out.println(
        markdown
            ? "# %s%n%nThis page is the output of `swarmgrid list %s --markdown`.%n"
                .formatted(heading, kind)
            : heading + System.lineSeparator());
  }

  /** Prints some members of a family as one table, with what several of them share said once. */
  <T> void family(Family<T> family, List<Entry<T>> members) {
    title(family.name() + (markdown ? "" : " (suite)"));
    paragraph(family.notes());
    boolean problems = members.get(0).create() instanceof Problem;
    table(
        problems
            ? List.of("name", "objectives", "variables", "constraints", "tags", "summary")
            : List.of("name", "tags", "summary"),
        members.stream().map(CatalogPrinter::row).toList());
    grouped(members, entry -> List.of(entry.source()))
        .forEach(
            (source, of) ->
                paragraph(
                    "Source"
                        + (of.size() == members.size() ? "" : " of " + names(of, members))
                        + ": "
                        + source
                        + "."));
    grouped(members, entry -> List.of(entry.notes()))
        .forEach(
            (notes, of) ->
                paragraph(
                    notes.isEmpty() || of.size() == members.size()
                        ? notes
                        : names(of, members) + ": " + notes));
    Map<List<String>, List<Entry<T>>> parameters = grouped(members, this::parameters);
    boolean alike = parameters.values().stream().allMatch(of -> of.size() == members.size());
    List<String> order = parameters.keySet().stream().map(row -> row.get(0)).toList();
    table(
        alike ? PARAMETER_HEADER : and(PARAMETER_HEADER, "of"),
        parameters.entrySet().stream()
            .sorted(Comparator.comparing(row -> order.indexOf(row.getKey().get(0))))
            .map(
                row ->
                    alike
                        ? row.getKey()
                        : and(
                            row.getKey(),
                            row.getValue().size() == members.size()
                                ? "all"
                                : names(row.getValue(), members)))
            .toList());
  }

  /** Prints one entry in full, with the notes of its family. */
  void entry(Entry<?> entry, String familyNotes) {
    title(entry.name());
    Stream.of(
            entry.summary(),
            entry.source().isEmpty() ? "" : "Source: " + entry.source() + ".",
            entry.tags().isEmpty() ? "" : "Tags: " + tags(entry) + ".",
            entry.notes(),
            familyNotes)
        .forEach(this::paragraph);
    table(PARAMETER_HEADER, parameters(entry));
  }

  void indicator(Indicator indicator) {
    title(indicator.name());
    paragraph(
        indicator.title()
            + "; "
            + (indicator.higherIsBetter() ? "higher" : "lower")
            + " is better. "
            + indicator.definition());
  }

  private static List<String> row(Entry<?> entry) {
    return entry.create() instanceof Problem problem
        ? Stream.of(
                entry.name(),
                problem.objectives(),
                problem.variables(),
                problem.constraints(),
                tags(entry),
                entry.summary())
            .map(String::valueOf)
            .toList()
        : List.of(entry.name(), tags(entry), entry.summary());
  }

  private static String tags(Entry<?> entry) {
    return entry.tags().stream().map(Tag::word).collect(Collectors.joining(", "));
  }

  private static List<String> and(List<String> row, String last) {
    return Stream.concat(row.stream(), Stream.of(last)).toList();
  }

  /** Groups members by their keys, of which each may have several. */
  private static <T, K> Map<K, List<Entry<T>>> grouped(
      List<Entry<T>> members, Function<Entry<T>, List<K>> keysOf) {
    Map<K, List<Entry<T>>> groups = new LinkedHashMap<>();
    members.forEach(
        entry ->
            keysOf
                .apply(entry)
                .forEach(
                    key -> groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry)));
    return groups;
  }

  /** Names some members, with four or more in a row as the first to the last. */
  private <T> String names(List<Entry<T>> some, List<Entry<T>> members) {
    StringJoiner names = new StringJoiner(", ");
    for (int from = 0, to; from < some.size(); from = to + 1) {
      to = from;
      while (to + 1 < some.size()
          && members.indexOf(some.get(to + 1)) == members.indexOf(some.get(to)) + 1) {
        to++;
      }
      to = to - from < 3 ? from : to;
      names.add(
          code(some.get(from).name()) + (to == from ? "" : " to " + code(some.get(to).name())));
    }
    return names.toString();
  }

  /** Returns an entry's parameters, and says so if its defaults alone do not make it. */
  private List<List<String>> parameters(Entry<?> entry) {
    try {
      return entry.configure(Map.of()).declared().stream()
          .filter(parameter -> !parameter.description().equals(Benchmark.FIXED))
          .map(
              parameter ->
                  List.of(
                      parameter.name(),
                      parameter.fallback().isEmpty() ? "-" : parameter.fallback(),
                      parameter.range(),
                      parameter.description()))
          .toList();
    } catch (InputException | ParameterException e) {
      paragraph("Refused as it stands: " + e.getMessage());
      return List.of();
    }
  }

  private String code(String name) {
    return markdown ? "`" + name + "`" : name;
  }

  private void title(String name) {
    out.println(markdown ? "## " + name + "\n" : name);
  }

  private void paragraph(String text) {
    AlignedColumns.wrap(out, markdown ? "" : "  ", text);
    if (markdown && !text.isEmpty()) {
      out.println();
    }
  }

  private void table(List<String> header, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    } else if (markdown) {
      out.println("| " + String.join(" | ", header) + " |\n|" + " --- |".repeat(header.size()));
      rows.forEach(
          row ->
              out.println(
                  "| "
                      + code(row.get(0))
                      + " | "
                      + String.join(" | ", row.subList(1, row.size()))
                      + " |"));
    } else {
      AlignedColumns.print(out, "    ", header, rows);
    }
    out.println();
  }
}

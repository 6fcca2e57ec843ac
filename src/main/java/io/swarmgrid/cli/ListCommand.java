package io.swarmgrid.cli;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description =
        "Lists the algorithms, problems and indicators, with their parameters and defaults.")
final class ListCommand extends Subcommand {
  private static final List<String> KINDS = List.of("algorithms", "problems", "indicators");

  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description = "algorithms, problems, indicators, the name of one, or a suite.")
  @Nullable String what;

  @Option(
      names = "--tag",
      split = ",",
      paramLabel = "TAG",
      description =
          "Only those with all these tags: constrained, many-objectives, large, discrete,"
              + " engineering.")
  List<String> tags = new ArrayList<>();

  @Mixin JarOptions jars;

  @Option(names = "--markdown", description = "Print as the reference pages of the manual.")
  boolean markdown;

  @Override
  public Integer call() {
    Plugins plugins = jars.plugins();
    CatalogPrinter printer = new CatalogPrinter(out(), markdown);
    List<Tag> needed = tags.stream().map(Tag::of).toList();
    if (what != null && ComponentRegistry.hasPrefix(what)) {
      printer.entry(frameworkEntry(what, plugins), "");
      return 0;
    }
    List<Entry<Algorithm>> algorithms = ComponentRegistry.ofAlgorithms(plugins).all();
    List<Entry<Problem>> problems = ComponentRegistry.ofProblems(plugins).all();
    List<String> names =
        Stream.of(
                KINDS.stream(),
                algorithms.stream().map(Entry::name),
                problems.stream().map(Entry::name),
                Indicators.CATALOG.names().stream(),
                Algorithms.FAMILIES.stream().map(Family::name),
                Problems.FAMILIES.stream().map(Family::name))
            .flatMap(each -> each)
            .distinct()
            .toList();
    String typed = what;
    String wanted =
        typed == null
            ? ""
            : Spelling.match(typed, names)
                .or(() -> Algorithms.CATALOG.find(typed).map(Entry::name))
                .orElseThrow(
                    () -> new InputException(Spelling.unknown("kind or name", typed, names)));
    Query query = new Query(printer, wanted, needed);
    int shown =
        query.section("algorithms", Algorithms.FAMILIES, algorithms)
            + query.section("problems", Problems.FAMILIES, problems);
    if (needed.isEmpty()) {
      query.indicators();
    } else if (shown == 0) {
      out()
          .println(
              "Nothing "
                  + (wanted.isEmpty() ? "" : "of " + wanted + " ")
                  + "has the "
                  + (needed.size() == 1 ? "tag " : "tags ")
                  + needed.stream().map(Tag::word).collect(Collectors.joining(" and "))
                  + ".");
    }
    return 0;
  }

  private static Entry<?> frameworkEntry(String name, Plugins plugins) {
    try {
      return ComponentRegistry.ofProblems(plugins).find(name).entry();
    } catch (InputException noProblem) {
      try {
        return ComponentRegistry.ofAlgorithms(plugins).find(name).entry();
      } catch (InputException noAlgorithm) {
        throw new InputException(
            Stream.of(noAlgorithm, noProblem)
                .map(InputException::getMessage)
                .distinct()
                .collect(Collectors.joining(" Or: ")));
      }
    }
  }

  /** What was asked for: a kind, a suite, a name, or everything if that is empty. */
  private record Query(CatalogPrinter printer, String wanted, List<Tag> needed) {
    private boolean isWhole(String kind) {
      return wanted.isEmpty() || wanted.equals(kind);
    }

    /** Prints what matches, the built-in by family, and returns how many entries that is. */
    <T> int section(String kind, List<Family<T>> families, List<Entry<T>> all) {
      List<Entry<T>> left = new ArrayList<>(all);
      left.removeIf(entry -> !entry.tags().containsAll(needed));
      if (isWhole(kind) && !left.isEmpty()) {
        printer.heading(kind);
      }
      int shown = 0;
      for (Family<T> family : families) {
        List<Entry<T>> members = family.entries().stream().filter(left::remove).toList();
        Optional<Entry<T>> named =
            members.stream().filter(entry -> entry.name().equals(wanted)).findFirst();
        if (named.isPresent()) {
          printer.entry(named.get(), family.notes());
          shown++;
        } else if (!members.isEmpty() && (isWhole(kind) || family.name().equals(wanted))) {
          printer.family(family, members);
          shown += members.size();
        }
      }
      left.removeIf(entry -> !isWhole(kind) && !entry.name().equals(wanted));
      left.forEach(entry -> printer.entry(entry, ""));
      return shown + left.size();
    }

    void indicators() {
      if (isWhole("indicators")) {
        printer.heading("indicators");
      }
      Indicators.CATALOG.all().stream()
          .filter(indicator -> isWhole("indicators") || indicator.name().equals(wanted))
          .forEach(printer::indicator);
    }
  }
}

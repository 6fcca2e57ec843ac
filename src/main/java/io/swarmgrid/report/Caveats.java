package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.report.table.FrontSizes;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a reader must know before trusting a study's tables, in sentences. */
public final class Caveats {
  /** The most sentences of one kind, and the most names in one sentence. */
  private static final int MOST = 8;

  private Caveats() {}

  /** Asks the views only about what the rows at hand, or the folder's tables, give cause for. */
  static List<String> of(
      Views views, List<NamedRow> cells, List<NamedRow> experiments, List<NamedRow> instances)
      throws IOException {
    boolean imports = views.has(Table.IMPORTS);
    List<String> all = new ArrayList<>(views.outdated());
    if (experiments.stream().anyMatch(row -> row.count("infeasible") > 0)) {
      add(all, views.collect("report/infeasible").stream().map(Caveats::infeasible));
    }
    if (views.has(Table.WARNINGS)) {
      add(all, views.collect("report/warnings").stream().map(Caveats::warning));
    }
    add(all, new FrontSizes(cells).caveats());
    add(all, instances.stream().flatMap(instance -> unscaled(instance).stream()));
    Map<List<String>, List<NamedRow>> volumes =
        NamedRow.group(NamedRow.where(cells, "indicator", "hv"), NamedRow::problemKey);
    add(
        all,
        instances.stream()
            .filter(instance -> areAllZero(volumes.getOrDefault(instance.problemKey(), List.of())))
            .map(Caveats::unbeaten));
    add(
        all,
        NamedRow.group(cells, "experiment").values().stream()
            .flatMap(own -> tooFewSeeds(own).stream()));
    if (imports) {
      add(all, views.collect("report/detached").stream().map(Caveats::detached));
    }
    if (imports || experiments.stream().anyMatch(row -> row.count("pending") > 0)) {
      add(
          all,
          NamedRow.group(views.collect("report/unranked"), "experiment").values().stream()
              .map(Caveats::unranked));
    }
    return all;
  }

  private static void add(List<String> all, Stream<String> ofOneKind) {
    List<String> sentences = ofOneKind.distinct().toList();
    sentences.stream().limit(MOST).forEach(all::add);
    if (sentences.size() > MOST) {
      all.add("%s more of that last kind are not shown.".formatted(sentences.size() - MOST));
    }
  }

  private static String infeasible(NamedRow cell) {
    return "%s on %s: %s of %s found no feasible point%s. They rank last.%s"
        .formatted(
            cell.text("algorithm"),
            cell.instance(),
            cell.count("infeasible"),
            Numbers.count(cell.count("runs"), "run"),
            cell.get("violation") == null
                ? ""
                : "; the least violation was " + CellFormatter.format(cell.number("violation"), 3),
            cell.count("infeasible") == cell.count("runs") && cell.get("violation") != null
                ? " If a constraint is an equality, give it 'equals' and a 'tolerance'."
                : "");
  }

  private static String warning(NamedRow row) {
    return "%s on %s, %s: %s"
        .formatted(
            row.text("algorithm"),
            row.instance(),
            Numbers.count(row.count("runs"), "run"),
            row.text("warning").replace('\n', ' '));
  }

  /**
   * The sample of a reference front holds its extremes, so it shows which objectives have no range.
   */
  private static Optional<String> unscaled(NamedRow instance) {
    double[][] front = instance.points("sample");
    if (front.length == 0) {
      return Optional.empty();
    } else if (front.length == 1) {
      return Optional.of(
          "the reference front of %s is one point, so its objectives do not conflict%s. They are not scaled, and its indicators depend on their units. Check the objectives and their senses, or give a reference-front."
              .formatted(
                  instance.instance(),
                  instance.text("reference_origin").contains("union") ? " in what was found" : ""));
    }
    double[] least = Points.min(front);
    double[] greatest = Points.max(front);
    List<String> names = instance.list("objective_names");
    List<String> constant =
        IntStream.range(0, least.length)
            .filter(m -> least[m] == greatest[m])
            .mapToObj(names::get)
            .toList();
    return constant.isEmpty() || !instance.flag("normalize")
        ? Optional.empty()
        : Optional.of(
            "the reference front of %s is constant in %s, which is therefore not scaled, and its indicators depend on that unit. Drop the objective, or give a reference-front."
                .formatted(instance.instance(), some(constant)));
  }

  /** Runs that found no feasible point have a sentence of their own. */
  private static boolean areAllZero(List<NamedRow> volumes) {
    return volumes.stream().noneMatch(cell -> cell.number("max") > 0)
        && volumes.stream()
            .anyMatch(cell -> cell.number("max") == 0 && cell.number("front_size") > 0);
  }

  private static String unbeaten(NamedRow instance) {
    return "no run on %s has a point that beats the reference point%s in every objective, so every hypervolume is 0 and tells none from another. %s"
        .formatted(
            instance.instance(),
            referencePoint(instance).map(point -> " " + point).orElse(""),
            referencePoint(instance).isPresent()
                ? "Give the worst values of interest, in the objectives' own units and signs."
                : "Raise 'reference-offset' or the budget, or compare by igd.");
  }

  /** Returns the reference point with its objectives' names, if the job gives one. */
  static Optional<String> referencePoint(NamedRow instance) {
    List<Double> point = instance.list("reference_point");
    List<String> names = instance.list("objective_names");
    return point.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Numbers.vector(point.size(), m -> names.get(m) + " " + Numbers.exact(point.get(m))));
  }

  private static Optional<String> tooFewSeeds(List<NamedRow> cells) {
    List<NamedRow> tested = cells.stream().filter(cell -> cell.get("p_value") != null).toList();
    long without = tested.stream().filter(cell -> cell.get("verdict") == null).count();
    if (without == 0) {
      return Optional.empty();
    }
    long family = tested.stream().mapToLong(cell -> cell.count("family")).max().orElseThrow();
    return Optional.of(
        "%s: no verdict for %s of %s. With so few runs, %s"
            .formatted(
                cells.get(0).text("experiment"),
                without,
                Numbers.count(tested.size(), "comparison"),
                Statistics.tooFewSeeds((int) family)));
  }

  private static String detached(NamedRow row) {
    return "%s of %s left out: %s is no longer the problem that they were imported for, since its parameters or its code changed. Import them again if they still apply."
        .formatted(
            Numbers.count(row.count("runs"), "imported run"), row.text("label"), row.instance());
  }

  private static String unranked(List<NamedRow> problems) {
    NamedRow any = problems.get(0);
    List<String> absent =
        problems.stream().flatMap(row -> row.<String>list("absent").stream()).distinct().toList();
    return "%s: ranks and Friedman's test leave out %s of %s (%s), on which %s no finished runs. Import or run what is missing."
        .formatted(
            any.text("experiment"),
            problems.size(),
            Numbers.count(any.count("problems"), "problem"),
            some(problems.stream().map(NamedRow::instance).toList()),
            absent.size() == 1 ? absent.get(0) + " has" : "some of " + some(absent) + " have");
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST)))
        + (names.size() > MOST ? ", ..." : "");
  }
}

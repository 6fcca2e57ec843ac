package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a reader must know before trusting a study's tables, in sentences. */
final class Caveats {
  /** The most sentences of one kind, and the most names in one sentence. */
  private static final int MOST = 8;

  private Caveats() {}

  /** Runs a further query only where the given rows or the stored tables show that it is needed. */
  static List<String> of(
      Views views, RowList cells, RowList experiments, RowList instances, FrontSizes sizes)
      throws IOException {
    boolean imports = views.has(Table.IMPORTS);
    List<String> all = new ArrayList<>(views.outdated());
    if (experiments.any(row -> row.count("infeasible") > 0)) {
      add(all, views.collect("report/infeasible").stream().map(Caveats::infeasible));
    }
    if (views.has(Table.WARNINGS)) {
      add(all, views.collect("report/warnings").stream().map(Caveats::warning));
    }
    RowList continued = cells.where(cell -> cell.count("continued") > 0);
    add(all, continued.groups("experiment").map(Caveats::continued));
    if (views.has(Table.ENDINGS)) {
      add(all, views.collect("report/stops").stream().map(Caveats::stopped));
    }
    add(all, sizes.caveats());
    add(all, instances.stream().flatMap(instance -> unscaled(instance).stream()));
    Map<List<String>, RowList> volumes =
        cells.where("indicator", "hv").groupBy(NamedRow::problemKey);
    RowList allZero =
        instances.where(row -> areAllZero(volumes.getOrDefault(row.problemKey(), RowList.EMPTY)));
    add(all, allZero.stream().map(Caveats::zeroHypervolume));
    add(all, cells.groups("experiment").flatMap(own -> tooFewSeeds(own).stream()));
    if (imports) {
      add(all, views.collect("report/detached").stream().map(Caveats::detached));
    }
    if (imports || experiments.any(row -> row.count("pending") > 0)) {
      add(all, views.collect("report/unranked").groups("experiment").map(Caveats::unranked));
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
    boolean measured = cell.has("violation");
    return "%s on %s: %s of %s found no feasible point%s. They rank last.%s"
        .formatted(
            cell.text("algorithm"),
            cell.instance(),
            cell.count("infeasible"),
            Numbers.count(cell.count("runs"), "run"),
            measured
                ? "; the least violation was " + CellFormatter.format(cell.number("violation"), 3)
                : "",
            measured && cell.count("infeasible") == cell.count("runs")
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

  private static String continued(RowList cells) {
    return "%s: runs of %s on %s (marked %s) were continued from earlier evaluations, so they do not show what a run from the start would do."
        .formatted(
            cells.get(0).text("experiment"),
            listed(cells.distinct("algorithm")),
            listed(cells.instances()),
            CellFormatter.CONTINUED);
  }

  private static String stopped(NamedRow row) {
    return "%s on %s: %s ended after %s%s, %s."
        .formatted(
            row.text("algorithm"),
            row.instance(),
            Numbers.count(row.count("runs"), "run"),
            row.count("fewest") < row.count("most")
                ? String.format(Locale.ROOT, "%,d to ", row.count("fewest"))
                : "",
            Numbers.count(row.count("most"), "evaluation"),
            switch (row.text("reason")) {
              case "stalled" -> "having stalled";
              case "time" -> "having used the time that 'stop-when' allows";
              case "exhausted" -> "having evaluated every design that there is";
              default -> "when the algorithm asked only for designs that were known";
            });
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
                .formatted(instance.instance(), listed(constant)));
  }

  /** Runs that found no feasible point have a sentence of their own. */
  private static boolean areAllZero(RowList volumes) {
    return !volumes.any(cell -> cell.number("max") > 0)
        && volumes.any(cell -> cell.number("max") == 0 && cell.number("front_size") > 0);
  }

  private static String zeroHypervolume(NamedRow instance) {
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

  private static Optional<String> tooFewSeeds(RowList cells) {
    RowList tested = cells.having("p_value");
    int without = tested.size() - tested.having("verdict").size();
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

  private static String unranked(RowList problems) {
    NamedRow any = problems.get(0);
    List<String> absent =
        problems.stream().flatMap(row -> row.<String>list("absent").stream()).distinct().toList();
    return "%s: ranks and Friedman's test leave out %s of %s (%s), on which %s no finished runs. Import or run what is missing."
        .formatted(
            any.text("experiment"),
            problems.size(),
            Numbers.count(any.count("problems"), "problem"),
            listed(problems.instances()),
            absent.size() == 1 ? absent.get(0) + " has" : "some of " + listed(absent) + " have");
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST)))
        + (names.size() > MOST ? ", ..." : "");
  }
}

package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.design.BestDesigns;
import io.swarmgrid.design.Design;
import io.swarmgrid.design.DesignRanking;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.report.figure.Palette;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.Json;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best designs of a problem of the user's own, as the page's script takes them.
 *
 * @param instance the problem's row of the table of instances
 */
record Explorer(NamedRow instance, BestDesigns best) {
  /** A job with more problems than this is a comparison, and only so many get an explorer. */
  static final int MAX_PROBLEMS = 12;

  private static final int MAX_DESIGNS = 3000;
  private static final int MAX_VARIABLES = 200;

  /** For all explorers together. Packed, a number takes about 11 bytes. */
  private static final int MAX_NUMBERS = 240_000;

  /** Returns those of the job's first own problems that have a feasible design. */
  static List<Explorer> of(Views views, RowList instances, RowList origins) throws IOException {
    if (instances.all(instance -> instance.text("reference_front").startsWith("true:"))) {
      return List.of();
    }
    List<List<String>> own = origins.where(Explorer::isOwn).map(NamedRow::problemKey);
    List<Explorer> explorers = new ArrayList<>();
    RowList shown = instances.where(instance -> own.contains(instance.problemKey()));
    for (NamedRow instance : shown.stream().limit(MAX_PROBLEMS).toList()) {
      BestDesigns.of(views, instance)
          .ifPresent(best -> explorers.add(new Explorer(instance, best)));
    }
    return explorers;
  }

  /** An external problem may have a built-in one's name, but has no parameters. */
  private static boolean isOwn(NamedRow origin) {
    String name = origin.text("name");
    return !(Problems.CATALOG.names().contains(name) && !origin.texts("parameters").isEmpty())
        && !name.matches("(moea|jmetal):.*");
  }

  /** Returns the template's values, for one of some explorers. */
  Map<String, Object> model(Palette palette, List<Explorer> all, SectionCompressor compressor) {
    List<String> header = best.columns().header();
    int objectives = best.columns().objectives().size();
    int variables = best.columns().variables().size();
    int outputs = best.columns().outputs().size();
    List<Integer> columns =
        IntStream.range(0, header.size())
            .filter(
                c ->
                    c < objectives
                        || (c < objectives + variables ? variables : outputs) <= MAX_VARIABLES)
            .boxed()
            .toList();
    DesignRanking ranking = new DesignRanking(best);
    Design compromise = ranking.fromKnee().get(0);
    List<Design> shown =
        thinned(Math.min(MAX_DESIGNS, MAX_NUMBERS / all.size() / columns.size()), compromise);
    List<String> algorithms = shown.stream().map(Design::algorithm).distinct().toList();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("file", FileNames.safe(instance.instance()) + "-designs.csv");
    data.put("names", columns.stream().map(header::get).toList());
    data.put("words", columns.stream().map(best.columns()::wordsOf).toList());
    data.put("maximized", instance.list("maximized"));
    data.put("algorithms", algorithms);
    data.put("colours", algorithms.stream().map(palette::of).toList());
    data.put("values", shown.stream().map(design -> values(design, columns)).toList());
    data.put(
        "finders", shown.stream().map(design -> algorithms.indexOf(design.algorithm())).toList());
    data.put("seeds", shown.stream().map(design -> Long.toString(design.seed())).toList());
    data.put("compromise", shown.indexOf(compromise));
    data.put("compromiseName", ranking.hasKnee() ? "knee" : "balanced");
    String name = instance.instance();
    boolean shared =
        all.stream().filter(other -> other.instance.instance().equals(name)).count() > 1;
    return Map.of(
        "title",
        shared ? name + " in " + instance.text("experiment") : name,
        "sentences",
        Stream.concat(sentences(compromise, ranking.hasKnee()).stream(), best.noise().stream())
            .toList(),
        "leftOut",
        leftOut(shown.size(), variables, outputs),
        "packed",
        compressor.embedData(Json.value(data)));
  }

  private List<?> values(Design design, List<Integer> columns) {
    return columns.stream()
        .map(c -> best.columns().value(design, c))
        .map(value -> value.isNaN() ? null : value)
        .toList();
  }

  private List<Design> thinned(int most, Design kept) {
    if (best.designs().size() <= most) {
      return best.designs();
    }
    Set<Design> spread = new HashSet<>(Points.thin(best.designs(), Design::f, most - 1));
    return best.designs().stream()
        .filter(design -> spread.contains(design) || design.equals(kept))
        .toList();
  }

  private List<String> sentences(Design compromise, boolean isKnee) {
    List<String> names = best.columns().objectives();
    int count = best.designs().size();
    String values =
        IntStream.range(0, Math.min(names.size(), 4))
            .mapToObj(m -> names.get(m) + " = " + Numbers.rounded(compromise.f()[m], 4))
            .collect(Collectors.joining(names.size() == 2 ? " and " : ", "));
    values += names.size() > 4 ? ", and so on." : ".";
    return count == 1
        ? List.of(
            "On " + instance.instance() + ", one design is the best in every objective: " + values)
        : List.of(
            "All runs together found %s of %s that no other beats in every objective."
                .formatted(Numbers.count(count, "design"), instance.instance()),
            (isKnee
                    ? "The knee, beyond which a small gain costs much, has "
                    : "Their front has no knee; the most balanced has ")
                + values);
  }

  private String leftOut(int designs, int variables, int outputs) {
    List<String> parts = new ArrayList<>();
    if (designs < best.designs().size()) {
      parts.add("only " + Numbers.count(designs, "design") + ", evenly spread");
    }
    if (variables > MAX_VARIABLES) {
      parts.add("none of the " + Numbers.count(variables, "variable"));
    }
    if (outputs > MAX_VARIABLES) {
      parts.add("none of the " + Numbers.count(outputs, "output"));
    }
    return parts.isEmpty()
        ? ""
        : "The page and its download hold "
            + String.join(", and ", parts)
            + ". 'swarmgrid designs' and 'swarmgrid pick' have everything.";
  }
}

package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Who wins where: algorithms against problems. Experiments with the same algorithms and baseline
 * share one, each by its first indicator; there is another for their second, and so on.
 *
 * @param meanRanks over all the ranked problems, the best first; NaN if there are none
 * @param problems the tiles of each problem
 * @param standings the rows that the mean ranks come from
 */
public record Overview(
    Map<String, Double> meanRanks, List<List<Tile>> problems, List<NamedRow> standings) {
  private static final int MOST_NAMED = 3;

  /**
   * Returns those of a job, but for experiments with one algorithm.
   *
   * @param altered experiments on altered problems, each of which has a picture of its own
   */
  public static List<Overview> of(
      List<NamedRow> cells, List<NamedRow> standings, Set<String> altered) {
    Map<String, Set<String>> rivals = new HashMap<>();
    cells.forEach(
        cell ->
            rivals
                .computeIfAbsent(cell.text("experiment"), name -> new HashSet<>())
                .add(cell.text("algorithm")));
    Function<NamedRow, Set<String>> rivalsOf =
        cell -> rivals.getOrDefault(cell.text("experiment"), Set.of());
    return NamedRow.group(
            cells,
            cell ->
                List.of(
                    rivalsOf.apply(cell),
                    cell.text("baseline"),
                    cell.count("indicator_order"),
                    altered.contains(cell.text("experiment")) ? cell.text("experiment") : ""))
        .values()
        .stream()
        .filter(own -> rivalsOf.apply(own.get(0)).size() > 1)
        .map(own -> one(own, standings))
        .toList();
  }

  private static Overview one(List<NamedRow> cells, List<NamedRow> allStandings) {
    Function<NamedRow, List<String>> key =
        row -> List.of(row.text("experiment"), row.text("indicator"));
    Set<List<String>> shown = NamedRow.group(cells, key).keySet();
    List<NamedRow> standings =
        allStandings.stream()
            .filter(row -> row.get("mean_rank") != null && shown.contains(key.apply(row)))
            .toList();
    Map<String, Double> meanRanks = new LinkedHashMap<>();
    NamedRow.distinct(cells, "algorithm").stream()
        .map(label -> Map.entry(label, meanRank(NamedRow.where(standings, "algorithm", label))))
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> meanRanks.put(entry.getKey(), entry.getValue()));
    return new Overview(
        meanRanks,
        NamedRow.group(cells, NamedRow::problemKey).values().stream().map(Tile::of).toList(),
        standings);
  }

  /** Sums of ranks are multiples of a half; rounding to those keeps equal means equal. */
  private static double meanRank(List<NamedRow> experiments) {
    return experiments.stream()
            .mapToDouble(row -> Math.rint(2 * row.number("mean_rank") * row.count("ranked")) / 2)
            .sum()
        / experiments.stream().mapToDouble(row -> row.number("ranked")).sum();
  }

  /** Returns the labels, the best first. */
  public List<String> algorithms() {
    return List.copyOf(meanRanks.keySet());
  }

  public List<Tile> tiles() {
    return problems.stream().flatMap(List::stream).toList();
  }

  /** Returns the different texts of a column of the cells. */
  public List<String> distinct(String column) {
    return problems.stream().map(tiles -> tiles.get(0).cell().text(column)).distinct().toList();
  }

  public String baseline() {
    return distinct("baseline").get(0);
  }

  /** Returns the experiments and indicators, as in "quality: hv". */
  public String title() {
    List<String> experiments = distinct("experiment");
    return (experiments.size() > MOST_NAMED
            ? experiments.get(0) + " and " + (experiments.size() - 1) + " more"
            : String.join(", ", experiments))
        + ": "
        + String.join(", ", distinct("indicator"));
  }

  /** Returns a problem's name, with its experiment's if there are several. */
  public String nameOf(NamedRow cell) {
    return cell.instance()
        + (distinct("experiment").size() > 1 ? " in " + cell.text("experiment") : "");
  }
}

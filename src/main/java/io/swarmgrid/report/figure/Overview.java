package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import java.util.HashMap;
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
    Map<String, Double> meanRanks, List<List<Tile>> problems, RowList standings) {
  private static final int MAX_NAMED = 3;

  /**
   * Returns a job's overviews. An experiment with one algorithm has none.
   *
   * @param altered experiments on altered problems, each of which has a picture of its own
   */
  public static List<Overview> of(RowList cells, RowList standings, Set<String> altered) {
    Map<String, Set<String>> rivals = new HashMap<>();
    cells
        .groupBy(cell -> cell.text("experiment"))
        .forEach((name, own) -> rivals.put(name, Set.copyOf(own.distinct("algorithm"))));
    Function<NamedRow, List<?>> picture =
        cell -> {
          String experiment = cell.text("experiment");
          return List.of(
              rivals.get(experiment),
              cell.text("baseline"),
              cell.count("indicator_order"),
              altered.contains(experiment) ? experiment : "");
        };
    return cells
        .where(cell -> rivals.getOrDefault(cell.text("experiment"), Set.of()).size() > 1)
        .groups(picture)
        .map(own -> one(own, standings))
        .toList();
  }

  private static Overview one(RowList cells, RowList allStandings) {
    Function<NamedRow, List<String>> key =
        row -> List.of(row.text("experiment"), row.text("indicator"));
    Set<List<String>> shown = cells.groupBy(key).keySet();
    RowList standings =
        allStandings.having("mean_rank").where(row -> shown.contains(key.apply(row)));
    Map<String, Double> meanRanks = new LinkedHashMap<>();
    cells.distinct("algorithm").stream()
        .map(label -> Map.entry(label, meanRank(standings.where("algorithm", label))))
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> meanRanks.put(entry.getKey(), entry.getValue()));
    return new Overview(
        meanRanks, cells.groups(NamedRow::problemKey).map(Tile::of).toList(), standings);
  }

  /** Sums of ranks are multiples of a half; rounding to those keeps equal means equal. */
  private static double meanRank(RowList experiments) {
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

  public RowList cells() {
    return new RowList(tiles().stream().map(Tile::cell));
  }

  public boolean hasMargin() {
    return cells().any(cell -> cell.has("equivalence"));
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
    String named =
        experiments.size() > MAX_NAMED
            ? experiments.get(0) + " and " + (experiments.size() - 1) + " more"
            : String.join(", ", experiments);
    return named + ": " + String.join(", ", distinct("indicator"));
  }

  /** Returns a problem's name, with its experiment's if there are several. */
  public String nameOf(NamedRow cell) {
    return cell.instance()
        + (distinct("experiment").size() > 1 ? " in " + cell.text("experiment") : "");
  }
}

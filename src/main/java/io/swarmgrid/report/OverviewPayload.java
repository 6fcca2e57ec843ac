package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.Palette;
import io.swarmgrid.report.figure.Tile;
import io.swarmgrid.report.table.ProblemAlterations;
import io.swarmgrid.text.Json;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An overview as the page's script takes it. */
final class OverviewPayload {
  private OverviewPayload() {}

  /** Returns the template's values. */
  static Map<String, Object> model(
      Overview overview, ProblemAlterations alterations, SectionCompressor compressor) {
    List<String> algorithms = overview.algorithms();
    boolean several = overview.distinct("experiment").size() > 1;
    List<Object> problems = new ArrayList<>();
    for (List<Tile> tiles : overview.problems()) {
      NamedRow any = tiles.get(0).cell();
      Map<String, Object> problem = new LinkedHashMap<>();
      problem.put("label", any.instance());
      problem.put("name", overview.nameOf(any));
      problem.put("group", several ? any.text("experiment") : family(any.text("problem")));
      problem.put("tiles", tiles.stream().map(tile -> tile(tile, algorithms, tiles)).toList());
      problems.add(problem);
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("algorithms", algorithms);
    data.put("baseline", overview.baseline());
    data.put("grouped", several);
    data.put(
        "colours",
        IntStream.rangeClosed(-Palette.LEVELS, Palette.LEVELS)
            .mapToObj(Palette::diverging)
            .toList());
    data.put("problems", problems);
    return Map.of(
        "title", overview.title(),
        "sentences", Headlines.of(overview),
        "alterations", alterations.of(overview.cells()),
        "baseline", overview.baseline(),
        "better", key(1),
        "worse", key(-1),
        "within", overview.hasMargin() ? Palette.diverging(0) : "",
        "packed", compressor.embedData(Json.value(data)));
  }

  /** Returns a label without its number and parameters: zdt for zdt1. */
  private static String family(String label) {
    return label.replaceFirst("(?<=.)\\d*(\\[.*)?$", "");
  }

  private static List<Object> key(int side) {
    return IntStream.rangeClosed(1, Palette.LEVELS)
        .<Object>mapToObj(
            level ->
                Map.of(
                    "colour", Palette.diverging(side * level), "size", Tile.SIZES.get(level - 1)))
        .toList();
  }

  private static Map<String, Object> tile(Tile tile, List<String> algorithms, List<Tile> rivals) {
    return new TreeMap<>(
        Map.of(
            "row", algorithms.indexOf(tile.cell().text("algorithm")),
            "level", tile.level(),
            "filled", tile.isFilled(),
            "best", tile.best(),
            "size",
                tile.size().isEmpty()
                    ? ""
                    : tile.size().startsWith("over")
                        ? ">999%"
                        : (tile.gain() > 0 ? "+" : "−") + tile.size(),
            "text", describe(tile, rivals)));
  }

  private static String describe(Tile tile, List<Tile> rivals) {
    NamedRow cell = tile.cell();
    if (Double.isNaN(tile.value())) {
      return "no run has finished";
    }
    String own = cell.text("indicator") + " " + value(tile);
    if (tile.isBaseline() || Double.isNaN(tile.gain())) {
      return own;
    }
    return "%s against %s: %s; %s%s"
        .formatted(
            own,
            value(rivals.stream().filter(Tile::isBaseline).findFirst().orElseThrow()),
            tile.difference(),
            tile.isSignificant()
                ? "significantly " + cell.text("verdict")
                : !cell.has("verdict") ? "no verdict" : "could be chance",
            switch (cell.text("equivalence")) {
              case "equivalent" -> "; within the margin";
              case "better", "worse" -> "; beyond the margin";
              default -> "";
            });
  }

  private static String value(Tile tile) {
    return Double.isFinite(tile.value()) ? Numbers.rounded(tile.value(), 6) : "none";
  }
}

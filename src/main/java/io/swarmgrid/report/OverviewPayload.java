package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.Palette;
import io.swarmgrid.report.figure.Tile;
import io.swarmgrid.report.table.ProblemAlterations;
import io.swarmgrid.text.Json;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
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
    data.put("colours", Palette.DIVERGING);
    data.put("problems", problems);
    Map<String, Object> model = new HashMap<>();
    model.put("title", overview.title());
    model.put("sentences", Headlines.of(overview));
    model.put("alterations", alterations.of(overview.cells()));
    model.put("baseline", overview.baseline());
    model.put("better", legend(1));
    model.put("worse", legend(-1));
    model.put("within", overview.hasMargin() ? Palette.diverging(0) : "");
    model.put("packed", compressor.embedData(Json.value(data)));
    return model;
  }

  /** Returns a label without its number and parameters: zdt for zdt1. */
  private static String family(String label) {
    return label.replaceFirst("(?<=.)\\d*(\\[.*)?$", "");
  }

  private static List<Map<String, String>> legend(int side) {
    return IntStream.range(0, Palette.LEVELS)
        .mapToObj(
            i -> Map.of("colour", Palette.diverging(side * (i + 1)), "size", Tile.SIZES.get(i)))
        .toList();
  }

  private static Map<String, Object> tile(Tile tile, List<String> algorithms, List<Tile> rivals) {
    String size = tile.size();
    String signed = size.startsWith("over") ? ">999%" : (tile.gain() > 0 ? "+" : "−") + size;
    return new TreeMap<>(
        Map.of(
            "row",
            algorithms.indexOf(tile.cell().text("algorithm")),
            "level",
            tile.level(),
            "filled",
            tile.isFilled(),
            "best",
            tile.best(),
            "size",
            size.isEmpty() ? "" : signed,
            "text",
            describe(tile, rivals)));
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
                : cell.has("verdict") ? "could be chance" : "no verdict",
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

package io.swarmgrid.report;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.Tile;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an overview shows, in two or three plain sentences. */
final class Headlines {
  private static final double SMALL = 0.01;

  private final Overview overview;
  private final List<Tile> tiles;
  private final int problems;

  /** The best algorithm other than the baseline. */
  private final String challenger;

  /** The challenger's tiles, and those of them that are significant. */
  private final List<Tile> own;

  private final List<Tile> significant;

  private Headlines(Overview overview) {
    this.overview = overview;
    tiles = overview.tiles();
    problems = overview.problems().size();
    challenger =
        overview.algorithms().stream()
            .filter(label -> !label.equals(overview.baseline()))
            .findFirst()
            .orElseThrow();
    own = tilesOf(challenger, tiles);
    significant = own.stream().filter(Tile::isSignificant).toList();
  }

  static List<String> of(Overview overview) {
    Headlines headlines = new Headlines(overview);
    return Stream.of(
            headlines.leader(),
            headlines.againstBaseline(),
            headlines.sizes(),
            headlines.continued())
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private String continued() {
    List<String> labels =
        overview.cells().where(cell -> cell.count("continued") > 0).distinct("algorithm");
    return labels.isEmpty()
        ? ""
        : "Some runs of "
            + (labels.size() == 1 ? labels.get(0) : Numbers.count(labels.size(), "algorithm"))
            + " were continued from earlier ones.";
  }

  private String measure() {
    return overview.distinct("indicator").stream()
        .map(name -> Indicators.CATALOG.get(name).title())
        .map(title -> title.matches("[A-Z][a-z].*") ? title.toLowerCase(Locale.ROOT) : title)
        .collect(Collectors.joining(" or "));
  }

  private static List<Tile> tilesOf(String algorithm, List<Tile> among) {
    return among.stream().filter(tile -> tile.cell().text("algorithm").equals(algorithm)).toList();
  }

  private String leader() {
    List<Double> ranks = List.copyOf(overview.meanRanks().values());
    List<String> labels = overview.algorithms();
    if (ranks.get(0).isNaN()) {
      return "There is no ranking yet: on no problem has every algorithm finished a run.";
    } else if (tiles.stream().noneMatch(Tile::best)) {
      return "By " + measure() + ", no algorithm is ahead: all have the same value, or none.";
    }
    // The ranks leave out a problem on which some algorithm has not run.
    long ranked =
        overview.standings().where("algorithm", labels.get(0)).stream()
            .mapToLong(row -> row.count("ranked"))
            .sum();
    String where =
        problems == 1
            ? "on " + tiles.get(0).cell().instance()
            : "over " + Numbers.count(ranked, "problem");
    long level = ranks.stream().filter(ranks.get(0)::equals).count();
    if (level > 1) {
      return "%s and %s share the first place by %s %s."
          .formatted(
              labels.get(0), level == 2 ? labels.get(1) : level - 1 + " others", measure(), where);
    }
    String first =
        "%s comes first by %s %s, ahead of %s"
            .formatted(labels.get(0), measure(), where, labels.get(1));
    if (problems == 1) {
      return first + ".";
    }
    return "%s, and is the best on %s%s%s."
        .formatted(
            first,
            tilesOf(labels.get(0), tiles).stream().filter(Tile::best).count(),
            ranked == problems ? "" : " of the " + problems + " shown",
            isClearlyAhead(labels.get(0)) ? "" : "; other problems might change that order");
  }

  /**
   * Takes a sign test against each rival. Nemenyi's test would doubt even a leader that is the best
   * on every problem, where the algorithms are many.
   */
  private boolean isClearlyAhead(String leader) {
    return overview.algorithms().stream()
        .filter(label -> !label.equals(leader))
        .allMatch(
            rival -> {
              int wins = timesAhead(leader, rival);
              int losses = timesAhead(rival, leader);
              return wins > losses && Statistics.signP(wins, losses) < Statistics.ALPHA;
            });
  }

  private int timesAhead(String one, String other) {
    int times = 0;
    for (List<Tile> problem : overview.problems()) {
      for (Tile tile : tilesOf(one, problem)) {
        times += tilesOf(other, problem).stream().anyMatch(tile::isAheadOf) ? 1 : 0;
      }
    }
    return times;
  }

  private String againstBaseline() {
    String baseline = overview.baseline();

    if (own.stream().allMatch(tile -> !tile.cell().has("verdict"))) {
      return "Too few runs gave a value to tell whether %s really differs from %s."
          .formatted(challenger, baseline);
    }
    long better = own.stream().filter(tile -> tile.cell().text("verdict").equals("better")).count();
    if (significant.isEmpty()) {
      long within = own.stream().filter(Tile::isEquivalent).count();
      String margin = ", and is within the margin" + (problems == 1 ? "" : " on " + within);
      return "%s does not differ significantly from the baseline %s%s."
          .formatted(challenger, baseline, within == 0 ? "" : margin);
    } else if (problems == 1) {
      String side = better == 1 ? "better" : "worse";
      return "%s is significantly %s than the baseline %s%s."
          .formatted(challenger, side, baseline, byHowMuch(own.get(0)));
    }
    long worse = significant.size() - better;
    return "%s is significantly %s than the baseline %s on %s, and %s on %s."
        .formatted(
            challenger,
            better >= worse ? "better" : "worse",
            baseline,
            Numbers.count(Math.max(better, worse), "problem"),
            better >= worse ? "worse" : "better",
            Math.min(better, worse) == 0 ? "none" : Math.min(better, worse));
  }

  /** The median may lie on the other side from the verdict, and its size then says nothing. */
  private static String byHowMuch(Tile tile) {
    boolean agrees = (tile.gain() > 0) == tile.cell().text("verdict").equals("better");
    return (agrees && !tile.size().isEmpty() ? ", by " + tile.size() : "")
        + (tile.isEquivalent() ? ", which is within the margin" : "");
  }

  private String sizes() {
    if (significant.isEmpty() || problems == 1) {
      return "";
    } else if (significant.size() == 1) {
      Tile only = significant.get(0);
      return "That is on %s%s.".formatted(overview.nameOf(only.cell()), byHowMuch(only));
    }
    double[] sizes =
        significant.stream().mapToDouble(tile -> Math.abs(tile.gain())).sorted().toArray();
    String median = Tile.size((sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2);
    boolean hasMargin = significant.stream().anyMatch(tile -> tile.cell().has("equivalence"));
    long slight =
        significant.stream()
            .filter(tile -> hasMargin ? tile.isEquivalent() : Math.abs(tile.gain()) < SMALL)
            .count();
    String few =
        (slight == 0 ? "none" : slight)
            + (slight > 1 ? " are " : " is ")
            + (hasMargin ? "within the margin" : "under 1%");
    return median.isEmpty()
        ? "Of those %s differences, %s.".formatted(sizes.length, few)
        : "Those %s differences have a median size of %s, and %s."
            .formatted(sizes.length, median, few);
  }
}

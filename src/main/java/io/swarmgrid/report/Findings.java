package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the data say, in sentences. */
final class Findings {
  private static final int MAX_CHALLENGERS = 5;

  /** A heading and its sentences. */
  record Topic(String heading, List<String> sentences) {}

  private Findings() {}

  static List<Topic> of(ReportData data) {
    List<Topic> topics = new ArrayList<>();
    data.cells.groups("experiment").forEach(cells -> topics.add(experiment(cells, data)));
    RowList published = data.cells.having("outcome");
    if (!published.isEmpty()) {
      topics.add(new Topic("Against the paper", List.of(replication(published, data))));
    }
    return topics;
  }

  private static Topic experiment(RowList cells, ReportData data) {
    String name = cells.get(0).text("experiment");
    List<String> sentences = new ArrayList<>();
    data.standings
        .where("experiment", name)
        .groups("indicator")
        .forEach(rivals -> leader(rivals).ifPresent(sentences::add));
    sentences.addAll(challengers(cells.where("indicator", cells.get(0).text("indicator"))));
    sentences.addAll(data.fairness.findings(name));
    if (sentences.isEmpty()) {
      sentences.add(
          cells.distinct("algorithm").size() == 1
              ? "There is nothing to compare: it has one algorithm."
              : "There are no verdicts: too few runs gave a value.");
    }
    String alterations = data.alterations.of(cells);
    if (!alterations.isEmpty()) {
      sentences.add(0, alterations);
    }
    return new Topic(name, sentences);
  }

  private static String replication(RowList published, ReportData data) {
    String experiments = String.join(" and ", published.distinct("experiment"));
    return "Of %s, %s agree with ours, %s differ and %s are inconclusive.%s"
        .formatted(
            Numbers.count(published.size(), "published value"),
            published.where("outcome", "agrees").size(),
            published.where("outcome", "differs").size(),
            published.where("outcome", "inconclusive").size(),
            data.alterations.experiments().isEmpty()
                ? ""
                : " They are set beside our runs in " + experiments + ".");
  }

  /** Returns the page's warnings. Those about runs without results come first. */
  static List<String> warnings(ReportData data) {
    List<String> warnings = new ArrayList<>();
    for (NamedRow experiment : data.comparison.experiments()) {
      String name = experiment.text("experiment");
      if (experiment.count("failed") > 0) {
        warnings.add(
            "%s: %s failed, and rank behind all others. The causes are listed below."
                .formatted(name, Numbers.count(experiment.count("failed"), "run")));
      }
      if (experiment.count("pending") > 0) {
        warnings.add(
            "%s: %s not finished yet. Run the job again to complete it."
                .formatted(name, Numbers.count(experiment.count("pending"), "run")));
      }
      if (experiment.count("missing") > 0) {
        warnings.add(
            "%s: %s undefined, as is the spacing of one point or a distance of an empty front. Those runs rank last."
                .formatted(name, Numbers.count(experiment.count("missing"), "value")));
      }
    }
    long all = data.cells.isEmpty() ? 0 : data.cells.get(0).count("cells");
    if (all > data.cells.size()) {
      warnings.add(
          "The page shows %s of %s. The view 'summary' has them all."
              .formatted(data.cells.size(), Numbers.count(all, "cell")));
    }
    data.comparison.caveats().forEach(caveat -> warnings.add(capitalised(caveat)));
    return warnings;
  }

  /** A sentence that starts with a label keeps the label's case. */
  private static String capitalised(String sentence) {
    return sentence
        .replaceFirst("^the reference", "The reference")
        .replaceFirst("^some of these", "Some of these");
  }

  private static Optional<String> leader(RowList rivals) {
    RowList ranked = rivals.having("friedman_p").having("mean_rank").sortedBy("mean_rank");
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    NamedRow best = ranked.get(0);
    NamedRow next = ranked.get(1);
    double lead = next.number("mean_rank") - best.number("mean_rank");
    int degrees = ranked.size() - 1;
    // Friedman's statistic is at most this, when every problem ranks the algorithms alike.
    boolean testable =
        Statistics.chiSquaredP((double) best.count("problems") * degrees, degrees)
            < Statistics.ALPHA;
    String strength =
        best.number("friedman_p") >= Statistics.ALPHA
            ? testable ? "but no significant difference" : "too few problems to test it"
            : lead >= best.number("critical_difference")
                ? "a significant lead"
                : "a lead within the critical difference";
    return Optional.of(
        "By %s over %s, %s has %s mean rank (%s), %s %s (%s): %s (Friedman's p %s)."
            .formatted(
                best.text("indicator"),
                Numbers.count(best.count("problems"), "problem"),
                best.text("algorithm"),
                lead == 0 ? "a shared best" : "the best",
                CellFormatter.format(best.number("mean_rank"), 3),
                lead == 0 ? "level with" : "ahead of",
                next.text("algorithm"),
                CellFormatter.format(next.number("mean_rank"), 3),
                strength,
                CellFormatter.format(best.number("friedman_p"), 2)));
  }

  private static List<String> challengers(RowList cells) {
    List<RowList> challengers =
        cells
            .having("verdict")
            .groups("algorithm")
            .sorted(
                Comparator.comparingLong(
                    own -> own.get(0).count("losses") - own.get(0).count("wins")))
            .toList();
    List<String> sentences = new ArrayList<>();
    for (RowList own :
        challengers.size() > MAX_CHALLENGERS
            ? List.of(challengers.get(0), challengers.get(challengers.size() - 1))
            : challengers) {
      NamedRow any = own.get(0);
      sentences.add(
          "By %s, %s is better than %s on %s, tied on %s and worse on %s."
                  .formatted(
                      any.text("indicator"),
                      any.text("algorithm"),
                      any.text("baseline"),
                      Numbers.count(any.count("wins"), "problem"),
                      any.count("ties"),
                      any.count("losses"))
              + withinMargin(own)
              + largest(own, cells, "better", "gain")
              + largest(own, cells, "worse", "loss"));
    }
    if (challengers.size() > MAX_CHALLENGERS) {
      sentences.add(
          "Those are the best and worst records of %s against the baseline."
              .formatted(challengers.size()));
    }
    return sentences;
  }

  private static String withinMargin(RowList own) {
    return own.having("equivalence").isEmpty()
        ? ""
        : " It is within the margin on " + own.where(CellFormatter::isEquivalent).size() + ".";
  }

  /** Names the problem on which a challenger differs most from the baseline, for one verdict. */
  private static String largest(RowList own, RowList all, String verdict, String noun) {
    String sentence = "";
    double widest = -1;
    RowList baselines = all.where(CellFormatter::isBaseline);
    for (NamedRow cell : own.where("verdict", verdict)) {
      for (NamedRow baseline : baselines.where(row -> row.instance().equals(cell.instance()))) {
        RowList pair = new RowList(Stream.of(baseline, cell));
        CellFormatter formatter = new CellFormatter(pair, true);
        double ours = formatter.centre(cell);
        double theirs = formatter.centre(baseline);
        double gap =
            Double.isNaN(ours + theirs)
                ? 2
                : Math.abs(ours - theirs) / Math.max(Math.abs(ours), Math.abs(theirs));
        if (gap > widest) {
          widest = gap;
          double percent = 100 * (ours - theirs) / Math.abs(theirs);
          String change =
              Double.isFinite(percent) && pair.all(CellFormatter::isComplete)
                  ? " (" + (percent > 0 ? "+" : "") + CellFormatter.format(percent, 2) + "%)"
                  : "";
          sentence =
              " Its largest %s is on %s: %s against %s%s."
                  .formatted(
                      noun,
                      cell.instance(),
                      formatter.brief(cell),
                      formatter.brief(baseline),
                      change);
        }
      }
    }
    return sentence;
  }
}

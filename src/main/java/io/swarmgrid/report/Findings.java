package io.swarmgrid.report;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.report.table.Entries;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** What the data say, in sentences. */
final class Findings {
  private static final int MOST_CHALLENGERS = 5;

  /** A heading and its sentences. */
  record Topic(String heading, List<String> sentences) {}

  private Findings() {}

  static List<Topic> of(ReportData data) {
    List<Topic> topics = new ArrayList<>();

    Fields.group(data.cells(), "experiment")
        .forEach(
            (name, cells) -> {
              List<String> sentences = new ArrayList<>();
              List<Fields> standings = Fields.where(data.standings(), "experiment", name);
              List<Fields> first = Fields.where(cells, "indicator", cells.get(0).text("indicator"));
              Fields.group(standings, "indicator")
                  .values()
                  .forEach(rivals -> leader(rivals).ifPresent(sentences::add));
              sentences.addAll(challengers(first));
              Fields.group(Fields.where(data.curves(), "experiment", name), Fields::instance)
                  .values()
                  .forEach(points -> sentences.add(curves(points)));
              if (sentences.isEmpty()) {
                sentences.add(
                    Fields.distinct(cells, "algorithm").size() == 1
                        ? "There is nothing to compare: it has one algorithm."
                        : "There are no verdicts: too few runs gave a value.");
              }
              String departures = data.departures().of(cells);
              if (!departures.isEmpty()) {
                sentences.add(0, departures);
              }
              topics.add(new Topic(name, sentences));
            });
    List<Fields> published =
        data.cells().stream().filter(cell -> cell.get("outcome") != null).toList();
    if (!published.isEmpty()) {
      topics.add(
          new Topic(
              "Against the paper",
              List.of(
                  "Of %s, %s agree with ours, %s differ and %s are inconclusive."
                          .formatted(
                              Numbers.count(published.size(), "published value"),
                              Fields.where(published, "outcome", "agrees").size(),
                              Fields.where(published, "outcome", "differs").size(),
                              Fields.where(published, "outcome", "inconclusive").size())
                      + (data.departures().experiments().isEmpty()
                          ? ""
                          : " They are set beside our runs in "
                              + String.join(" and ", Fields.distinct(published, "experiment"))
                              + "."))));
    }

    return topics;
  }

  /**
   * Returns what a reader must know first: runs without results, which put all in doubt, then the
   * rest.
   */
  static List<String> warnings(ReportData data) {
    return Stream.concat(caveats(data).stream(), data.caveats().stream().map(Findings::opening))
        .toList();
  }

  /** A sentence that starts with a label keeps the label's case. */
  private static String opening(String sentence) {
    return sentence
        .replaceFirst("^the reference", "The reference")
        .replaceFirst("^some of these", "Some of these");
  }

  private static List<String> caveats(ReportData data) {
    List<String> caveats = new ArrayList<>();
    for (Fields experiment : data.experiments()) {
      String name = experiment.text("experiment");
      if (experiment.count("failed") > 0) {
        caveats.add(
            "%s: %s failed, and rank behind all others. The causes are listed below."
                .formatted(name, Numbers.count(experiment.count("failed"), "run")));
      }
      if (experiment.count("pending") > 0) {
        caveats.add(
            "%s: %s not finished yet. Run the job again to complete it."
                .formatted(name, Numbers.count(experiment.count("pending"), "run")));
      }
      if (experiment.count("missing") > 0) {
        caveats.add(
            "%s: %s undefined, as is the spacing of one point or a distance of an empty front. Those runs rank last."
                .formatted(name, Numbers.count(experiment.count("missing"), "value")));
      }
    }
    if (!data.cells().isEmpty() && data.cells().get(0).count("cells") > data.cells().size()) {
      caveats.add(
          "The page shows %s of %s. The view 'summary' has them all."
              .formatted(
                  data.cells().size(), Numbers.count(data.cells().get(0).count("cells"), "cell")));
    }
    return caveats;
  }

  private static Optional<String> leader(List<Fields> rivals) {
    List<Fields> ranked =
        rivals.stream()
            .filter(row -> row.get("friedman_p") != null && row.get("mean_rank") != null)
            .sorted(Comparator.comparingDouble(row -> row.number("mean_rank")))
            .toList();
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    Fields best = ranked.get(0);
    Fields next = ranked.get(1);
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
                Entries.format(best.number("mean_rank"), 3),
                lead == 0 ? "level with" : "ahead of",
                next.text("algorithm"),
                Entries.format(next.number("mean_rank"), 3),
                strength,
                Entries.format(best.number("friedman_p"), 2)));
  }

  private static List<String> challengers(List<Fields> cells) {
    List<List<Fields>> challengers =
        Fields.group(
                cells.stream().filter(cell -> cell.get("verdict") != null).toList(), "algorithm")
            .values()
            .stream()
            .sorted(
                Comparator.comparingLong(
                    own -> own.get(0).count("losses") - own.get(0).count("wins")))
            .toList();
    List<String> sentences = new ArrayList<>();
    for (List<Fields> own :
        challengers.size() > MOST_CHALLENGERS
            ? List.of(challengers.get(0), challengers.get(challengers.size() - 1))
            : challengers) {
      Fields any = own.get(0);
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
              + widest(own, cells, "better", "gain")
              + widest(own, cells, "worse", "loss"));
    }
    if (challengers.size() > MOST_CHALLENGERS) {
      sentences.add(
          "Those are the best and worst records of "
              + challengers.size()
              + " against the baseline.");
    }
    return sentences;
  }

  private static String withinMargin(List<Fields> own) {
    return own.stream().allMatch(cell -> cell.get("equivalence") == null)
        ? ""
        : " It is within the margin on " + own.stream().filter(Entries::isEquivalent).count() + ".";
  }

  private static String widest(List<Fields> own, List<Fields> all, String verdict, String noun) {
    String sentence = "";
    double widest = -1;
    for (Fields cell : Fields.where(own, "verdict", verdict)) {
      List<Fields> pair =
          all.stream()
              .filter(
                  other ->
                      other.equals(cell)
                          || (other.instance().equals(cell.instance())
                              && other.text("algorithm").equals(cell.text("baseline"))))
              .toList();
      Entries entries = new Entries(pair, true);
      for (Fields baseline : Fields.where(pair, "algorithm", cell.text("baseline"))) {
        double ours = entries.centre(cell);
        double theirs = entries.centre(baseline);
        double gap =
            Double.isNaN(ours + theirs)
                ? 2
                : Math.abs(ours - theirs) / Math.max(Math.abs(ours), Math.abs(theirs));
        if (gap > widest) {
          widest = gap;
          double percent = 100 * (ours - theirs) / Math.abs(theirs);
          String change =
              Double.isFinite(percent) && pair.stream().allMatch(Entries::isWhole)
                  ? " (" + (percent > 0 ? "+" : "") + Entries.format(percent, 2) + "%)"
                  : "";
          sentence =
              " Its largest %s is on %s: %s against %s%s."
                  .formatted(
                      noun, cell.instance(), entries.brief(cell), entries.brief(baseline), change);
        }
      }
    }
    return sentence;
  }

  /**
   * Equal unfairness means different swarms in different schemes, so each has a clause of its own.
   */
  private static String curves(List<Fields> points) {
    Map<String, List<Fields>> curves =
        Fields.group(
            points,
            point -> point.text(point.text("scheme").equals("ranges") ? "scheme" : "curve"));
    StringJoiner sentence =
        new StringJoiner(
            " ",
            "On " + points.get(0).instance() + ", hypervolume as a share of the baseline's. ",
            "");
    for (List<Fields> curve : curves.values()) {
      String scheme = curve.get(0).text("scheme");
      boolean alone = Fields.where(points, "scheme", scheme).size() == curve.size();
      sentence.add(
          curve(
              scheme.equals("ranges")
                  ? "Given ranges"
                  : "Scheme " + scheme + (alone ? "" : ", as in " + curve.get(0).text("algorithm")),
              curve));
    }
    return sentence.toString();
  }

  private static String curve(String name, List<Fields> points) {
    Fields worst =
        Collections.min(points, Comparator.comparingDouble(point -> point.number("ratio")));
    DoubleSummaryStatistics good =
        points.stream()
            .filter(point -> point.number("ratio") >= 0.99)
            .mapToDouble(point -> point.number("mu"))
            .summaryStatistics();
    return "%s: lowest at mu = %s (%s); %s"
        .formatted(
            name,
            Numbers.rounded(worst.number("mu"), 3),
            Entries.format(worst.number("ratio"), 3),
            good.getCount() == 0
                ? "no setting reaches 0.99."
                : "%s of %s reach 0.99, at mu from %s to %s."
                    .formatted(
                        good.getCount(),
                        Numbers.count(points.size(), "setting"),
                        Numbers.rounded(good.getMin(), 3),
                        Numbers.rounded(good.getMax(), 3)));
  }
}

package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.FixedScale;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.run.RunResult;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Baselines against jMetal's and MOEA Framework's at their own defaults, all on our problems and
 * through one runner.
 */
final class Rivals {
  private static final int SEEDS = Integer.getInteger("seeds", 8);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("only", ""));
  private static final List<String> USUAL = List.of("zdt1", "uf1", "dtlz2", "wfg4");

  private record Match(String ours, String theirs, List<String> problems) {}

  private static final List<Match> MATCHES =
      List.of(
          new Match("spea2", "moea:SPEA2", USUAL),
          // With 100 members, either framework's is too slow to repeat in three objectives.
          new Match(
              "{name: sms-emoa, population-size: 20}",
              "{name: jmetal:SMSEMOA, populationSize: 20}",
              USUAL),
          new Match("rvea", "moea:RVEA", USUAL),
          new Match("age-moea2", "moea:AGE-MOEA-II", USUAL),
          new Match("gde3", "jmetal:GDE3", USUAL),
          // It draws until a point is inside the box, which is very slow if the optimum is
          // on a bound.
          new Match(
              "mo-cma-es",
              "moea:CMA-ES",
              Stream.of(1, 20, 35, 41)
                  .map("{name: bbob-biobj, function: %s}"::formatted)
                  .toList()));

  /** The hypervolumes of some runs, and the seconds that they took together. */
  private record Outcome(double[] volumes, double seconds) {
    static Outcome of(String algorithm, String problem) {
      String job =
          "{seeds: %s, algorithms: [%s], problems: [%s]}".formatted(SEEDS, algorithm, problem);
      Problem built = Fixtures.spec(job).problem().create();
      IndicatorContext context =
          IndicatorContext.of(
              built instanceof FixedScale scaled
                  ? scaled.idealAndNadir()
                  : built.trueFront().orElseThrow(),
              true,
              0.1,
              false);
      long start = System.nanoTime();
      List<RunResult> runs = Fixtures.results(job);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Outcome(
          runs.stream()
              .map(RunResult::feasibleFront)
              .map(front -> front.length > 100 ? Points.thin(front, 100) : front)
              .mapToDouble(front -> Indicators.CATALOG.get("hv").measure(front, context).value())
              .toArray(),
          seconds);
    }
  }

  private Rivals() {}

  /** Returns whether each searches as well on every problem. */
  static boolean run() {
    Printout.table(
        "Against the peer over " + SEEDS + " seeds. * is worse by over 1% with p < 0.05.",
        "algorithm",
        "peer",
        "problem",
        "our median hypervolume over its",
        "times faster");
    boolean passed = true;
    for (Match match : MATCHES) {
      for (String problem : match.problems) {
        if (!ONLY.matcher(match.ours + " " + problem).find()) {
          continue;
        }
        Outcome peer = Outcome.of(match.theirs, problem);
        Outcome.of(match.ours, problem);
        Outcome own = Outcome.of(match.ours, problem);
        boolean worse = Baselines.isWorse(own.volumes, peer.volumes);
        double speedUp = peer.seconds / own.seconds;
        Printout.row(
            match.ours,
            match.theirs,
            problem,
            CellFormatter.format(Printout.median(own.volumes) / Printout.median(peer.volumes), 4)
                + (worse ? " *" : ""),
            CellFormatter.format(speedUp, 2));
        passed &= !worse;
      }
    }
    return passed;
  }
}

package io.swarmgrid.bench;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.report.table.CellFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether our baselines are as good as MOEA Framework's, with its settings made equal to our
 * defaults.
 */
final class Baselines {
  private static final int SEEDS = 21;
  private static final List<Case> CASES =
      List.of(
          Case.of("zdt1", 2),
          Case.of("zdt3", 2),
          Case.of("zdt6", 2),
          Case.of("uf1", 2),
          Case.of("dtlz1", 3),
          Case.of("dtlz2", 3),
          Case.of("dtlz7", 3),
          Case.of("wfg4", 3));

  private Baselines() {}

  /** Returns whether each is within 1% or not significantly different on every problem. */
  static boolean run() {
    Printout.table(
        "Our median hypervolume over MOEA Framework's, "
            + SEEDS
            + " seeds. * is worse by over 1% with p < 0.05.",
        Stream.concat(Stream.of("algorithm"), CASES.stream().map(Case::toString))
            .toArray(String[]::new));
    List<Boolean> passed =
        List.of(
            compare("nsga2", "NSGAII", instance -> "sbx.rate=0.9 sbx.distributionIndex=20"),
            compare("omopso", "OMOPSO", instance -> "epsilon=0.0075 maxEvaluations=25000"),
            compare(
                "nsga3",
                "NSGAIII",
                instance ->
                    "sbx.swap=true sbx.distributionIndex=30 populationSize=100 "
                        + Peers.directions(instance.objectives())),
            compare(
                "moead",
                "MOEAD",
                instance ->
                    "eta=2 populationSize=" + Simplex.lattice(instance.objectives(), 100).length),
            compare("ibea", "IBEA", instance -> "sbx.distributionIndex=20"));
    return Rivals.run() && !passed.contains(false);
  }

  static boolean isWorse(double[] own, double[] peer) {
    return Printout.median(own) < 0.99 * Printout.median(peer)
        && Statistics.rankSumP(own, peer) < Statistics.ALPHA;
  }

  private static boolean compare(String ours, String theirs, Function<Case, String> properties) {
    List<Object> row = new ArrayList<>(List.of(ours));
    for (Case instance : CASES) {
      double[] own = instance.ours(ours, SEEDS);
      double[] peer =
          IntStream.rangeClosed(1, SEEDS)
              .mapToDouble(
                  seed -> Peers.hypervolume(theirs, properties.apply(instance), instance, seed))
              .toArray();
      double ratio = Printout.median(own) / Printout.median(peer);
      boolean worse = isWorse(own, peer);
      row.add(
          (Printout.median(peer) == 0
                  ? (Printout.median(own) == 0 ? "both 0" : "peer 0")
                  : CellFormatter.format(ratio, 4))
              + (worse ? " *" : ""));
    }
    Printout.row(row.toArray());
    return row.stream().noneMatch(cell -> cell.toString().endsWith("*"));
  }
}

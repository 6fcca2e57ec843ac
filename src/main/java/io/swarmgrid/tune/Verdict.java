package io.swarmgrid.tune;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Whether a tuned setting beats the untuned one over all test problems, by van Elteren's test: the
 * rank-sum test within each problem, summed. A count of single problems' verdicts would find a win
 * by chance among enough of them.
 *
 * @param chance that a tuned run is better than an untuned one of its problem; ties count half
 * @param p two-sided, by the normal approximation with a correction for continuity
 */
public record Verdict(double chance, double p) {
  /** The values on one problem at one budget. A NaN, from a failed run, is the worst. */
  record Sample(double[] tuned, double[] untuned) {}

  /** Takes samples of one size, so that they have equal weights. */
  static Verdict of(List<Sample> samples, boolean higherIsBetter) {
    double lead = 0;
    double variance = 0;
    double pairs = 0;
    for (Sample sample : samples) {
      double[] both =
          DoubleStream.concat(Arrays.stream(sample.tuned), Arrays.stream(sample.untuned)).toArray();
      int all = both.length;
      double[] aboveMiddle =
          Arrays.stream(RaceRanking.ranks(both, higherIsBetter))
              .map(rank -> (0.5 - rank) * (all - 1))
              .toArray();
      double ownPairs = (double) sample.tuned.length * sample.untuned.length;
      lead += Arrays.stream(aboveMiddle, 0, sample.tuned.length).sum();
      variance +=
          ownPairs * Arrays.stream(aboveMiddle).map(rank -> rank * rank).sum() / all / (all - 1);
      pairs += ownPairs;
    }
    double gap = Math.max(0, Math.abs(lead) - 0.5);
    return new Verdict(
        0.5 + lead / pairs, gap == 0 ? 1 : Statistics.chiSquaredP(gap * gap / variance, 1));
  }

  /** Returns the verdict, and then its grounds, on a line each. */
  public String describe(String untuned, String indicator) {
    return """
    Over all test problems, the tuned setting %s %s.
    Of two runs on one test problem, the tuned one has the better %s %s%% of the time (%s).\
    """
        .formatted(
            p >= Statistics.ALPHA
                ? "was not significantly better or worse than"
                : chance > 0.5 ? "beat" : "lost to",
            untuned,
            indicator,
            Math.round(100 * chance),
            p < 0.001 ? "p < 0.001" : "p = " + Numbers.rounded(p, 2));
  }
}

package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.ProbabilityMatching;
import io.swarmgrid.api.RandomStream;
import java.util.Arrays;

/** Selects the moves that suit a problem, and assigns them credit by their gains. */
final class AdaptiveOperatorSelection {
  private static final Move[] MOVES = Move.values();

  /** A gain of this share of the front's range earns all the credit that a move can. */
  private static final double FULL_GAIN = 0.003;

  /** A move's mean reward decays over so many evaluations, times the root of the budget. */
  private static final double WINDOW = 6;

  private final double[] weights;
  private final double adaptation;
  private final double window;
  private final double slideWeight;
  private final ProbabilityMatching matching = new ProbabilityMatching(MOVES.length);
  private double progress;

  AdaptiveOperatorSelection(AutoSwarmParameters parameters, DecisionSpace space, long budget) {
    weights =
        Arrays.stream(MOVES)
            .mapToDouble(
                move ->
                    space.allows(move) && (move != Move.LEARNT || space.isLearnable(budget))
                        ? parameters.weight(move)
                        : 0)
            .toArray();
    if (Arrays.stream(weights).sum() == 0) {
      weights[(space.allows(Move.FLIP) ? Move.FLIP : Move.FLIGHT).index()] = 1;
    }
    adaptation = parameters.adaptation;
    window = WINDOW * Math.sqrt((double) budget);
    slideWeight = weights[Move.SLIDE.index()];
  }

  /** Sets the probabilities for a step of so many moves, when a share of the budget is spent. */
  void beforeStep(int moves, double share) {
    progress = share;
    weights[Move.SLIDE.index()] = slideWeight * (2 * share);
    matching.update(weights, adaptation, window / (window + moves));
  }

  double probability(Move move) {
    return matching.probability(move.index());
  }

  Move select(RandomStream random) {
    return MOVES[matching.select(random)];
  }

  /**
   * Assigns credit to a move. Tiny steps enter the archive most easily, and would crowd out the
   * moves that leave a local front. So at first only gains count, and later more and more entries.
   */
  void reward(Move move, double gain, boolean archived) {
    double late = progress * progress;
    double credit = (archived ? late : 0) + (1 - late) * Math.sqrt(Math.min(1, gain / FULL_GAIN));
    matching.reward(move.index(), credit);
  }
}

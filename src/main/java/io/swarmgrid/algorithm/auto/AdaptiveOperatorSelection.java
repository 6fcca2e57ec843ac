package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Selects moves by probability matching: each one's weight times a power of its recent reward. */
final class AdaptiveOperatorSelection {
  private static final Move[] MOVES = Move.values();

  /** A gain of this share of the front's range earns all the credit that a move can. */
  private static final double FULL_GAIN = 0.003;

  private static final double MIN_CREDIT = 0.005;

  /** A move's mean reward decays over so many evaluations, times the root of the budget. */
  private static final double WINDOW = 6;

  private final double[] weights;
  private final double adaptation;
  private final double window;
  private final double[] trials = new double[MOVES.length];
  private final double[] rewards = new double[MOVES.length];
  private final double[] probabilities = new double[MOVES.length];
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
    adaptation = parameters.adaptation();
    window = WINDOW * Math.sqrt((double) budget);
    Arrays.fill(trials, 1);
    Arrays.fill(rewards, 1);
    Arrays.fill(probabilities, Double.NaN);
  }

  /** Sets the probabilities for a step of so many moves, when a share of the budget is spent. */
  void beforeStep(int moves, double share) {
    progress = share;
    double decay = window / (window + moves);
    double total = 0;
    for (int move = 0; move < probabilities.length; move++) {
      probabilities[move] =
          weights[move]
              * (move == Move.SLIDE.index() ? 2 * share : 1)
              * PortableMath.pow(MIN_CREDIT + rewards[move] / trials[move], adaptation);
      total += probabilities[move];
      // A move that is never tried drifts back to looking good, so that it is tried again.
      trials[move] = decay * trials[move] + (1 - decay);
      rewards[move] = decay * rewards[move] + (1 - decay);
    }
    for (int move = 0; move < probabilities.length; move++) {
      probabilities[move] /= total;
    }
  }

  double probability(Move move) {
    return probabilities[move.index()];
  }

  Move select(RandomStream random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int move = 0; move < probabilities.length && left >= 0; move++) {
      drawn = probabilities[move] > 0 ? move : drawn;
      left -= probabilities[move];
    }
    return MOVES[drawn];
  }

  /**
   * Assigns credit to a move. Tiny steps enter the archive most easily, and would crowd out the
   * moves that leave a local front. So at first only gains count, and later more and more entries.
   */
  void reward(Move move, double gain, boolean archived) {
    double late = progress * progress;
    trials[move.index()]++;
    rewards[move.index()] +=
        (archived ? late : 0) + (1 - late) * Math.sqrt(Math.min(1, gain / FULL_GAIN));
  }
}

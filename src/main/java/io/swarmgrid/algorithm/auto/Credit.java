package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Draws moves by their weights, times a power of what each has lately gained. */
final class Credit {
  private static final Move[] MOVES = Move.values();

  /** A gain of this share of the front's range earns all the credit that a move can. */
  private static final double FULL_GAIN = 0.003;

  private static final double LEAST_CREDIT = 0.005;

  /** A move's record fades over so many evaluations, times the root of the budget. */
  private static final double MEMORY = 6;

  private final double[] weights;
  private final double adaptation;
  private final double memory;
  private final double[] tries = new double[MOVES.length];
  private final double[] earned = new double[MOVES.length];
  private final double[] chances = new double[MOVES.length];
  private double spent;

  Credit(Habits habits, Space space, long budget) {
    weights =
        Arrays.stream(MOVES)
            .mapToDouble(
                move ->
                    space.allows(move) && (move != Move.LEARNT || space.isLearnable(budget))
                        ? habits.weight(move)
                        : 0)
            .toArray();
    if (Arrays.stream(weights).sum() == 0) {
      weights[(space.allows(Move.FLIP) ? Move.FLIP : Move.FLIGHT).place()] = 1;
    }
    adaptation = habits.adaptation();
    memory = MEMORY * Math.sqrt((double) budget);
    Arrays.fill(tries, 1);
    Arrays.fill(earned, 1);
    Arrays.fill(chances, Double.NaN);
  }

  /** Sets the chances for a step of so many moves, when a share of the budget is spent. */
  void beforeStep(int moves, double share) {
    spent = share;
    double fade = memory / (memory + moves);
    double total = 0;
    for (int move = 0; move < chances.length; move++) {
      chances[move] =
          weights[move]
              * (move == Move.SLIDE.place() ? 2 * share : 1)
              * PortableMath.pow(LEAST_CREDIT + earned[move] / tries[move], adaptation);
      total += chances[move];
      // A move that is never tried drifts back to looking good, so that it is tried again.
      tries[move] = fade * tries[move] + (1 - fade);
      earned[move] = fade * earned[move] + (1 - fade);
    }
    for (int move = 0; move < chances.length; move++) {
      chances[move] /= total;
    }
  }

  double chance(Move move) {
    return chances[move.place()];
  }

  Move draw(RandomStream random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int move = 0; move < chances.length && left >= 0; move++) {
      drawn = chances[move] > 0 ? move : drawn;
      left -= chances[move];
    }
    return MOVES[drawn];
  }

  /**
   * Hears what a move brought. Tiny steps enter the archive most easily, and would crowd out the
   * moves that leave a local front. So at first only gains count, and later more and more entries.
   */
  void hear(Move move, double gain, boolean archived) {
    double late = spent * spent;
    tries[move.place()]++;
    earned[move.place()] +=
        (archived ? late : 0) + (1 - late) * Math.sqrt(Math.min(1, gain / FULL_GAIN));
  }
}

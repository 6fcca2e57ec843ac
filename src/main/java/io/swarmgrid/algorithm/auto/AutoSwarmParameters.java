package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** The swarm's parameters, and the numbers of particles that follow from them. */
final class AutoSwarmParameters {
  /** Every particle's direction is compared with every other's. */
  static final int MAX_PARTICLES = 500;

  /**
   * From so many objectives on, a small swarm loses corners of the front, and rays are too sparse
   * to measure volumes.
   */
  static final int VERY_MANY_OBJECTIVES = 10;

  private static final int MAX_NUMBERS = 2_000_000;
  private static final double REFERENCE_BUDGET = 25_000;
  private static final double GROWTH = 0.3;

  final int archiveSize;
  private final int minSize;
  final int initialSize;
  private final double[] weights;
  final double adaptation;
  final int tournament;
  final double fromLeader;
  final double amongLeaders;
  final double utopia;
  final double scouting;
  final double patience;
  final double relaxed;
  final double push;

  AutoSwarmParameters(Settings settings) {
    archiveSize = settings.integer("archive-size", 100, 1, 500, "most points in the result");
    minSize =
        settings.integer(
            "swarm-size",
            10,
            4,
            MAX_PARTICLES,
            "the fewest particles, and so the workers that it keeps busy");
    initialSize =
        settings.integer(
            "first-size",
            38,
            4,
            MAX_PARTICLES,
            "particles at the start of 25,000 evaluations; it goes with the budget to the power"
                + " 0.3");
    weights = new double[Move.values().length];
    for (Move move : Move.values()) {
      weights[move.index()] =
          settings.real(move.key(), move.defaultWeight, 0, 10, "weight of " + move.meaning);
    }
    adaptation =
        settings.real(
            "adaptation", 0.921, 0, 4, "power of a move's recent gains that multiplies its weight");
    tournament = settings.integer("tournament", 20, 1, 100, "members drawn for a leader");
    fromLeader =
        settings.real(
            "from-leader",
            0.267,
            0,
            1,
            "first chance that a move starts at the leader; it rises to 0.8");
    amongLeaders =
        settings.real(
            "among-leaders",
            0.19,
            0,
            1,
            "chance that a move's other points are leaders, not personal bests");
    utopia =
        settings.real(
            "utopia", 0.0594, 0, 1, "how many ranges before the ideal point the directions start");
    scouting =
        settings.real(
            "scouting",
            0.632,
            0,
            0.9,
            "the scouts' share of the evaluations while the swarm is stuck");
    patience =
        settings.real(
            "patience",
            0.027,
            1e-6,
            10,
            "the swarm's progress at which the scouts get half of that");
    relaxed =
        settings.real(
            "relaxed",
            0.377,
            0,
            0.9,
            "the share of a second swarm that at first ignores the constraints");
    push = settings.real("push", 0.11, 0, 0.8, "the share of the budget for which it ignores them");
    if (Arrays.stream(weights).sum() == 0) {
      throw settings.refuse("flight", "every move has weight 0. Give one a weight.");
    }
  }

  double weight(Move move) {
    return weights[move.index()];
  }

  /** Returns the number of particles at the end of a run: the axes, and at least two more. */
  int finalParticles(int objectives) {
    return Math.max(minSize, objectives + 2);
  }

  /** Returns the number at the start. A long run gets no more than fit beside other runs. */
  int initialParticles(Run run) {
    double wanted =
        (run.objectives() < VERY_MANY_OBJECTIVES ? 1 : 4)
            * initialSize
            * PortableMath.pow(run.budget() / REFERENCE_BUDGET, GROWTH);
    double most = Math.min(MAX_PARTICLES, Math.max(initialSize, MAX_NUMBERS / run.variables()));
    return Math.max(finalParticles(run.objectives()), (int) Math.min(wanted, most));
  }
}

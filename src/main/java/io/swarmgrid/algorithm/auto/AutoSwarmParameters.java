package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** The swarm's parameters, whose meanings {@link #of} gives. */
record AutoSwarmParameters(
    int archiveSize,
    int minSize,
    int initialSize,
    double[] weights,
    double adaptation,
    int tournament,
    double fromLeader,
    double amongLeaders,
    double utopia,
    double scouting,
    double patience,
    double relaxed,
    double push) {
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

  static AutoSwarmParameters of(Settings settings) {
    AutoSwarmParameters parameters =
        new AutoSwarmParameters(
            settings.integer("archive-size", 100, 1, 500, "most points in the result"),
            settings.integer(
                "swarm-size",
                10,
                4,
                MAX_PARTICLES,
                "the fewest particles, and so the workers that it keeps busy"),
            settings.integer(
                "first-size",
                38,
                4,
                MAX_PARTICLES,
                "particles at the start of 25,000 evaluations; it goes with the budget to the power"
                    + " 0.3"),
            Arrays.stream(Move.values())
                .mapToDouble(
                    move ->
                        settings.real(
                            move.key(), move.defaultWeight, 0, 10, "weight of " + move.meaning))
                .toArray(),
            settings.real(
                "adaptation",
                0.921,
                0,
                4,
                "power of a move's recent gains that multiplies its weight"),
            settings.integer("tournament", 20, 1, 100, "members drawn for a leader"),
            settings.real(
                "from-leader",
                0.267,
                0,
                1,
                "first chance that a move starts at the leader; it rises to 0.8"),
            settings.real(
                "among-leaders",
                0.19,
                0,
                1,
                "chance that a move's other points are leaders, not personal bests"),
            settings.real(
                "utopia",
                0.0594,
                0,
                1,
                "how many ranges before the ideal point the directions start"),
            settings.real(
                "scouting",
                0.632,
                0,
                0.9,
                "the scouts' share of the evaluations while the swarm is stuck"),
            settings.real(
                "patience",
                0.027,
                1e-6,
                10,
                "the swarm's progress at which the scouts get half of that"),
            settings.real(
                "relaxed",
                0.377,
                0,
                0.9,
                "the share of a second swarm that at first ignores the constraints"),
            settings.real(
                "push", 0.11, 0, 0.8, "the share of the budget for which it ignores them"));
    if (Arrays.stream(Move.values()).noneMatch(move -> parameters.weight(move) > 0)) {
      throw settings.refuse("flight", "every move has weight 0. Give one a weight.");
    }
    return parameters;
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

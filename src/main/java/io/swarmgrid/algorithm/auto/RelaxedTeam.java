package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;

/**
 * A team that at first ignores the constraints, and so crosses infeasible regions. Then each member
 * pays for violation, at a price that rises while its best is infeasible and falls while that is
 * feasible. It stays near its own direction, and works along the boundary from both sides.
 */
final class RelaxedTeam extends Team {
  private static final int TOURNAMENT = 4;

  /** What a member's violation costs it when it starts to pay, in ranges of the objectives. */
  private static final double FIRST_COST = 0.08;

  /** The logarithm of the factor by which a price can rise over the whole budget. */
  private static final double RISE = 50;

  private static final double FALL = 0.6 * RISE;
  private static final double HIGHEST_PRICE = 1e100;

  /** A greater violation stands for an evaluation that gave none to measure. */
  private static final double MEASURED = 1e150;

  RelaxedTeam(Run run, Space space, Habits habits) {
    super(
        run,
        space,
        habits,
        Math.max(habits.lastParticles(run.objectives()), habits.firstParticles(run) * 9 / 10));
  }

  /** Moves the prices on, by a share of the budget. */
  void reprice(double share) {
    double rise = PortableMath.exp(RISE * share);
    double fall = PortableMath.exp(-FALL * share);
    for (int i = 0; i < size(); i++) {
      Member member = member(i);
      double violation = member.best.violation();
      if (violation == 0) {
        member.price *= fall;
      } else if (violation < MEASURED) {
        member.price =
            Math.min(
                member.price == 0 ? FIRST_COST / violation : member.price * rise, HIGHEST_PRICE);
      }
    }
  }

  private double cost(Solution solution, Member member) {
    return solution.violation() < MEASURED
        ? member.aim.miss(solution, frame) + member.price * solution.violation()
        : Double.MAX_VALUE;
  }

  @Override
  double gain(Solution solution, Member member) {
    return member.best.violation() < MEASURED
        ? cost(member.best, member) - cost(solution, member)
        : strictGain(solution, member);
  }

  @Override
  Solution leader(Member member) {
    Solution winner = anyLeader();
    for (int round = 1; round < TOURNAMENT; round++) {
      Solution rival = anyLeader();
      winner = cost(rival, member) < cost(winner, member) ? rival : winner;
    }
    return winner;
  }

  @Override
  Solution anyLeader() {
    return anyMember().best;
  }

  @Override
  boolean leads(Solution best) {
    for (int i = 0; i < size(); i++) {
      double[] other = member(i).best.f();
      if (Points.covers(other, best.f()) && !Points.covers(best.f(), other)) {
        return false;
      }
    }
    return true;
  }
}

package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;

/**
 * A subswarm that at first ignores the constraints, and so crosses infeasible regions. Then each
 * particle has an adaptive penalty for violation, which rises while its best is infeasible and
 * falls while that is feasible. It stays near its own direction, and works along the boundary from
 * both sides.
 */
final class RelaxedSubswarm extends Subswarm {
  private static final int TOURNAMENT = 4;

  /** What a particle's violation costs when its penalty starts, in ranges of the objectives. */
  private static final double FIRST_COST = 0.08;

  /** The logarithm of the factor by which a penalty can rise over the whole budget. */
  private static final double RISE = 50;

  private static final double FALL = 0.6 * RISE;
  private static final double MAX_PENALTY = 1e100;

  /** A greater violation stands for an evaluation that gave none to measure. */
  private static final double FAILED_VIOLATION = 1e150;

  RelaxedSubswarm(Run run, DecisionSpace space, AutoSwarmParameters parameters) {
    super(run, space, parameters, size(run, parameters), TOURNAMENT);
  }

  private static int size(Run run, AutoSwarmParameters parameters) {
    return Math.max(
        parameters.finalParticles(run.objectives()), parameters.initialParticles(run) * 9 / 10);
  }

  /** Adapts the penalties, after a share of the budget has been spent. */
  void adaptPenalties(double share) {
    double rise = PortableMath.exp(RISE * share);
    double fall = PortableMath.exp(-FALL * share);
    for (int i = 0; i < size(); i++) {
      DirectedParticle particle = particle(i);
      double violation = particle.best.violation();
      if (violation == 0) {
        particle.penalty *= fall;
      } else if (violation < FAILED_VIOLATION) {
        particle.penalty =
            Math.min(
                particle.penalty == 0 ? FIRST_COST / violation : particle.penalty * rise,
                MAX_PENALTY);
      }
    }
  }

  @Override
  double value(Solution solution, DirectedParticle particle) {
    return solution.violation() < FAILED_VIOLATION
        ? super.value(solution, particle) + particle.penalty * solution.violation()
        : Double.MAX_VALUE;
  }

  @Override
  double gain(Solution solution, DirectedParticle particle) {
    return particle.best.violation() < FAILED_VIOLATION
        ? value(particle.best, particle) - value(solution, particle)
        : super.gain(solution, particle);
  }

  @Override
  Solution anyLeader() {
    return anyParticle().best;
  }

  @Override
  boolean isNondominated(Solution best) {
    for (int i = 0; i < size(); i++) {
      double[] other = particle(i).best.f();
      if (Points.covers(other, best.f()) && !Points.covers(best.f(), other)) {
        return false;
      }
    }
    return true;
  }
}

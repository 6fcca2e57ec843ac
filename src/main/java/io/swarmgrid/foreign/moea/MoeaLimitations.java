package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Run;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import org.apache.commons.math3.special.Erf;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.DBEA;
import org.moeaframework.algorithm.IBEA;
import org.moeaframework.algorithm.MSOPS;
import org.moeaframework.algorithm.VEGA;
import org.moeaframework.algorithm.single.SimulatedAnnealing;
import org.moeaframework.core.population.Population;

/** What goes wrong with some of MOEA Framework's algorithms, and would not show in a dry run. */
final class MoeaLimitations {
  /** CMA-ES has no sigma until it starts, unless it was given one. */
  private static final double DEFAULT_SIGMA = 0.5;

  /** With fewer draws than this inside the bounds, each point takes seconds to find. */
  private static final double MIN_SHARE_INSIDE = 1e-7;

  private MoeaLimitations() {}

  /** Works around an algorithm's known fault, warns of it, or refuses the run. */
  static void handle(Algorithm algorithm, MoeaView view, Run run) {
    if (algorithm instanceof MSOPS) {
      view.avoidOrigin();
    } else if (algorithm instanceof IBEA ibea) {
      ibea.setFitnessEvaluator(new FlatFitness(ibea.getFitnessEvaluator()));
    } else if (algorithm instanceof CMAES cmaEs) {
      refuseEndlessDraws(cmaEs.getSigma() < 0 ? DEFAULT_SIGMA : cmaEs.getSigma(), run);
    } else if (run.constraints() > 0
        && (algorithm instanceof VEGA || algorithm instanceof SimulatedAnnealing)) {
      run.warn(
          "this algorithm of MOEA Framework's moves without regard to constraints, though only"
              + " feasible points are scored. moea:NSGA-II heeds them.");
    }
  }

  /** Returns an algorithm's result so far, which may be empty. */
  static Population result(Algorithm algorithm) {
    try {
      return algorithm.getResult();
    } catch (NullPointerException e) {
      // DBEA's holds the corners of its feasible points, which are null while it has too few.
      if (algorithm instanceof DBEA) {
        return new Population();
      }
      throw e;
    }
  }

  /** The chance of a draw inside the bounds is greatest from their centre. */
  private static void refuseEndlessDraws(double sigma, Run run) {
    double inside = 1;
    double narrowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < run.variables(); i++) {
      double width = run.upper(i) - run.lower(i);
      inside *= Erf.erf(width / (2 * Math.sqrt(2) * sigma));
      narrowest = Math.min(narrowest, width);
    }
    if (inside < MIN_SHARE_INSIDE) {
      throw new InputException(
          "it draws each point again until all its variables are within their bounds, which would"
              + " hardly ever happen. "
              + (narrowest == 0
                  ? "Take the fixed variables out of the problem"
                  : "Lower its 'sigma' from %s to about %s"
                      .formatted(Numbers.exact(sigma), Numbers.rounded(narrowest / 10, 2)))
              + ", or use mo-cma-es.");
    }
  }
}

package io.swarmgrid.foreign.moea;

import org.moeaframework.core.Settings;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.fitness.IndicatorFitnessEvaluator;
import org.moeaframework.core.population.Population;

/**
 * IBEA's fitness, also for a population in which an objective hardly varies. MOEA Framework refuses
 * to scale such an objective, so then a copy of the population is scaled here.
 */
final class FlatFitness extends IndicatorFitnessEvaluator {
  private final IndicatorFitnessEvaluator own;

  FlatFitness(IndicatorFitnessEvaluator own) {
    super(own.getProblem());
    this.own = own;
  }

  @Override
  public void evaluate(Population population) {
    double[] least = population.getLowerBounds();
    double[] most = population.getUpperBounds();
    boolean flat = false;
    for (int m = 0; m < least.length; m++) {
      flat |= most[m] - least[m] < Settings.EPS;
    }
    if (!flat) {
      own.evaluate(population);
      return;
    }
    Population scaled = population.copy();
    // It gives every objective a range, and its part in the others' fitness is taken off again.
    Solution worst = population.get(0).copy();
    for (int m = 0; m < least.length; m++) {
      double range = most[m] - least[m];
      for (Solution solution : scaled) {
        solution.setObjectiveValue(
            m, range == 0 ? 0 : (solution.getObjectiveValue(m) - least[m]) / range);
      }
      worst.setObjectiveValue(m, 1);
    }
    scaled.add(worst);
    own.evaluate(scaled);
    own.removeAndUpdate(scaled, population.size());
    for (int i = 0; i < population.size(); i++) {
      Fitness.setAttribute(population.get(i), Fitness.getAttribute(scaled.get(i)));
    }
  }

  @Override
  public void removeAndUpdate(Population population, int index) {
    own.removeAndUpdate(population, index);
  }

  @Override
  public boolean areLargerValuesPreferred() {
    return own.areLargerValuesPreferred();
  }

  @Override
  protected double calculateIndicator(Solution one, Solution other) {
    throw new UnsupportedOperationException("only the methods that are overridden call this");
  }
}

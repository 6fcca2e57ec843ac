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
  private final IndicatorFitnessEvaluator original;

  FlatFitness(IndicatorFitnessEvaluator original) {
    super(original.getProblem());
    this.original = original;
  }

  @Override
  public void evaluate(Population population) {
    double[] ideal = population.getLowerBounds();
    double[] nadir = population.getUpperBounds();
    boolean flat = false;
    for (int m = 0; m < ideal.length; m++) {
      flat |= nadir[m] - ideal[m] < Settings.EPS;
    }
    if (!flat) {
      original.evaluate(population);
      return;
    }
    Population scaled = population.copy();
    // It gives every objective a range, and its part in the others' fitness is taken off again.
    Solution worst = population.get(0).copy();
    for (int m = 0; m < ideal.length; m++) {
      double range = nadir[m] - ideal[m];
      for (Solution solution : scaled) {
        solution.setObjectiveValue(
            m, range == 0 ? 0 : (solution.getObjectiveValue(m) - ideal[m]) / range);
      }
      worst.setObjectiveValue(m, 1);
    }
    scaled.add(worst);
    original.evaluate(scaled);
    original.removeAndUpdate(scaled, population.size());
    for (int i = 0; i < population.size(); i++) {
      Fitness.setAttribute(population.get(i), Fitness.getAttribute(scaled.get(i)));
    }
  }

  @Override
  public void removeAndUpdate(Population population, int index) {
    original.removeAndUpdate(population, index);
  }

  @Override
  public boolean areLargerValuesPreferred() {
    return original.areLargerValuesPreferred();
  }

  @Override
  protected double calculateIndicator(Solution one, Solution other) {
    throw new UnsupportedOperationException("only the methods that are overridden call this");
  }
}

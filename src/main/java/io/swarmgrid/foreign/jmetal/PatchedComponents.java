package io.swarmgrid.foreign.jmetal;

import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADD;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADSTM;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.selection.impl.DifferentialEvolutionSelection;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.legacy.qualityindicator.impl.hypervolume.impl.PISAHypervolume;

/**
 * Parts of jMetal that throw in ordinary situations, each with that case handled. A run that never
 * meets the case is the one that jMetal makes alone.
 */
final class PatchedComponents {
  private PatchedComponents() {}

  /**
   * When each child beats its parent or loses to it, as is usual among infeasible points, there is
   * nothing to truncate, and jMetal's truncation refuses that.
   */
  static final class Gde3 extends GDE3 {
    private static final long serialVersionUID = 1L;

    Gde3(JmetalEncodings.Reals view, int size, DifferentialEvolutionCrossover crossover) {
      super(view, size, view.budget(), new DifferentialEvolutionSelection(), crossover, view);
    }

    @Override
    protected List<DoubleSolution> replacement(
        List<DoubleSolution> parents, List<DoubleSolution> children) {
      List<DoubleSolution> winners = new ArrayList<>();
      for (int i = 0; i < parents.size(); i++) {
        int order = dominanceComparator.compare(parents.get(i), children.get(i));
        if (order == 0) {
          return super.replacement(parents, children);
        }
        winners.add((order < 0 ? parents : children).get(i));
      }
      return winners;
    }
  }

  /**
   * A point's direction is its objectives over their sum. Where that is 0/0, jMetal's sort never
   * ends, so such a point is taken to be equally near to every weight.
   */
  static final class MoeadStm extends MOEADSTM {
    private static final long serialVersionUID = 1L;

    MoeadStm(JmetalEncodings.Reals view, MOEADBuilder builder) {
      super(
          view,
          builder.getPopulationSize(),
          builder.getResultPopulationSize(),
          builder.getMaxEvaluations(),
          builder.getMutation(),
          builder.getCrossover(),
          builder.getFunctionType(),
          builder.getDataDirectory(),
          builder.getNeighborhoodSelectionProbability(),
          builder.getMaximumNumberOfReplacedSolutions(),
          builder.getNeighborSize());
    }

    @Override
    public double calculateDistance2(DoubleSolution point, double[] weights) {
      double distance = super.calculateDistance2(point, weights);
      return Double.isNaN(distance) ? 0 : distance;
    }
  }

  /**
   * jMetal has room for as many fronts as members. A child may make one more, in a small population
   * or where the objectives agree.
   */
  static final class MoeaDd extends MOEADD<DoubleSolution> {
    private static final long serialVersionUID = 1L;

    MoeaDd(JmetalEncodings.Reals view, MOEADBuilder builder) {
      super(
          view,
          builder.getPopulationSize(),
          builder.getResultPopulationSize(),
          builder.getMaxEvaluations(),
          builder.getCrossover(),
          builder.getMutation(),
          builder.getFunctionType(),
          builder.getDataDirectory(),
          builder.getNeighborhoodSelectionProbability(),
          builder.getMaximumNumberOfReplacedSolutions(),
          builder.getNeighborSize());
    }

    @Override
    public void initPopulation() {
      rankIdx = new int[populationSize + 1][populationSize];
      super.initPopulation();
    }
  }

  /**
   * SMS-EMOA scales each objective by its range in the population, and refuses a range of 0. Any
   * other range gives the same order of contributions, so one more point widens it.
   */
  @SuppressWarnings("deprecation") // SMS-EMOA takes no other.
  static final class Contributions extends PISAHypervolume<Solution<?>> {
    private static final long serialVersionUID = 1L;

    @Override
    public List<Solution<?>> computeHypervolumeContribution(
        List<Solution<?>> front, List<Solution<?>> population) {
      Solution<?> beyond = population.get(0).copy();
      double[] f = beyond.objectives();
      for (int m = 0; m < f.length; m++) {
        int objective = m;
        if (population.stream().allMatch(each -> each.objectives()[objective] == f[objective])) {
          f[m] += Math.max(1, Math.abs(f[m]));
        }
      }
      List<Solution<?>> widened = new ArrayList<>(population);
      widened.add(beyond);
      return super.computeHypervolumeContribution(front, widened);
    }
  }
}

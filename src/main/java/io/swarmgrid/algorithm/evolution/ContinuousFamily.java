package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import java.util.List;

/**
 * The catalogue of baselines that are made for reals, and take other variables as the swarms do.
 */
public final class ContinuousFamily {
  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "continuous",
          List.of(
              new Entry<Algorithm>(
                  "gde3",
                  "Differential evolution that selects by front and crowding distance.",
                  "Kukkonen and Lampinen, GDE3: The Third Evolution Step of Generalized"
                      + " Differential Evolution, 2005",
                  "CR and F are MOEA Framework's. Crowding is measured again after each"
                      + " removal, and of two infeasible points the one with the smaller sum of"
                      + " violations wins.",
                  Gde3::new),
              new Entry<Algorithm>(
                      "mo-cma-es",
                      "A covariance matrix for each member, with selection by hypervolume.",
                      "Voß, Hansen and Igel, Improved Step Size Adaptation for the MO-CMA-ES, 2010",
                      "Parents are drawn from the first front, and a child succeeds if it survives."
                          + " A step is cut at the bounds and learnt as cut, where the paper adds a"
                          + " penalty in the objectives' units. The papers' first step of 0.6 takes"
                          + " most of a usual budget to shrink. MOEA Framework's of this name is"
                          + " another algorithm, with one matrix. "
                          + SmsEmoaSurvival.NOTE,
                      MoCmaEs::new)
                  .costing(1500),
              new Entry<Algorithm>(
                      "lmocso",
                      "A competitive swarm for many variables, with rvea's selection.",
                      "Tian, Zheng, Zhang and Jin, Efficient Large-Scale Multiobjective"
                          + " Optimization Based on a Competitive Swarm Optimizer, 2020",
                      "As in the authors' code, only the first front is kept, so the swarm can be"
                          + " far smaller than population-size. Here feasible points come first in"
                          + " that sorting.",
                      Lmocso::new)
                  .costing(100)
                  .tagged(Tag.LARGE, Tag.MANY_OBJECTIVES)));

  private ContinuousFamily() {}
}

package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import java.util.List;

/** OMOPSO, and the swarm that Pang and Ng make of it. */
public final class InertiaSwarms {

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "inertia",
          List.of(
              new Entry<Algorithm>(
                      "omopso",
                      "A swarm with crowded leaders, two mutations and an epsilon-box archive.",
                      "Sierra and Coello, Improving PSO-Based Multi-objective Optimization Using"
                          + " Crowding, Mutation and Epsilon-Dominance, 2005",
                      "No constriction or speed limit; bounds, leaders and memory as in smpso. The"
                          + " non-uniform mutation decays over the whole budget. The uniform step"
                          + " is not scaled by the range, as in jMetal and MOEA Framework. Every"
                          + " evaluated point is offered to the epsilon-box archive, which may hold"
                          + " thousands in many objectives.",
                      InertiaSwarms::omopso)
                  .costing(600, "epsilon"),
              new Entry<Algorithm>(
                      "aiw-mopso",
                      "OMOPSO with an adaptive inertia weight and a search box that grows from the"
                          + " centre.",
                      "Pang and Ng, Improved Efficiency of MOPSO with Adaptive Inertia Weight and"
                          + " Dynamic Search Space, 2018",
                      "The inertia is 0.9 - 0.4 p, where p is the share of personal bests that a"
                          + " leader dominates. The confined half is put at the centre before its"
                          + " first evaluation, and mutates within its own box. Otherwise as"
                          + " omopso.",
                      InertiaSwarms::aiwMopso)
                  .costing(250, "epsilon")));

  private InertiaSwarms() {}

  /** The swarm of Sierra and Coello. */
  private static Swarm omopso(Settings settings) {
    return withInertia(settings, randomInertia(settings, 0.5));
  }

  /** OMOPSO with an adaptive inertia weight and a search box that grows. */
  private static Swarm aiwMopso(Settings settings) {
    boolean adaptive =
        settings.flag(
            "adaptive-inertia",
            true,
            "adapt the inertia; if false, draw it from inertia-min to inertia-max");
    boolean dynamic =
        settings.flag(
            "dynamic-space", true, "start half the swarm at the centre, in a box that grows");
    InertiaWeight drawn = randomInertia(settings, 0.4);
    Swarm swarm = withInertia(settings, adaptive ? InertiaWeight.adaptive() : drawn);
    if (dynamic) {
      swarm.others.add(new DynamicSearchSpace());
    }
    return swarm;
  }

  private static InertiaWeight randomInertia(Settings settings, double max) {
    return InertiaWeight.uniform(Range.of(settings, "inertia", 0.1, max, 1, "inertia weight"));
  }

  private static Swarm withInertia(Settings settings, InertiaWeight inertia) {
    VelocityUpdate velocity =
        new StandardVelocity(inertia, ConstrictedSwarms.acceleration(settings, 1.5, 2), false);
    Swarm swarm = Swarm.of(settings, 100, velocity);
    swarm.perturbation = new OmopsoMutation(settings);
    swarm.result = EpsilonResultArchive.of(settings);
    return swarm;
  }
}

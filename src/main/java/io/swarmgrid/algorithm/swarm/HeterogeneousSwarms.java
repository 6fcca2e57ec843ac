package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.algorithm.archive.FirstComeArchive;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.algorithm.swarm.HeterogeneousParticles.Kind;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.fairness.Coefficients;
import java.util.List;
import java.util.OptionalDouble;

/** Jančauskas's swarms: one for each of three kinds of particle, and one that mixes them. */
public final class HeterogeneousSwarms {
  private static final String MIXED_PAPER =
      "Jančauskas, Heterogeneous Multi-Objective Particle Swarm Optimiser with a Spread Particle";
  private static final String AS_SIGMA = "Otherwise as sigma-pso.";

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "heterogeneous",
          List.of(
              new Entry<>(
                  "sigma-pso",
                  "Particles follow the archive member with the nearest sigma value.",
                  MIXED_PAPER,
                  "Follows line 10 of Algorithm 1, since equation 4 has its signs reversed. r1 and"
                      + " r2 are drawn per variable, every variable may get a Gaussian mutation,"
                      + " and a bound clips the position and keeps the velocity. Sigma in M"
                      + " objectives is the vector of pairwise differences of squares. The personal"
                      + " best is replaced by a point that dominates it.",
                  settings -> ofKind(settings, Kind.sigma())),
              new Entry<>(
                  "closest-pso",
                  "Particles follow the archive member that is nearest in objective space.",
                  MIXED_PAPER,
                  AS_SIGMA,
                  settings -> ofKind(settings, Kind.closest())),
              new Entry<>(
                  "spread-pso",
                  "Particles follow the least crowded archive member.",
                  MIXED_PAPER,
                  "The leader has the largest box between its neighbours; the paper's \"lowest"
                      + " score\" does not give its results. The personal best is replaced unless"
                      + " it dominates. "
                      + AS_SIGMA,
                  settings -> ofKind(settings, Kind.spread())),
              new Entry<>(
                  "heterogeneous-pso",
                  "Sigma, closest and spread particles; one that stagnates starts again as another"
                      + " kind.",
                  MIXED_PAPER,
                  "A restart draws a new uniform position, forgets the personal best, and costs one"
                      + " evaluation. "
                      + AS_SIGMA,
                  HeterogeneousSwarms::mixed)));

  private HeterogeneousSwarms() {}

  /** All three kinds; a particle that stagnates starts again as another. */
  private static Swarm mixed(Settings settings) {
    Swarm swarm = common(settings);

    HeterogeneousParticles mix =
        new HeterogeneousParticles(
            List.of(Kind.sigma(), Kind.closest(), Kind.spread()),
            gaussian(settings),
            settings.integer(
                "stagnation",
                25,
                1,
                1_000_000,
                "steps without a new personal best before a particle starts again"));
    swarm.leaderSelection = mix;
    swarm.bestUpdate = mix;
    swarm.perturbation = mix;
    return swarm;
  }

  private static Swarm ofKind(Settings settings, Kind kind) {
    Swarm swarm = common(settings);
    swarm.leaderSelection = kind.leaderSelection();
    swarm.bestUpdate = kind.bestUpdate();
    swarm.perturbation = gaussian(settings);
    return swarm;
  }

  private static Swarm common(Settings settings) {
    double inertia = settings.real("inertia", 0.4, 0, 1, "weight of the last velocity");
    double c = settings.real("c", 1, 0, Coefficients.C_LIMIT, "c1 and c2");
    String archive =
        settings.choice(
            "archive",
            "discard",
            List.of("discard", "crowding"),
            "what a full archive drops: the newcomer, or its most crowded member");
    VelocityUpdate velocity = new StandardVelocity(state -> inertia, new Range(c, c), true);
    Swarm swarm = Swarm.of(settings, 250, velocity);
    swarm.archive = archive.equals("crowding") ? CrowdingArchive::new : FirstComeArchive::new;
    swarm.positionUpdate = PositionUpdate.CLIP;
    swarm.normalize = Normalizer.isRequested(settings, "choose leaders");
    return swarm;
  }

  private static Perturbation gaussian(Settings settings) {
    double probability =
        settings.real("mutation-probability", 0.05, 0, 1, "chance that a variable mutates");
    return Perturbation.mutating(
        1, new Mutation(OptionalDouble.of(probability), gaussianStep(settings)));
  }

  static Mutation.Step gaussianStep(Settings settings) {
    return Mutation.gaussianStep(
        settings.real(
            "mutation-deviation", 0.1, 0, 10, "deviation of a mutation, as a share of the range"));
  }
}
